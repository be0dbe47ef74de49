package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.QualifiedThisReference;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.ThisReference;
import org.jspecify.annotations.Nullable;

/** Recognises, in one file, the uses of {@code this} that may need a morphing class's variable supertypes. */
final class SelfUses {
    private final Findings findings;
    private final Spans spans;
    private final Set<Expression> receivers = new HashSet<>();
    private final Map<Expression, List<Integer>> calls = new HashMap<>();

    SelfUses(Findings findings, Spans spans) {
        this.findings = findings;
        this.spans = spans;
    }

    /** Members are looked up on all supertypes anyway. */
    void receiver(Expression receiver) {
        receivers.add(receiver);
    }

    /** Ecj reports an argument that does not fit at the call, or at this lowered offset of its name. */
    void arguments(Statement call, int name, Expression @Nullable [] arguments) {
        for (int i = 0; arguments != null && i < arguments.length; i++) {
            if (arguments[i] instanceof ThisReference) {
                calls.put(
                        arguments[i],
                        List.of(spans.of(call).start(), spans.text().toSource(name)));
            }
        }
    }

    void use(Place place, ThisReference self) {
        MorphingClass morph = place.morph();
        if (morph == null || receivers.contains(self) || self.isImplicitThis()) {
            return;
        }
        String className =
                morph.members().name().substring(morph.members().name().lastIndexOf('/') + 1);
        boolean isQualified = self instanceof QualifiedThisReference;
        boolean isOwn = self instanceof QualifiedThisReference qualified
                ? className.equals(new String(qualified.qualification.getLastToken()))
                : !place.isNested();
        List<TypeVar> supertypes = Stream.concat(Stream.ofNullable(morph.extended()), morph.implemented().stream())
                .toList();
        Template body = place.template();
        if (isOwn && !supertypes.isEmpty() && (body == null || body.hasReceiver())) {
            List<Integer> symptoms = new ArrayList<>(calls.getOrDefault(self, List.of()));
            symptoms.add(spans.of(self).start());
            findings.add(
                    place,
                    new SelfAsVariable(
                            place,
                            isQualified ? spans.of(self) : spans.wordOf(self),
                            body == null ? className + ".this" : Template.THIS,
                            symptoms,
                            supertypes));
        }
    }
}
