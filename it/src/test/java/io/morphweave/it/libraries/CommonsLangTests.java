package io.morphweave.it.libraries;

import io.morphweave.it.Tools;
import io.morphweave.it.libraries.JarList.Jar;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Runs the tests of Commons Lang on the library as it is and woven, and compares the result of each. */
final class CommonsLangTests {
    /** As in the library's own build. */
    private static final List<String> OPENS = Stream.of(
                    "lang", "lang.reflect", "util", "util.concurrent.atomic", "time", "time.chrono")
            .map(name -> "--add-opens=java.base/java." + name + "=ALL-UNNAMED")
            .toList();

    private CommonsLangTests() {}

    static boolean agree(JarList list, AllKinds aspects, Path work) throws Exception {
        Jar library = list.named("commons-lang3");
        Jar tests = list.named(library.name() + "-tests");
        list.fetch(List.of(library, tests));
        Path woven = work.resolve("tested.jar");
        aspects.weave(list.file(library), List.of(), woven, "AllKinds");

        List<Path> tools = list.classPath(tests, false);
        tools.remove(list.file(library));
        Map<String, String> before =
                run(list.file(tests), List.of(list.file(library)), tools, work.resolve("unwoven-tests"));
        Map<String, String> after = run(list.file(tests), aspects.around(woven), tools, work.resolve("woven-tests"));

        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        int same = 0;
        for (String name : names) {
            if (Objects.equals(before.get(name), after.get(name))) {
                same++;
            } else {
                System.out.printf("%s: %s unwoven, %s woven%n", name, before.get(name), after.get(name));
            }
        }
        System.out.printf("%d of %d tests have the same result on Java %s%n", same, names.size(), Runtime.version());
        return same == names.size() && before.containsValue("passed");
    }

    private static Map<String, String> run(Path tests, List<Path> library, List<Path> tools, Path folder)
            throws Exception {
        List<Path> classPath = new ArrayList<>(library);
        classPath.add(tests);
        classPath.addAll(tools);
        Path report = Files.createDirectories(folder).resolve("TEST-junit-jupiter.xml");
        Files.deleteIfExists(report);
        Tools.process(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        OPENS,
                        List.of("-XX:+UseSerialGC", "-cp"),
                        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
                        List.of("org.junit.platform.console.ConsoleLauncher", "execute", "--details=summary"),
                        List.of("--include-engine=junit-jupiter", "--include-classname=.*Test"),
                        List.of("--scan-class-path=" + tests, "--reports-dir=" + folder))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile())
                .start()
                .waitFor();
        Map<String, String> results = read(report);
        System.out.println(folder.getFileName() + ": "
                + results.values().stream()
                        .collect(Collectors.groupingBy(result -> result, TreeMap::new, Collectors.counting())));
        return results;
    }

    /** Each test's result by its name. */
    private static Map<String, String> read(Path report)
            throws IOException, SAXException, ParserConfigurationException {
        Map<String, String> results = new TreeMap<>();
        SAXParserFactory.newInstance().newSAXParser().parse(report.toFile(), new DefaultHandler() {
            private String test = "";

            @Override
            public void startElement(String uri, String localName, String tag, Attributes attributes) {
                if (tag.equals("testcase")) {
                    test = attributes.getValue("classname") + "#" + attributes.getValue("name");
                    results.put(test, "passed");
                } else if (Set.of("skipped", "failure", "error").contains(tag)) {
                    results.put(test, tag);
                }
            }
        });
        return results;
    }
}
