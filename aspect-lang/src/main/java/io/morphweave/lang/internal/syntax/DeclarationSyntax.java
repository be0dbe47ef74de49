package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An {@code add}, a {@code forbid} or a piece of advice.
 *
 * @param ordinal its place among the well-formed declarations of its aspect
 * @param span from the keyword to the closing brace or semicolon
 * @param body a method's body with its braces, or a field's initialiser; empty if there is none
 * @param loops the outermost loops over members in the body, once they are parsed
 * @param reason that of a {@code forbid}; null in all else
 */
public record DeclarationSyntax(
        int ordinal,
        Span span,
        Declaration.Kind kind,
        int flags,
        TypeSyntax target,
        Token name,
        SignatureSyntax signature,
        List<Token> parameterNames,
        List<Token> body,
        List<LoopSyntax> loops,
        @Nullable String reason,
        AnnotationsSyntax annotations) {

    public DeclarationSyntax(
            int ordinal,
            Span span,
            Declaration.Kind kind,
            int flags,
            TypeSyntax target,
            Token name,
            SignatureSyntax signature,
            List<Token> parameterNames,
            List<Token> body,
            AnnotationsSyntax annotations) {
        this(ordinal, span, kind, flags, target, name, signature, parameterNames, body, List.of(), null, annotations);
    }

    public DeclarationSyntax withLoops(List<LoopSyntax> found) {
        return new DeclarationSyntax(
                ordinal, span, kind, flags, target, name, signature, parameterNames, body, found, reason, annotations);
    }

    public boolean is(int anyFlag) {
        return (flags & anyFlag) != 0;
    }

    public boolean isAdd() {
        return kind == Declaration.Kind.ADD_METHOD || kind == Declaration.Kind.ADD_FIELD;
    }

    /** Whether the header names members that the target has already. */
    public boolean namesMembers() {
        return !isAdd() && !kind.isOnClass();
    }

    /** The words that start the declaration. */
    public String keywords() {
        return (reason == null ? "" : "forbid ") + kind.keyword();
    }

    /** The range that the header of advice spells out. */
    RangeSyntax asRange() {
        boolean takesValue =
                kind == Declaration.Kind.SET && !signature.parameters().isEmpty();
        SignatureSyntax member = kind.memberKind() == Member.Kind.METHOD
                ? signature
                : SignatureSyntax.ofField(takesValue ? signature.parameters().get(0) : signature.result());
        return new RangeSyntax(kind.memberKind(), flags & Flags.STATIC, 0, List.of(), name, member, target);
    }

    /** Whether this is a morphing class's own member, for which nobody writes a target. */
    public boolean isOwnMember() {
        return target.first().start() == target.first().end();
    }

    public boolean hasBody() {
        return !body.isEmpty();
    }

    public Span bodySpan() {
        return new Span(body.get(0).start(), body.get(body.size() - 1).end());
    }

    /** The types of the signature, and the target. */
    public List<TypeSyntax> types() {
        return Stream.concat(signature.types().stream(), Stream.of(target)).toList();
    }
}
