package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedSuperReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedThisReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.ThisReference;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;

/** Recognises, in one file, the uses of members that may not be plain Java. */
record MemberUses(Findings findings, Spans spans, JavaNames names, Universe universe) {
    void qualified(Place place, Expression receiver, MemberName member) {
        Template template = place.template();
        if (receiver.isSuper()
                && !(receiver instanceof QualifiedSuperReference)
                && isInForMember(place)
                && !member.original()) {
            findings.addSite(number -> new SuperSite(number, place, member, spans.of(receiver)));
            return;
        }
        if (!mayNeedSite(place, member) || isThroughSuper(place, receiver, member)) {
            return;
        }
        boolean isTarget =
                receiver instanceof ThisReference && !(receiver instanceof QualifiedThisReference) && !place.isNested();
        Type expected = template != null && template.hasReceiver() && isTarget
                ? template.rule().declaration().target()
                : null;
        findings.addSite(number -> new QualifiedSite(number, place, member, spans.of(receiver), expected));
    }

    void unqualified(Place place, MemberName member) {
        boolean isClaimed = member.isPrefixed() || names.isFree(member.toString(), place);
        Template template = place.template();
        if (member.mayBeSpecial(place)) {
            // A field's name may yet be a package's, a class's or an enum constant's.
            boolean isCertain = member.isPrefixed() || (isClaimed && member.kind() == Member.Kind.METHOD);
            findings.addSite(number -> new UnqualifiedSite(number, place, member, isCertain));
        } else if (place.morph() != null) {
            findings.addSite(number -> new UnqualifiedSite(number, place, member, false));
        } else if (template != null) {
            List<Member> members =
                    member.javaMembers(universe, template.rule().declaration().target());
            String qualifier = template.hasReceiver() ? Template.THIS : TargetMember.staticQualifier(members);
            if (!members.isEmpty() && !qualifier.isEmpty()) {
                findings.add(
                        place,
                        new TargetMember(
                                place, member.span(), qualifier, isClaimed && member.kind() == Member.Kind.METHOD));
            }
        }
    }

    /** {@code a.b.c}: the last name is the outermost use. */
    void chain(Place place, QualifiedNameReference chain) {
        Span first = spans.of(chain.sourcePositions[0]);
        for (int i = chain.tokens.length - 1; i > 0; i--) {
            MemberName member =
                    MemberName.of(place, chain.tokens[i], spans.of(chain.sourcePositions[i]), Member.Kind.FIELD);
            Span receiver = new Span(
                    first.start(), spans.of(chain.sourcePositions[i - 1]).end());
            if (mayNeedSite(place, member)) {
                findings.addSite(number -> new QualifiedSite(number, place, member, receiver, null));
            }
        }
        unqualified(place, MemberName.of(place, chain.tokens[0], first, Member.Kind.FIELD));
    }

    /** In a morphing class, any name may be that of a generated member. */
    private static boolean mayNeedSite(Place place, MemberName member) {
        return place.morph() != null || member.mayBeSpecial(place);
    }

    private static boolean isInForMember(Place place) {
        Template template = place.template();
        return place.morph() != null && template != null && template.hasReceiver() && !place.isNested();
    }

    void reference(Place place, ReferenceExpression reference) {
        if (reference.isConstructorReference()) {
            return;
        }
        Span name = spans.wordAfter(spans.text().toSource(reference.nameSourceStart), "");
        MemberName member = MemberName.of(place, reference.selector, name, Member.Kind.METHOD);
        if (reference.lhs.isSuper() && isInForMember(place)) {
            findings.reject(Diagnostic.error(
                            Code.UNSUPPORTED,
                            place.position(spans.of(reference)),
                            "a generated member cannot use super::" + member)
                    .withFix("write a lambda that calls super." + member));
        }
        if (!member.mayBeSpecial(place) || isThroughSuper(place, reference.lhs, member)) {
            return;
        }
        Span receiver = spans.of(reference.lhs);
        ReferenceSite.Form form =
                reference.lhs instanceof ThisReference ? ReferenceSite.Form.THIS : ReferenceSite.Form.VALUE;
        int afterColons = spans.skip(receiver.end(), ":");
        if (reference.lhs instanceof TypeReference) {
            // Ecj does not count the closing brackets of a type as part of it.
            form = ReferenceSite.Form.TYPE;
            int colons = place.file().text().indexOf("::", receiver.end());
            receiver = new Span(receiver.start(), colons);
            afterColons = colons + 2;
        }
        ReferenceSite.Syntax syntax = new ReferenceSite.Syntax(form, receiver, new Span(afterColons, name.start()));
        findings.addSite(number -> new ReferenceSite(number, place, member, syntax));
    }

    private boolean isThroughSuper(Place place, Expression receiver, MemberName member) {
        boolean isSuper = receiver.isSuper() || receiver instanceof QualifiedSuperReference;
        if (isSuper && (member.isPrefixed() || member.original())) {
            findings.reject(Diagnostic.error(
                            Code.UNSUPPORTED, place.position(member.span()), member + " can't be used through super")
                    .withFix("use it on this"));
        }
        return isSuper;
    }
}
