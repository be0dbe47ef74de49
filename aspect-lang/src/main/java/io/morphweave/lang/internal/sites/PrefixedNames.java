package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.util.Objects;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.jspecify.annotations.Nullable;

/** Decides where ordinary Java declarations may have a name with a prefix. */
record PrefixedNames(Findings findings, Spans spans) {
    /** @param name the lowered offset of the name of a class or variable */
    void declared(Place place, int name) {
        Span word = prefixedWord(place, name);
        if (word != null) {
            findings.reject(refusal(place, word));
        }
    }

    /** An interface in an aspect shares the aspect's prefixes, and any class may implement it. */
    void declared(Place place, MethodDeclaration method) {
        Span word = prefixedWord(place, method.sourceStart);
        if (word != null && !(place.aspect() != null && place.morph() == null && isOfInterface(method.binding))) {
            findings.add(place, new MustImplement(place, word, findings));
        }
    }

    private @Nullable Span prefixedWord(Place place, int name) {
        Span word = spans.wordAfter(spans.text().toSource(name), "");
        return !spans.text().isGenerated(name) && word.in(place.file()).contains("#") ? word : null;
    }

    private static boolean isOfInterface(@Nullable MethodBinding method) {
        return method != null
                && !method.isStatic()
                && !method.isPrivate()
                && method.declaringClass.isInterface()
                && !method.declaringClass.isAnnotationType();
    }

    private static Diagnostic refusal(Place place, Span word) {
        return Diagnostic.error(
                        Code.SYNTAX,
                        place.position(word),
                        "only an add in an aspect, or a member of a morphing class, can declare a name with a prefix, such as "
                                + word.in(place.file()))
                .withNote("so can an instance method of an interface in an aspect, and a method that implements it");
    }

    /** What a method of a local class overrides shows only once its body is resolved. */
    private static final class MustImplement extends ASTVisitor implements Rewrite {
        private final Place place;
        private final Span word;
        private final Findings findings;
        private @Nullable LoweredText text;
        private boolean isRefused;

        MustImplement(Place place, Span word, Findings findings) {
            this.place = place;
            this.word = word;
            this.findings = findings;
        }

        @Override
        public void settle(Round round) {
            for (EcjRun.Unit unit : round.run().units()) {
                if (unit.text().file().equals(place.file())) {
                    text = unit.text();
                    unit.ast().traverse(this, unit.ast().scope, false);
                }
            }
        }

        @Override
        public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
            MethodBinding own = method.binding;
            if (!isRefused
                    && own != null
                    && Objects.requireNonNull(text).toSource(method.sourceStart) == word.start()
                    && !own.isImplementing()
                    && !own.isOverriding()) {
                isRefused = true;
                findings.reject(refusal(place, word));
            }
            return true;
        }

        @Override
        public void lower(Edits edits) {}
    }
}
