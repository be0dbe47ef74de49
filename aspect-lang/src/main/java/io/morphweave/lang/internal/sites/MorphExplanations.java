package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.LackingArguments;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.plan.Lineage;
import java.util.List;
import java.util.stream.Stream;

/** Says why a use in a morphing class has no member, where the cause is particular to such classes. */
record MorphExplanations(Place place, MorphingClass morph, MemberName member, Type receiver, Round round) {
    Diagnostic improve(Diagnostic error, boolean isSuper) {
        Lineage lineage = round.lookup().lineage();
        Name name = member.name();
        boolean isMatched = place.assumptions().stream()
                .anyMatch(range -> range.pattern().name().equals(name)
                        && range.pattern().kind() == member.kind()
                        && round.universe().isSubtype(receiver, range.owner()));
        if (isMatched && isSuper) {
            return restated(error, "super." + name + " may be abstract in " + receiver)
                    .withFix("write !abstract in a pattern over " + receiver + ".methods");
        }
        if (isMatched) {
            return restated(error, name + " may be protected, and then only this and super can use it")
                    .withNote("a class that extends " + receiver + " iterates over its protected members too")
                    .withFix("write public in the pattern");
        }
        if (round.lookup().mayBeLeftOut(morph.members(), place.block(), receiver, name)) {
            return withExample(
                    restated(error, error.message())
                            .withNote(
                                    "a generated method is left out where it would override a final method or clash with a method of Object")
                            .withFix(
                                    "give the generated method a prefix, or match only !final methods with parameters that no method of Object has"));
        }
        List<Rule> related = lineage.supertypes(receiver).stream()
                .flatMap(type -> Stream.ofNullable(lineage.behind(type)))
                .flatMap(each -> each.members().rules().stream())
                .filter(rule -> rule.declaration().name().prefix().equals(name.prefix()))
                .toList();
        if (related.isEmpty()) {
            // An aspect's member is in no instance, so an instance that lacks it shows nothing.
            return member.isPrefixed() ? error : withExample(error);
        }
        Diagnostic explained = restated(error, error.message());
        for (Rule rule : related) {
            explained = explained.withNote(Explanations.describe(rule));
        }
        return withExample(explained.withFix("narrow this pattern until the member that generates " + name
                + " covers every match, or widen that member"));
    }

    private Diagnostic withExample(Diagnostic error) {
        Template body = place.template();
        return body == null || body.loop() != null
                ? error
                : new LackingArguments(
                                round.universe(),
                                round.lookup().lineage(),
                                morph,
                                receiver,
                                member.name(),
                                member.kind())
                        .find(body.rule().declaration().index())
                        .map(example -> example.attachTo(error))
                        .orElse(error);
    }

    private static Diagnostic restated(Diagnostic error, String message) {
        return Diagnostic.error(error.code(), error.position(), message);
    }
}
