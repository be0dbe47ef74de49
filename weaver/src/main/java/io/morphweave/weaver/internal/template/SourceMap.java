package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.ClassDef;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.LineNumberAttribute;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the lines of copied code above the host's own, and records where they come from in a
 * JSR-45 source map, which debuggers read.
 */
final class SourceMap {
    private static final String ATTRIBUTE = "SourceDebugExtension";
    private static final int MAX_LINE = 0xFFFF;

    /** Consecutive lines of an aspect's file, and the number that the first of them has in the host. */
    record Section(Aspect aspect, int first, int count, int start) {
        int map(int line) {
            return start + line - first;
        }
    }

    private final ClassFile file;
    private final String hostName;
    private final @Nullable Smap existing;
    private final int ownLines;
    private final Map<Template, Section> sections = new LinkedHashMap<>();
    private int lastLine;

    SourceMap(ClassFile file) {
        this.file = file;
        this.hostName = file.getName().replace('.', '/');
        AttributeInfo attribute = file.getAttribute(ATTRIBUTE);
        // Read byte for byte, so that it is written back unchanged whatever its encoding.
        this.existing = attribute == null ? null : Smap.parse(new String(attribute.get(), StandardCharsets.ISO_8859_1));
        this.ownLines = Math.max(lastLineOf(file), existing == null ? 1 : existing.lastLine());
        this.lastLine = ownLines;
    }

    /** Null if the copy gets no lines: the host was compiled without a source file, or the numbers ran out. */
    @Nullable
    Section section(Aspect aspect, Template template) {
        if (aspect.name().equals(hostName)) {
            // The template is from the host's own source file, so stack traces can show its true lines.
            return new Section(aspect, 1, ownLines, 1);
        }
        Section section = sections.get(template);
        int count = template.lastLine() - template.firstLine() + 1;
        if (section == null && count > 0 && lastLine + count <= MAX_LINE && file.getSourceFile() != null) {
            section = new Section(aspect, template.firstLine(), count, lastLine + 1);
            sections.put(template, section);
            lastLine += count;
        }
        return section;
    }

    void finish() {
        // An extension that is not a source map belongs to someone else, and a class may have only one.
        if (sections.isEmpty() || (existing == null && file.getAttribute(ATTRIBUTE) != null)) {
            return;
        }
        Smap map = existing != null
                ? existing
                : Smap.create(encode(file.getSourceFile()), path(hostName, file.getSourceFile()), ownLines);
        for (Section section : sections.values()) {
            String source = section.aspect().sourceFile();
            String name = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
            map.addLines(
                    encode(name),
                    path(section.aspect().name(), name),
                    section.first(),
                    section.count(),
                    section.start());
        }
        file.addAttribute(
                new AttributeInfo(file.getConstPool(), ATTRIBUTE, map.text().getBytes(StandardCharsets.ISO_8859_1)));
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
