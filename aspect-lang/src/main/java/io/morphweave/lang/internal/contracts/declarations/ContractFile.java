package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.AliasSyntax;
import io.morphweave.lang.internal.syntax.Landmarks;
import io.morphweave.lang.internal.syntax.RefinedParser;
import io.morphweave.lang.internal.syntax.RefinedSyntax;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One file's refined types, and the edits that make Java of them. The edits grow as more is known. */
public final class ContractFile {
    private final SourceFile file;
    private final List<Consumer<Edits>> lowerings = new ArrayList<>();
    private final Map<Span, String> aliasBases = new HashMap<>();
    private final List<AliasSyntax> aliases = new ArrayList<>();
    private List<RefinedSyntax> types = List.of();
    private @Nullable Landmarks landmarks;

    ContractFile(SourceFile file) {
        this.file = file;
    }

    /** The tokens with a base for each refined type, and an empty interface for each alias. */
    public List<Token> erase(List<Token> tokens) {
        if (landmarks == null) {
            RefinedParser.Result found = RefinedParser.parse(file, tokens);
            types = found.types();
            aliases.addAll(found.aliases());
            landmarks = new Landmarks(file, tokens);
        }
        TreeMap<Integer, Change> changes = new TreeMap<>();
        changes().forEach(change -> changes.put(change.span().start(), change));
        for (AliasSyntax alias : aliases) {
            changes.put(alias.keyword().start(), new Change(Span.of(List.of(alias.keyword())), "interface"));
            changes.put(alias.definition().start(), new Change(alias.definition(), "{}"));
        }
        List<Token> erased = new ArrayList<>();
        int done = 0;
        for (Token token : tokens) {
            Change change = changes.get(token.start());
            if (token.start() >= done) {
                erased.addAll(change == null ? List.of(token) : change.tokens());
                done = change == null ? token.end() : change.span().end();
            }
        }
        return erased;
    }

    /** Adds the edits that fit what is known so far. */
    public void lower(Edits edits) {
        changes()
                .forEach(change ->
                        edits.replace(change.span().start(), change.span().end(), change.text()));
        lowerings.forEach(lowering -> lowering.accept(edits));
    }

    private record Change(Span span, String text) {
        private static final Pattern PART = Pattern.compile("[{}]|[\\[\\]](?=[\\[\\]]*$)|.+?(?=[\\[\\]]*$)");

        /** A class type is one word, however it is spelt. */
        List<Token> tokens() {
            return PART.matcher(text)
                    .results()
                    .map(part -> new Token(
                            "{}[]".contains(part.group()) ? Token.Kind.SIGN : Token.Kind.WORD,
                            part.group(),
                            span.start(),
                            span.end()))
                    .toList();
        }
    }

    private List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        aliasBases.forEach((span, base) -> changes.add(new Change(span, base)));
        for (RefinedSyntax type : types) {
            Span base = type.baseSpan();
            Token last = type.base().tokens().get(type.base().tokens().size() - 1);
            changes.add(new Change(new Span(type.span().start(), base.start()), ""));
            changes.add(new Change(new Span(type.binder().start(), type.span().end()), ""));
            String spelt = aliasBases.getOrDefault(base, last.text());
            if (type.isTypeArgument() && !Alias.boxed(spelt).equals(spelt)) {
                changes.add(new Change(base, Alias.boxed(spelt)));
            }
        }
        return changes;
    }

    SourceFile file() {
        return file;
    }

    /** Whether the file could be split into tokens and has no malformed refined type. */
    boolean isParsed() {
        return landmarks != null;
    }

    Landmarks landmarks() {
        return Objects.requireNonNull(landmarks);
    }

    List<RefinedSyntax> types() {
        return types;
    }

    List<AliasSyntax> aliases() {
        return aliases;
    }

    void add(Consumer<Edits> lowering) {
        lowerings.add(lowering);
    }

    void substitute(Span name, String base) {
        aliasBases.put(name, base);
    }

    Diagnostic error(Code code, int offset, String message) {
        return Diagnostic.error(code, file.position(offset), message);
    }
}
