package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.CompactSource;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.AspectSyntax;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.FileSyntax;
import io.morphweave.lang.internal.syntax.MorphSyntax;
import io.morphweave.lang.internal.syntax.ScopeWords;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.ViewCasts;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns aspects into classes, and their declarations into templates around the bodies. */
final class Lowering {
    private static final Pattern NOT_JAVA = Pattern.compile("#|\\baspect(?=\\s+\\w+\\s*(?:\\{|precedes\\b))");

    private Lowering() {}

    /** Brings a file that has no syntax tree close enough to Java for ecj to recover its classes. */
    static Edits salvage(SourceFile file) {
        Edits edits = new Edits(file);
        NOT_JAVA.matcher(file.text())
                .results()
                .forEach(found ->
                        edits.replace(found.start(), found.end(), found.group().equals("#") ? "$" : "class"));
        return edits;
    }

    /** Blocks and declarations that are not among {@code blocks} vanish. */
    static Edits lower(FileSyntax file, List<BlockPlan> blocks, boolean withProbes) {
        Edits edits = new Edits(file.file());
        file.hashes().forEach(hash -> edits.replace(hash.start(), hash.end(), "$"));
        ViewCasts.in(file.file()).forEach(view -> edits.replace(view.word(), view.type(), ""));
        ScopeWords.keywordsIn(file.file()).forEach(word -> edits.replace(word.start(), word.end(), ScopeWords.CLASS));
        file.missingStatic().forEach(offset -> edits.open(offset, "static "));
        file.skipped().forEach(span -> edits.replace(span.start(), span.end(), ""));
        Map<Span, BlockPlan> kept = new HashMap<>();
        blocks.forEach(block -> kept.put(block.syntax().span(), block));
        for (AspectSyntax aspect : file.aspects()) {
            edits.replace(aspect.keyword().start(), aspect.keyword().end(), "final class");
            PrecedesClause.lower(aspect, withProbes, edits);
            Switching.lower(aspect, !withProbes, edits);
        }
        file.morphs().forEach(morph -> SupertypeLowering.lower(morph, !withProbes, edits));
        Stream.concat(
                        file.aspects().stream().map(AspectSyntax::name),
                        file.morphs().stream().map(MorphSyntax::name))
                .forEach(name -> edits.open(name.start(), CompactSource.TOP_LEVEL));
        for (BlockSyntax block : file.blocks()) {
            BlockPlan plan = kept.get(block.span());
            if (plan == null) {
                edits.replace(block.span().start(), block.span().end(), "");
            } else {
                lower(plan, withProbes, edits);
            }
        }
        return edits;
    }

    /** Of a block's text, only the bodies stay. */
    private static void lower(BlockPlan block, boolean withProbe, Edits edits) {
        int done = block.syntax().span().start();
        if (withProbe) {
            edits.replace(done, done, HeaderWriter.probe(block));
            for (LoopPlan loop : block.loops().stream().flatMap(LoopPlan::all).toList()) {
                edits.replace(done, done, HeaderWriter.probe(loop.head()));
            }
        }
        for (DeclarationSyntax declaration : block.syntax().declarations()) {
            int start = declaration.span().start();
            if (!withProbe && !declaration.annotations().isEmpty()) {
                edits.replace(done, start, "");
                start = AnnotationLowering.lower(declaration, edits);
                done = start;
            }
            if (declaration.hasBody()) {
                Span body = declaration.bodySpan();
                // Split where the declaration starts, so that the template keeps its line.
                edits.replace(done, start, "");
                edits.replace(start, body.start(), HeaderWriter.template(block, declaration));
                block.allLoopsOf(declaration).forEach(loop -> Loop.lower(loop, edits));
                done = declaration.span().end();
                if (declaration.kind() == Declaration.Kind.ADD_FIELD) {
                    // Generation turns the call into the initialisation of the fields, which so keeps its place in the
                    // text.
                    String marker = declaration.isOwnMember() && !declaration.is(Flags.STATIC) && !withProbe
                            ? " { " + BlockPlan.templateOf(declaration) + "(this, null); }"
                            : "";
                    edits.replace(body.end(), done, HeaderWriter.INITIALIZER_END + marker);
                }
            }
        }
        edits.replace(done, block.syntax().span().end(), "");
    }
}
