package io.morphweave.cli.internal;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Lays out a diagnostic: the headline, the source line with a caret, the notes, the fix. */
final class DiagnosticRenderer {
    private static final String INDENT = "    ";
    private static final String RED = "1;31";
    private static final String GREEN = "1;32";
    private static final String YELLOW = "1;33";
    private static final String CYAN = "1;36";

    private final boolean colour;

    DiagnosticRenderer(boolean colour) {
        this.colour = colour;
    }

    List<String> render(Diagnostic diagnostic) {
        String style = diagnostic.isError() ? RED : YELLOW;
        List<String> lines = new ArrayList<>();
        lines.add(paint(style, diagnostic.headline()));
        Position position = diagnostic.position();
        if (position != null && !position.sourceLine().isBlank()) {
            lines.add(INDENT + position.sourceLine());
            lines.add(INDENT + blanksBefore(position) + paint(style, "^"));
        }
        for (String note : diagnostic.notes()) {
            addLabelled(lines, CYAN, "note:", note);
        }
        String fix = diagnostic.fix();
        if (fix != null) {
            addLabelled(lines, GREEN, "fix:", fix);
        }
        return lines;
    }

    private void addLabelled(List<String> lines, String style, String label, String text) {
        String prefix = "  " + paint(style, label) + " ";
        for (String line : text.lines().toList()) {
            lines.add((prefix + line).stripTrailing());
            prefix = " ".repeat(label.length() + 3);
        }
    }

    /** Tabs are kept, so the caret lines up whatever width the terminal gives them. */
    private static String blanksBefore(Position position) {
        String line = position.sourceLine();
        int end = Math.max(0, Math.min(position.column() - 1, line.length()));
        return line.substring(0, end)
                .codePoints()
                .mapToObj(character -> character == '\t' ? "\t" : " ".repeat(width(character)))
                .collect(Collectors.joining());
    }

    /** The terminal cells that a character takes. The JDK has no table of them; this covers the East Asian scripts. */
    private static int width(int character) {
        int type = Character.getType(character);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean kanaOrPunctuation = character >= 0x3000 && character <= 0x30FF;
        boolean hangul = character >= 0xAC00 && character <= 0xD7A3;
        boolean fullWidthForm = character >= 0xFF01 && character <= 0xFF60;
        return Character.isIdeographic(character) || kanaOrPunctuation || hangul || fullWidthForm ? 2 : 1;
    }

    private String paint(String style, String text) {
        return colour ? "\033[" + style + "m" + text + "\033[0m" : text;
    }
}
