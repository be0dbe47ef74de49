package io.morphweave.it.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Measures a whole process: its time from start to exit and, where GNU time is installed, its peak memory. */
final class Meter {
    private final Workshop shop;
    private final Path report;
    private final Command wrapper;

    Meter(Workshop shop) throws InterruptedException {
        this.shop = shop;
        this.report = shop.file("peak-memory");
        Command time = Command.of("/usr/bin/time", "-f", "%M", "-o", report);
        this.wrapper = works(time) ? time : Command.of();
    }

    Result.Run measure(Entry entry) throws Exception {
        if (entry.output().isPresent()) {
            shop.delete(entry.output().get());
        }
        Command command = wrapper.with(entry.command().words().toArray());
        long start = System.nanoTime();
        String printed = command.run();
        double seconds = (System.nanoTime() - start) / 1e9;
        double kibibytes = wrapper.words().isEmpty() ? Double.NaN : Double.parseDouble(Files.readString(report));
        return new Result.Run(seconds, kibibytes / 1024, entry.check().evidence(printed));
    }

    private static boolean works(Command time) throws InterruptedException {
        try {
            time.with("true").run();
            return true;
        } catch (IOException | Command.Failed e) {
            return false;
        }
    }
}
