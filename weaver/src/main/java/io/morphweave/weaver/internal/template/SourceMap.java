package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.ClassDef;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.LineNumberAttribute;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the lines of copied code, and records where they come from in a JSR-45 source map, which debuggers read.
 *
 * <p>A stack trace shows only the host's file and the number. So each thousand lines of a {@code .mj} file get a
 * thousand numbers far past the end of the host's file, and a line keeps its last three digits.
 */
final class SourceMap {
    static final int NO_LINE = 0;

    private static final String ATTRIBUTE = "SourceDebugExtension";
    private static final int PAGE = 1000;
    private static final int LAST_BASE = 64_000;

    /** No higher, since JaCoCo's report takes memory for every number up to a class's last. */
    private static final int FIRST_BASE = 20_000;

    /** The lines from {@code first} to {@code last} of an aspect's file, which lie within one thousand. */
    private static final class Section {
        final Aspect aspect;
        final int base;
        int first;
        int last;

        Section(Aspect aspect, int base, int line) {
            this.aspect = aspect;
            this.base = base;
            this.first = line;
            this.last = line;
        }
    }

    private final ClassFile file;
    private final String hostName;
    private final @Nullable String hostFile;
    private final @Nullable Smap existing;
    private final int firstBase;
    private final List<Section> sections = new ArrayList<>(1);

    SourceMap(ClassFile file) {
        this.file = file;
        this.hostName = file.getName().replace('.', '/');
        this.hostFile = file.getSourceFile();
        AttributeInfo attribute = file.getAttribute(ATTRIBUTE);
        // Read byte for byte, so that it is written back unchanged whatever its encoding.
        this.existing = attribute == null ? null : Smap.parse(new String(attribute.get(), StandardCharsets.ISO_8859_1));
        this.firstBase = baseAbove(Math.max(lastLineOf(file), existing == null ? 1 : existing.lastLine()));
    }

    /** Other classes may follow the host in its file, so a long one gets as much room again. */
    private static int baseAbove(int ownLines) {
        int roomy = Math.min(2 * ownLines, LAST_BASE - 10 * PAGE);
        return Math.max(FIRST_BASE, (Math.max(roomy, ownLines) / PAGE + 1) * PAGE);
    }

    /** False for a host that was compiled without the name of its source file, whose copies get no debug tables. */
    boolean describes(Aspect aspect) {
        return hostFile != null || aspect.name().equals(hostName);
    }

    /** The number in the host of a line of the aspect's file, or {@link #NO_LINE} once the numbers have run out. */
    int map(Aspect aspect, int line) {
        for (Section section : sections) {
            if (section.first / PAGE == line / PAGE
                    && isIn(aspect, section.aspect.name(), SourceNames.fileOf(section.aspect))) {
                section.first = Math.min(section.first, line);
                section.last = Math.max(section.last, line);
                return section.base + line % PAGE;
            }
        }
        if (isIn(aspect, hostName, hostFile)) {
            return line;
        }
        int base = firstBase + sections.size() * PAGE;
        if (base > LAST_BASE) {
            return NO_LINE;
        }
        sections.add(new Section(aspect, base, line));
        return base + line % PAGE;
    }

    /** Whether the aspect comes from the same source file as this class. */
    private static boolean isIn(Aspect aspect, String className, @Nullable String sourceFile) {
        return aspect.name().equals(className)
                || (SourceNames.fileOf(aspect).equals(sourceFile)
                        && ClassDef.packageOf(aspect.name()).equals(ClassDef.packageOf(className)));
    }

    void finish() {
        // An extension that is not a source map belongs to someone else, and a class may have only one.
        if (sections.isEmpty() || hostFile == null || (existing == null && file.getAttribute(ATTRIBUTE) != null)) {
            return;
        }
        Smap map = existing != null ? existing : ownLines(hostFile);
        for (Section section : sections) {
            String name = SourceNames.fileOf(section.aspect);
            map.addLines(
                    encode(name),
                    path(section.aspect.name(), name),
                    section.first,
                    section.last - section.first + 1,
                    section.base + section.first % PAGE);
        }
        file.addAttribute(
                new AttributeInfo(file.getConstPool(), ATTRIBUTE, map.text().getBytes(StandardCharsets.ISO_8859_1)));
    }

    /** JaCoCo refuses a Kotlin class whose map is not as Kotlin's compiler writes it. */
    private Smap ownLines(String source) {
        return source.endsWith(".kt")
                ? Smap.create("Kotlin", encode(source), encode(hostName), firstBase - 1)
                : Smap.create("Morphweave", encode(source), path(hostName, source), firstBase - 1);
    }

    private static String path(String className, String sourceFile) {
        return encode(ClassDef.packageOf(className) + sourceFile);
    }

    private static String encode(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    private static int lastLineOf(ClassFile file) {
        int last = 0;
        for (MethodInfo method : file.getMethods()) {
            CodeAttribute code = method.getCodeAttribute();
            for (AttributeInfo attribute : code == null ? List.<AttributeInfo>of() : code.getAttributes()) {
                if (attribute instanceof LineNumberAttribute table) {
                    for (int i = 0; i < table.tableLength(); i++) {
                        last = Math.max(last, table.lineNumber(i));
                    }
                }
            }
        }
        return last;
    }
}
