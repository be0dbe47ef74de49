package io.morphweave.it.libraries;

import io.morphweave.it.Tools;
import io.morphweave.it.libraries.JarList.Jar;
import io.morphweave.weaver.WeaveResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Weaves every kind of declaration into popular jars, and requires that each class which linked before links after.
 * {@code it/popular-jars} starts it.
 */
public final class PopularJars {
    private static final Path WORK = Tools.PROJECT.resolve("it/target/popular-jars");
    private static final int FAILURES_SHOWN = 5;

    private PopularJars() {}

    public static void main(String[] arguments) throws Exception {
        JarList list = JarList.read(WORK.resolve("lib"));
        if (List.of(arguments).equals(List.of("--tests"))) {
            System.exit(CommonsLangTests.agree(list, compileAspects(), WORK) ? 0 : 1);
        }
        List<Jar> chosen = chosen(list, arguments);
        list.fetch(chosen);
        AllKinds aspects = compileAspects();
        int passed = 0;
        for (Jar jar : chosen) {
            passed += passes(jar, list, aspects) ? 1 : 0;
        }
        System.out.printf("%d of %d jars on Java %s%n", passed, chosen.size(), Runtime.version());
        System.exit(passed == chosen.size() ? 0 : 1);
    }

    private static List<Jar> chosen(JarList list, String[] names) {
        try {
            return names.length == 0
                    ? list.jars().stream().filter(Jar::isWoven).toList()
                    : Stream.of(names).map(list::named).toList();
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + "\nusage: it/popular-jars [--built] [--tests | JAR...]");
            System.exit(2);
            throw e;
        }
    }

    private static AllKinds compileAspects() throws IOException {
        return AllKinds.compile(Files.createTempDirectory(Files.createDirectories(WORK), "aspects"));
    }

    private static boolean passes(Jar jar, JarList list, AllKinds aspects) throws IOException {
        Path woven = WORK.resolve("woven").resolve(jar.name() + ".jar");
        try {
            WeaveResult result = aspects.weave(list.file(jar), list.classPath(jar, true), woven);
            int linked = 0;
            for (List<Path> classPath :
                    new LinkedHashSet<>(List.of(list.classPath(jar, true), list.classPath(jar, false)))) {
                Linkage linkage = Linkage.compare(list.file(jar), aspects.around(woven), classPath);
                if (!linkage.broken().isEmpty()) {
                    return failed(jar, describe(linkage.broken()));
                }
                linked = Math.max(linked, linkage.linked());
            }
            if (linked == 0) {
                return failed(jar, "no class links even unwoven; does it need a newer Java?");
            }
            System.out.printf(
                    "ok    %-42s %5d classes link, %6d methods and %6d sites advised%n",
                    jar.name(), linked, result.methodsAdvised(), result.sitesAdvised());
            return true;
        } catch (RuntimeException | StackOverflowError e) {
            e.printStackTrace();
            return failed(jar, e.toString());
        }
    }

    private static String describe(Map<String, Throwable> broken) {
        StringBuilder text = new StringBuilder(broken.size() + " classes no longer link");
        broken.entrySet().stream()
                .limit(FAILURES_SHOWN)
                .forEach(failure -> text.append("\n      ")
                        .append(failure.getKey())
                        .append(": ")
                        .append(failure.getValue()));
        return text.toString();
    }

    private static boolean failed(Jar jar, String reason) {
        System.out.printf("FAIL  %-42s %s%n", jar.name(), reason);
        return false;
    }
}
