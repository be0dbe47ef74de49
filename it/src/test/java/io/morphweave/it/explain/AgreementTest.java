package io.morphweave.it.explain;

import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.explain.Reports.all;
import static io.morphweave.it.explain.Reports.declarations;
import static io.morphweave.it.explain.Reports.identity;
import static io.morphweave.it.explain.Reports.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.morphweave.it.Tools;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeIterator;
import javassist.bytecode.MethodInfo;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the report on a real library with the bytes that a weave of it changes. */
class AgreementTest {
    private static final List<String> PACKAGES = List.of("exception", "function", "mutable", "tuple");

    @TempDir
    static Path work;

    private static Path library;
    private static Path aspects;

    @BeforeAll
    static void compile() throws Exception {
        library = Files.createDirectory(work.resolve("library"));
        Path jar = Path.of(StringUtils.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().filter(AgreementTest::isWanted).toList()) {
                Path file = library.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
        aspects = work.resolve("aspects");
        morphweave("compile", "--no-weave", "-d", aspects, Reports.SOURCES.resolve("library"))
                .succeeded();
    }

    @Test
    void listsTheMethodsThatAWeaveChangesAndTheMembersThatItAdds() throws IOException {
        Path woven = weave("Bodies");
        Set<String> changed = new HashSet<>();
        Set<String> fields = new HashSet<>();
        Set<String> getters = new HashSet<>();
        for (Path file : Tools.filesIn(library, ".class")) {
            ClassFile before = read(file);
            ClassFile after = read(woven.resolve(library.relativize(file)));
            for (MethodInfo method : before.getMethods()) {
                if (method.isMethod() && !Arrays.equals(code(method), code(same(method, after)))) {
                    changed.add(before.getName() + "." + method.getName() + " " + method.getDescriptor());
                }
            }
            after.getFields().stream()
                    .filter(field -> field.getName().matches("last\\$\\w+\\$\\w+"))
                    .forEach(
                            field -> fields.add(after.getName() + "." + field.getName() + " " + field.getDescriptor()));
            after.getMethods().stream()
                    .filter(method -> method.getName().startsWith("peek$")
                            && (method.getAccessFlags() & AccessFlag.SYNTHETIC) != 0)
                    .forEach(method ->
                            getters.add(after.getName() + "." + method.getName() + " " + method.getDescriptor()));
        }

        JsonObject report = explain("Bodies", library);

        assertThat(served(report, "exec", "member")).hasSizeGreaterThan(30).isEqualTo(changed);
        assertThat(served(report, "add-field", "added")).hasSizeGreaterThan(30).isEqualTo(fields);
        assertThat(served(report, "add-method", "added")).hasSizeGreaterThan(5).isEqualTo(getters);
        assertThat(explain("Bodies", woven)).isEqualTo(report);
    }

    @Test
    void listsTheInstructionsThatAWeaveChanges() throws IOException, BadBytecode {
        Path woven = weave("Sites");
        List<String> changed = new ArrayList<>();
        for (Path file : Tools.filesIn(library, ".class")) {
            ClassFile before = read(file);
            ClassFile after = read(woven.resolve(library.relativize(file)));
            for (MethodInfo method : before.getMethods()) {
                for (int offset : differences(method, same(method, after))) {
                    changed.add(before.getName() + "." + method.getName() + ":" + method.getLineNumber(offset));
                }
            }
        }

        JsonObject report = explain("Sites", library);

        // A site with several pieces of advice counts for the outermost.
        Stream<String> listed = declarations(report)
                .flatMap(declaration -> all(declaration, "matches")
                        .filter(match -> match.getAsJsonArray("advice").get(0).equals(declaration.get("id"))))
                .flatMap(match -> all(match, "sites"))
                .map(site -> text(site, "class") + "." + text(site, "method") + ":" + text(site, "line"));
        assertThat(listed.sorted().toList())
                .hasSizeGreaterThan(100)
                .isEqualTo(changed.stream().sorted().toList());
        assertThat(explain("Sites", woven)).isEqualTo(report);
    }

    /** The reasons are worked out apart from the plan, so they could be missing for a miss, or be a wrong guess. */
    @Test
    void everyMissHasAReasonInItsPattern() throws IOException {
        List<String> questions = new ArrayList<>();
        for (Path file : Tools.filesIn(library, ".class")) {
            ClassFile type = read(file);
            Stream.concat(
                            type.getMethods().stream()
                                    .filter(method -> method.isMethod() && isWritten(method.getAccessFlags()))
                                    .map(MethodInfo::getName),
                            type.getFields().stream()
                                    .filter(field -> isWritten(field.getAccessFlags()))
                                    .map(field -> field.getName()))
                    .distinct()
                    .forEach(name -> questions.add("--why=" + type.getName() + "." + name));
        }

        JsonObject report = Reports.explain("--aspects", aspects, questions, library);

        Set<String> parts = new HashSet<>();
        all(report, "why")
                .forEach(answer -> all(answer, "verdicts").forEach(verdict -> {
                    List<String> failed =
                            all(verdict, "failed").map(it -> text(it, "part")).toList();
                    parts.addAll(failed);
                    if (text(verdict, "declaration").startsWith("Bodies")) {
                        assertThat(failed.isEmpty())
                                .as("%s", verdict)
                                .isEqualTo(all(verdict, "matches").findAny().isPresent());
                    }
                    assertThat(verdict.toString())
                            .as(text(answer, "text"))
                            .satisfiesAnyOf(
                                    it -> assertThat(it).doesNotContain("inherits the added member"),
                                    it -> assertThat(text(answer.getAsJsonObject("member"), "class"))
                                            .isNotEqualTo(text(answer, "class")));
                }));
        assertThat(parts).contains("target", "modifier", "annotation", "name", "parameters", "type", "throws", "bound");
    }

    private static boolean isWritten(int flags) {
        return (flags & AccessFlag.SYNTHETIC) == 0;
    }

    private static boolean isWanted(ZipEntry entry) {
        return entry.getName().endsWith(".class")
                && PACKAGES.stream().anyMatch(name -> entry.getName().matches(".*/lang3/" + name + "/[^/]*"));
    }

    private static Path weave(String aspect) {
        Path woven = work.resolve(aspect);
        morphweave("weave", "--aspects", aspects, "--only", aspect, "-o", woven, library)
                .succeeded();
        return woven;
    }

    private static JsonObject explain(String aspect, Path input) {
        return Reports.explain("--aspects", aspects, "--only", aspect, input);
    }

    private static Set<String> served(JsonObject report, String kind, String which) {
        return new HashSet<>(declarations(report)
                .filter(declaration -> text(declaration, "kind").equals(kind))
                .flatMap(declaration -> all(declaration, "matches"))
                .filter(match -> !match.has("skipped"))
                .map(match -> identity(match, which))
                .toList());
    }

    /** A weave keeps the constant pool and overwrites a site in place, so the rest of the code keeps its bytes. */
    private static List<Integer> differences(MethodInfo before, MethodInfo after) throws BadBytecode {
        List<Integer> offsets = new ArrayList<>();
        if (before.getCodeAttribute() != null) {
            for (CodeIterator code = before.getCodeAttribute().iterator(); code.hasNext(); ) {
                int start = code.next();
                if (!Arrays.equals(code(before), start, code.lookAhead(), code(after), start, code.lookAhead())) {
                    offsets.add(start);
                }
            }
        }
        return offsets;
    }

    private static MethodInfo same(MethodInfo method, ClassFile file) {
        return file.getMethods().stream()
                .filter(other -> other.toString().equals(method.toString()))
                .findFirst()
                .orElseThrow();
    }

    private static byte[] code(MethodInfo method) {
        return method.getCodeAttribute() == null
                ? new byte[0]
                : method.getCodeAttribute().getCode();
    }

    private static ClassFile read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            return new ClassFile(in);
        }
    }
}
