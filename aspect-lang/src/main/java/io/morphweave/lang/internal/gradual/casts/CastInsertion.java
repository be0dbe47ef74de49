package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.ClassLiterals;
import io.morphweave.lang.internal.sites.Findings;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Diagnostic;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.jspecify.annotations.Nullable;

/** Inserts the casts of one file. Any file may need some, as {@code dyn} can come from the signatures of others. */
public final class CastInsertion implements Rewrite {
    private final SourceFile file;
    private final Insertions insertions;
    private final ClassLiterals literals;
    private final Map<Integer, Diagnostic> errors = new HashMap<>();

    public CastInsertion(SourceFile file, Findings findings, ClassLiterals literals) {
        this.file = file;
        this.insertions = new Insertions(file, findings);
        this.literals = literals;
    }

    /** Whether the expression is an inserted cast. */
    public static boolean isCast(Expression expression) {
        return CastText.isCall(expression);
    }

    /** Each cast is a rewrite of its own. */
    @Override
    public void lower(Edits edits) {}

    @Override
    public void observe(Round round) {
        errors.clear();
        for (EcjRun.Unit unit : round.run().units()) {
            if (unit.text().file().equals(file)) {
                Casting casting =
                        new Casting(unit, new Typing(round), new Targets(round, file, literals), insertions, errors);
                unit.ast().traverse(new CastFinder(casting), unit.ast().scope, false);
            }
        }
    }

    @Override
    public @Nullable Diagnostic restate(int lowered) {
        return errors.get(lowered);
    }
}
