package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.MorphSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts what is known of a variable supertype, which is its bounds, in its place. */
final class SupertypeLowering {

    private SupertypeLowering() {}

    /** @param hasStandIn whether ecj can see the stand-in, which is made from the resolved headers */
    static void lower(MorphSyntax morph, boolean hasStandIn, Edits edits) {
        Token extended = morph.extended();
        if (extended != null) {
            String arguments = morph.parameters().stream()
                    .map(parameter -> parameter.name().text())
                    .collect(Collectors.joining(", ", "<", ">"));
            replace(
                    extended,
                    hasStandIn ? morph.name().text() + MorphingClass.STAND_IN + arguments : "java.lang.Object",
                    edits);
        }
        if (!morph.implemented().isEmpty()) {
            lowerInterfaces(morph, edits);
        }
    }

    private static void lowerInterfaces(MorphSyntax morph, Edits edits) {
        Set<String> listed = new HashSet<>(Set.of("Object", "java.lang.Object"));
        morph.interfaces().stream()
                .map(MorphSyntax.Supertype::type)
                .filter(type -> morph.parameterOf(type) == null)
                .forEach(type -> listed.add(type.toString()));
        String before = morph.interfaces().get(0).before().text();
        for (MorphSyntax.Supertype supertype : morph.interfaces()) {
            if (morph.parameterOf(supertype.type()) != null) {
                String bounds = boundsOf(supertype.type(), morph, listed).collect(Collectors.joining(", "));
                replace(supertype.type().first(), bounds, edits);
                if (bounds.isEmpty()) {
                    replace(supertype.before(), "", edits);
                    continue;
                }
            }
            replace(supertype.before(), before + " ", edits);
            before = ",";
        }
    }

    /** The types that the type stands for and that are not listed yet. */
    private static Stream<String> boundsOf(TypeSyntax type, MorphSyntax morph, Set<String> listed) {
        BlockSyntax.Variable parameter = morph.parameterOf(type);
        if (!listed.add(type.toString())) {
            return Stream.empty();
        }
        return parameter == null
                ? Stream.of(asSupertype(type))
                : parameter.bounds().stream().flatMap(bound -> boundsOf(bound, morph, listed));
    }

    /** No supertype can have a wildcard as an argument, so such a bound is inherited raw. */
    private static String asSupertype(TypeSyntax bound) {
        String text = bound.toString();
        int depth = 0;
        for (Token token : bound.tokens()) {
            depth += token.is("<") ? 1 : token.is(">") ? -1 : 0;
            if (depth == 1 && token.is("?")) {
                return text.substring(0, text.indexOf('<'));
            }
        }
        return text;
    }

    private static void replace(Token token, String text, Edits edits) {
        edits.replace(token.start(), token.end(), text);
    }
}
