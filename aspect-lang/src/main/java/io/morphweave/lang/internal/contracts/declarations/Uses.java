package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.contracts.Clause;
import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.Landmarks;
import io.morphweave.lang.internal.syntax.RefinedSyntax;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.ast.Wildcard;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.jspecify.annotations.Nullable;

/** The refined types of one file. A declaration claims those that it has; the rest stand where none can. */
final class Uses {
    /** @param span with any braces */
    private record Use(Span span, Refined refined) {}

    private final TypeNames names;
    private final ContractFile file;
    private final Map<Integer, Use> byStart = new HashMap<>();
    private final Set<Integer> unclaimed = new TreeSet<>();

    Uses(TypeNames names, Aliases aliases, Refinements refinements) {
        this.names = names;
        this.file = names.file();
        Set<Span> bases = new HashSet<>();
        file.aliases().forEach(alias -> bases.add(alias.base()));
        for (RefinedSyntax type : file.types()) {
            ReferenceBinding base = names.uses().get(type.baseSpan());
            Refined refined = refine(base == null ? null : aliases.of(base).refined(), type, file, refinements);
            byStart.put(type.baseSpan().start(), new Use(type.span(), refined));
            unclaimed.add(type.span().start());
            bases.add(type.baseSpan());
        }
        names.uses().forEach((span, type) -> {
            Alias alias = aliases.of(type);
            file.substitute(span, isTypeArgument(span) ? Alias.boxed(alias.base()) : alias.base());
            if (!bases.contains(span)) {
                byStart.putIfAbsent(span.start(), new Use(span, alias.refined()));
                unclaimed.add(span.start());
            }
        });
    }

    /** Adds a predicate, if there is one, to those of an alias, if there is one. */
    static Refined refine(
            @Nullable Refined alias, @Nullable RefinedSyntax type, ContractFile file, Refinements refinements) {
        List<Clause> clauses = new ArrayList<>(alias == null ? List.of() : alias.clauses());
        if (type != null) {
            clauses.add(refinements.newClause(file.file(), type));
        }
        return new Refined(List.copyOf(clauses), alias == null ? null : alias.alias(), type);
    }

    static List<RefinedSyntax> inlineIn(List<Contract> contracts) {
        return contracts.stream()
                .flatMap(contract -> contract.all().stream())
                .flatMap(refined -> Stream.ofNullable(refined.inline()))
                .toList();
    }

    private boolean isTypeArgument(Span name) {
        Landmarks marks = file.landmarks();
        Token before = marks.before(name.start());
        Token after = marks.at(name.end());
        return after.is(">")
                || (after.is(",") && Set.of("<", ",", "extends", "super").contains(before.text()));
    }

    /** The contract of the declared type that starts at this source offset. */
    Contract claim(int start) {
        Map<Integer, Refined> arguments = new TreeMap<>();
        TypeReference generic = names.genericAt(start);
        if (generic != null && generic.dimensions() == 0) {
            TypeReference[][] lists = generic.getTypeArguments();
            TypeReference[] last = lists[lists.length - 1];
            for (int i = 0; last != null && i < last.length; i++) {
                TypeReference argument = last[i] instanceof Wildcard wildcard ? wildcard.bound : last[i];
                Refined refined = argument == null ? null : take(startOf(argument));
                if (refined != null) {
                    arguments.put(i, refined);
                }
            }
        }
        return new Contract(take(start), arguments);
    }

    Contract claim(TypeReference type) {
        return type.extraDimensions() > 0 ? Contract.NONE : claim(startOf(type));
    }

    /** An array of a refined type is none. */
    private @Nullable Refined take(int start) {
        Use use = byStart.get(start);
        if (use == null
                || Set.of("[", "...", ".")
                        .contains(file.landmarks().at(use.span().end()).text())) {
            return null;
        }
        unclaimed.remove(use.span().start());
        return use.refined();
    }

    int startOf(TypeReference type) {
        return names.unit().text().toSource(type.sourceStart);
    }

    /** The base of the type that lies between these offsets, with brackets for any {@code ...}. */
    Snippet baseOf(int start, int end) {
        Token last = file.landmarks().before(end);
        return last.is("...")
                ? baseOf(start, last.start()).plus("[]")
                : Snippet.quoting(start, Math.max(start, last.end()));
    }

    List<Diagnostic> misplaced() {
        return unclaimed.stream().map(offset -> misplaced(file, offset)).toList();
    }

    static Diagnostic misplaced(ContractFile file, int offset) {
        return file.error(Code.SYNTAX, offset, "a refined type cannot stand here")
                .withNote("it can be the type of a method's parameter or result, of a local or of a field,"
                        + " or a type argument of a functional interface in those places")
                .withFix("write the base type");
    }
}
