package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Finds the aspects, morphing classes and prefixed names in a file. All that is Java is passed over. */
public final class FileParser {
    private final Recovery recovery = new Recovery();
    private final List<AspectSyntax> aspects = new ArrayList<>();
    private final List<MorphSyntax> morphs = new ArrayList<>();
    private String packagePrefix = "";

    private FileParser() {}

    /** Never fails: the result holds the errors. */
    public static FileSyntax parse(SourceFile file) {
        return parse(file, UnaryOperator.identity());
    }

    /** Parses the tokens as they are once their refined types are erased. */
    public static FileSyntax parse(SourceFile file, UnaryOperator<List<Token>> erasure) {
        FileParser parser = new FileParser();
        Lexer.Result lexed = new Lexer.Result(List.of(), List.of());
        boolean isFatal = false;
        if (file.isMorphweave()) {
            try {
                lexed = Lexer.lex(file);
                parser.topLevel(new Cursor(file, erasure.apply(lexed.tokens())));
            } catch (DiagnosticException e) {
                parser.recovery.diagnostics.add(e.diagnostic());
                isFatal = true;
            }
        }
        List<Token> prefixed = lexed.tokens().stream()
                .filter(token -> !token.prefix().isEmpty())
                .toList();
        Recovery recovery = parser.recovery;
        return new FileSyntax(
                file,
                parser.packagePrefix,
                parser.aspects,
                parser.morphs,
                lexed.hashes(),
                prefixed,
                recovery.skipped,
                recovery.missingStatic,
                recovery.diagnostics,
                isFatal);
    }

    private void topLevel(Cursor in) {
        while (!in.atEnd()) {
            int start = in.index();
            List<Token> modifiers = Modifiers.skip(in);
            Token switchable = in.at("switchable") ? in.next() : null;
            if (switchable != null) {
                modifiers.addAll(Modifiers.skip(in));
                if (!in.at("aspect")) {
                    throw in.error(switchable, "only an aspect can be switchable");
                }
            }
            if (in.at("aspect")) {
                Modifiers.combine(in, modifiers, Flags.PUBLIC, "an aspect");
                aspects.add(new AspectParser(in, recovery).aspect(switchable));
            } else if (MorphDetector.isAtMorphingClass(in)) {
                morphs.add(new MorphParser(in, recovery).morphingClass());
            } else if (in.accept("package")) {
                packagePrefix = in
                        .separated(".", () -> in.identifier("a package's name").text() + "/")
                        .stream()
                        .collect(Collectors.joining());
                in.expect(";");
            } else if (in.at("type") && in.peek(2).is("<")) {
                throw in.unsupported(in.peek(2), "a refined type with type parameters");
            } else if (in.at("type") && in.peek(2).is("=")) {
                throw in.error(in.peek(3), "expected {T x | predicate} or the name of a refined type, and then ';'");
            } else {
                in.skipDeclaration();
                MorphDetector.rejectNested(in, start);
                requirePlainJava(in, in.since(start));
            }
        }
    }

    private static void requirePlainJava(Cursor in, List<Token> code) {
        for (int i = 0; i + 2 < code.size(); i++) {
            if (code.get(i).is("aspect")
                    && code.get(i + 1).isIdentifier()
                    && (code.get(i + 2).is("{") || code.get(i + 2).is("precedes"))) {
                throw in.error(
                        code.get(i),
                        "an aspect can stand only at the top level of a file, after a complete declaration");
            }
        }
        Token loop = DeclarationParser.patternForIn(code);
        if (loop != null) {
            throw in.unsupported(loop, "a 'for' over members outside an aspect or a morphing class");
        }
    }
}
