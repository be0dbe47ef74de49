package io.morphweave.lang.internal.contracts.calls;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Routine;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.lang.internal.sites.Spans;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.runtime.internal.contracts.Marks;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeParameter;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.jspecify.annotations.Nullable;

/** Gives each abstract or native method a neighbour with the checks of its parameters, which callers then run. */
final class StandIns implements Rewrite {
    private final SourceFile file;
    private final Refinements refinements;
    private final Map<Integer, Snippet> methods = new TreeMap<>();

    StandIns(SourceFile file, Refinements refinements) {
        this.file = file;
        this.refinements = refinements;
    }

    @Override
    public void lower(Edits edits) {
        methods.forEach(edits::open);
    }

    @Override
    public void observe(Round round) {
        EcjRun.Unit unit = CallContracts.unitOf(round, file);
        ASTVisitor finder = new ASTVisitor() {
            @Override
            public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
                Routine routine = method.binding == null ? null : refinements.routineOf(method.binding);
                if (routine != null
                        && !routine.hasBody()
                        && !ContractHash.of(routine.signature()).isEmpty()) {
                    Spans spans = new Spans(unit.text());
                    methods.put(endOf(method, spans), standIn(routine, method, spans));
                }
                return true;
            }
        };
        unit.ast().traverse(finder, unit.ast().scope, false);
    }

    private int endOf(MethodDeclaration method, Spans spans) {
        int at = spans.skip(spans.text().toSourceEnd(method.sourceEnd), "");
        while (at < file.text().length() && file.text().charAt(at) != ';') {
            at = spans.skip(at + 1, "");
        }
        return Math.min(at + 1, file.text().length());
    }

    /** Takes an offset inside the angle brackets. */
    private static int afterBrackets(int start, Spans spans) {
        String text = spans.text().file().text();
        int at = start;
        for (int depth = 1; depth > 0 && at < text.length(); at++) {
            at = spans.skip(at, "");
            depth += text.startsWith("<", at) ? 1 : text.startsWith(">", at) ? -1 : 0;
        }
        return at;
    }

    /** It has the class in its name, lest a class inherit two of them. */
    private static Snippet standIn(Routine routine, MethodDeclaration method, Spans spans) {
        ReferenceBinding owner = method.binding.declaringClass;
        Snippet code =
                Snippet.of(owner.isInterface() ? " default " : method.isStatic() ? " private static " : " private ");
        TypeParameter[] variables = method.typeParameters;
        if (variables != null) {
            int start = spans.text().toSource(variables[0].declarationSourceStart);
            code = code.plus("<")
                    .plus(Snippet.quoting(start, afterBrackets(start, spans)))
                    .plus(" ");
        }
        String name = new String(owner.sourceName()) + routine.offset();
        code = code.plus("void " + ContractNames.METHOD + name + Marks.STAND_IN + new String(method.selector) + "(");
        String separator = "";
        for (Variable parameter : routine.parameters()) {
            code = code.plus(separator).plus(parameter.type()).plus(" " + parameter.name());
            separator = ", ";
        }
        return code.plus(") {").plus(Prologues.checks(routine)).plus(Prologues.end(routine) + "} ");
    }
}
