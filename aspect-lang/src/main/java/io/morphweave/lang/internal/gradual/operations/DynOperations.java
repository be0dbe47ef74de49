package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Findings;
import io.morphweave.lang.internal.sites.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.internal.compiler.ast.Expression;

/** The operations on {@code dyn} values in a compilation. Any file may have some, as a library may give it such values. */
public final class DynOperations {
    private final List<FileOperations> files = new ArrayList<>();

    /**
     * Finds the places in a file that may turn out to be operations on {@code dyn}.
     *
     * @param isRefined tells the variables whose updates the checks of contracts lower
     */
    public void addFile(EcjRun.Unit syntax, Findings findings, Predicate<Expression> isRefined) {
        FileOperations operations = new FileOperations(syntax, findings, isRefined);
        files.add(operations);
        findings.add(new Place(syntax.text().file(), "", null, null, null, false), operations);
    }

    /** How many were found so far. Each may take rounds of its own. */
    public int count() {
        return files.stream().mapToInt(FileOperations::count).sum();
    }
}
