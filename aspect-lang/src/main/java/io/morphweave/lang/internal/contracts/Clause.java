package io.morphweave.lang.internal.contracts;

import io.morphweave.lang.internal.syntax.RefinedSyntax;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.jspecify.annotations.Nullable;

/** One predicate: that of a {@code {T x | p}} in the source, or all that a class file says of one type. */
public final class Clause {
    /**
     * The predicate as a round of ecj has resolved it.
     *
     * @param value what the predicate speaks of
     * @param parameters those of the signature that holds it, as the user counts them; else none
     */
    public record Resolved(Expression predicate, LocalVariableBinding value, List<LocalVariableBinding> parameters) {}

    private final String text;
    private final @Nullable RefinedSyntax syntax;
    private String term;
    private @Nullable Resolved resolved;

    public Clause(RefinedSyntax syntax) {
        this.text = syntax.text();
        this.syntax = syntax;
        this.term = "";
    }

    public Clause(String text, String term) {
        this.text = text;
        this.syntax = null;
        this.term = term;
    }

    /** The predicate, on one line. */
    public String text() {
        return text;
    }

    /** Null for a class file's. */
    public @Nullable RefinedSyntax syntax() {
        return syntax;
    }

    /** The predicate in the prover's stored form; empty until it is known. */
    public String term() {
        return term;
    }

    public void setTerm(String stored) {
        term = stored;
    }

    /** Null for a class file's, and before the first round. The predicate may be in error. */
    public @Nullable Resolved resolved() {
        return resolved;
    }

    /** Whether the latest round has found the predicate to be a boolean expression. */
    boolean isBoolean() {
        TypeBinding type = resolved == null ? null : resolved.predicate().resolvedType;
        return type != null && (type.id == TypeIds.T_boolean || type.erasure().id == TypeIds.T_JavaLangBoolean);
    }

    void resolve(Resolved latest) {
        resolved = latest;
    }
}
