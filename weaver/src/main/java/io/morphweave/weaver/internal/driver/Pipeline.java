package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.weaver.WeaveOptions;
import io.morphweave.weaver.WeaveResult;
import io.morphweave.weaver.internal.io.Destination;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.io.Inputs;
import io.morphweave.weaver.internal.io.NestedJar;
import io.morphweave.weaver.internal.rewrite.Woven;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Reads, weaves and compresses batches of entries on all cores, and writes them in input order. Only
 * a few batches are under way at a time, which bounds what waits in memory.
 */
public final class Pipeline {
    private static final int BATCH_SIZE = 16;
    private static final int BATCHES_PER_THREAD = 4;

    private final Job job;
    private final Destination output;
    private final WeaveOptions.Progress progress;
    private final Map<String, Diagnostic> diagnostics = new LinkedHashMap<>();
    private int classesRead;
    private int classesChanged;
    private int membersAdded;
    private int methodsAdvised;
    private int sitesAdvised;

    public Pipeline(Job job, Destination output, WeaveOptions.Progress progress) {
        this.job = job;
        this.output = output;
        this.progress = progress;
    }

    /** Passes the entries on as they are. */
    public static WeaveResult copy(Inputs inputs, Destination output) {
        for (Entry entry : inputs.entries()) {
            output.prepare(entry, null).run();
        }
        return new WeaveResult(List.of(), inputs.classCount(), 0, 0, 0, 0);
    }

    /**
     * Fills the output, but does not commit it.
     *
     * @param known what was found before weaving; after an error nothing is woven
     * @param expected the aspects that should match something
     */
    public WeaveResult run(List<Diagnostic> known, List<Aspect> expected) {
        report(known);
        if (!hasErrors()) {
            List<Diagnostic> unsigned = new ArrayList<>();
            List<Entry> entries = Signatures.withoutBroken(job, unsigned);
            process(entries.stream()
                    .filter(entry -> !Modules.isDescriptor(entry))
                    .toList());
            describeModules(entries);
            report(unsigned);
            report(job.inputs().losses());
            report(job.gaps());
        }
        if (!hasErrors()) {
            report(job.checkOutside());
        }
        if (!hasErrors()) {
            report(job.unmatched(expected));
        }
        return new WeaveResult(
                List.copyOf(diagnostics.values()),
                classesRead,
                classesChanged,
                membersAdded,
                methodsAdvised,
                sitesAdvised);
    }

    /** Descriptors go last, since what a module must read is known only when its classes are woven. */
    private void describeModules(List<Entry> entries) {
        boolean isSigned = entries.stream().anyMatch(entry -> Signatures.isSignature(entry.name()));
        List<Diagnostic> warnings = new ArrayList<>();
        for (Entry entry : entries) {
            if (Modules.isDescriptor(entry)) {
                output.prepare(entry, isSigned ? null : job.modules().describe(entry, warnings))
                        .run();
            }
        }
        report(warnings);
    }

    private void process(List<Entry> entries) {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        Deque<CompletableFuture<List<Done>>> underWay = new ArrayDeque<>();
        try {
            int next = 0;
            while (next < entries.size() || !underWay.isEmpty()) {
                while (next < entries.size() && underWay.size() < threads * BATCHES_PER_THREAD) {
                    List<Entry> batch = batchAt(next, entries);
                    underWay.add(CompletableFuture.supplyAsync(() -> work(batch), workers));
                    next += batch.size();
                }
                for (Done done : await(underWay.remove())) {
                    accept(done);
                }
            }
        } finally {
            // No worker may still be writing when the caller discards the output.
            for (CompletableFuture<List<Done>> batch : underWay) {
                batch.exceptionally(laterFailure -> List.of()).join();
            }
            workers.shutdown();
        }
    }

    /** A nested jar is work enough to end a batch. */
    private List<Entry> batchAt(int start, List<Entry> entries) {
        int end = start + 1;
        while (end < Math.min(start + BATCH_SIZE, entries.size())
                && job.inputs().nested(entries.get(end - 1)) == null) {
            end++;
        }
        return entries.subList(start, end);
    }

    private List<Done> work(List<Entry> batch) {
        List<Done> results = new ArrayList<>(batch.size());
        for (Entry entry : batch) {
            NestedJar nested = job.inputs().nested(entry);
            if (nested != null) {
                work(nested, results);
            } else {
                Woven woven = job.weave(entry);
                byte[] content = woven == null ? null : woven.bytes();
                results.add(new Done(woven, job.isGenerated(entry) ? () -> {} : output.prepare(entry, content)));
                Entry generated = Job.generatedFor(entry, woven);
                if (generated != null) {
                    results.add(new Done(null, output.prepare(generated, generated.read())));
                }
            }
        }
        return results;
    }

    /** A nested jar in which no class changes is passed on byte for byte. */
    private void work(NestedJar jar, List<Done> results) {
        Map<Entry, byte[]> changed = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : jar.entries()) {
            Woven woven = job.weave(entry);
            if (!job.isGenerated(entry)) {
                entries.add(entry);
            }
            Entry generated = Job.generatedFor(entry, woven);
            if (generated != null) {
                entries.add(generated);
            }
            if (woven != null) {
                results.add(new Done(woven, () -> {}));
                if (woven.changed()) {
                    changed.put(entry, woven.bytes());
                }
            }
        }
        Entry file = jar.file();
        if (!changed.isEmpty()) {
            List<Diagnostic> unsigned = new ArrayList<>();
            file = jar.repack(Signatures.without(entries, origin -> true, unsigned), changed, output);
            results.add(new Done(null, () -> report(unsigned)));
        }
        results.add(new Done(null, output.prepare(file, null)));
    }

    private void accept(Done done) {
        done.write().run();
        Woven woven = done.woven();
        if (woven == null) {
            return;
        }
        for (Diagnostic diagnostic : woven.diagnostics()) {
            if (diagnostic.code() == Code.BAD_INPUT && diagnostic.isError()) {
                throw new DiagnosticException(diagnostic);
            }
        }
        report(woven.diagnostics());
        classesChanged += woven.changed() ? 1 : 0;
        membersAdded += woven.membersAdded();
        methodsAdvised += woven.methodsAdvised();
        sitesAdvised += woven.sitesAdvised();
        progress.update(++classesRead, job.inputs().classCount());
    }

    private void report(List<Diagnostic> found) {
        for (Diagnostic diagnostic : found) {
            diagnostics.putIfAbsent(diagnostic.headline(), diagnostic);
        }
    }

    private boolean hasErrors() {
        return diagnostics.values().stream().anyMatch(Diagnostic::isError);
    }

    private static List<Done> await(CompletableFuture<List<Done>> batch) {
        try {
            return batch.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw e;
        }
    }

    private record Done(@Nullable Woven woven, Runnable write) {}
}
