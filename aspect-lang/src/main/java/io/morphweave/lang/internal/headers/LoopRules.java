package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.syntax.AnnotationsSyntax;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.LoopParser;
import io.morphweave.lang.internal.syntax.LoopSyntax;
import io.morphweave.lang.internal.syntax.SignatureSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.DiagnosticException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The rules for the loops in a body that need no type to be resolved. They are those of a block. */
final class LoopRules {
    private LoopRules() {}

    /** The block's declarations with their loops, but for those that hold a malformed one. */
    static List<DeclarationSyntax> parse(BlockSyntax block, Faults faults) {
        List<DeclarationSyntax> parsed = new ArrayList<>();
        for (DeclarationSyntax declaration : block.declarations()) {
            try {
                parsed.add(declaration.withLoops(LoopParser.parse(faults.file(), block, declaration.body())));
            } catch (DiagnosticException e) {
                faults.report(e.diagnostic());
            }
        }
        return parsed;
    }

    static void check(BlockSyntax around, DeclarationSyntax declaration, Faults faults) {
        for (LoopSyntax loop : declaration.loops()) {
            BlockSyntax scope = scopeOf(loop, around, declaration);
            DeclarationSyntax statement = scope.declarations().get(0);
            VariableRules variables = new VariableRules(scope, faults);
            faults.passes(
                    variables::checkHead,
                    () -> loop.head().ranges().forEach(range -> FormRules.checkClass(range.owner(), faults)),
                    () -> check(scope, statement, faults),
                    () -> variables.checkBound(statement));
        }
    }

    /** The loop as a block that also has all that is known around it, with its statement as the one body. */
    static BlockSyntax scopeOf(LoopSyntax loop, BlockSyntax around, DeclarationSyntax declaration) {
        BlockSyntax own = loop.head();
        List<BlockSyntax.Condition> known = join(
                Stream.ofNullable(around.range())
                        .map(range -> new BlockSyntax.Condition(true, range))
                        .toList(),
                around.conditions());
        Token keyword = loop.keyword();
        SignatureSyntax none = new SignatureSyntax(new TypeSyntax(List.of(keyword)), List.of(), List.of());
        DeclarationSyntax statement = new DeclarationSyntax(
                declaration.ordinal(),
                own.span(),
                declaration.kind(),
                declaration.flags(),
                declaration.target(),
                keyword,
                none,
                List.of(),
                loop.statement(),
                loop.loops(),
                null,
                AnnotationsSyntax.NONE);
        return new BlockSyntax(
                own.span(),
                join(around.variables(), own.variables()),
                join(around.names(), own.names()),
                false,
                own.range(),
                join(known, own.conditions()),
                List.of(statement));
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
