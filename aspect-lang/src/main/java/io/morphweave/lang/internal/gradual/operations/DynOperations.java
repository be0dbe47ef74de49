package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Findings;
import io.morphweave.lang.internal.sites.Place;
import java.util.ArrayList;
import java.util.List;

/** The operations on {@code dyn} values in a compilation. Any file may have some, as a library may give it such values. */
public final class DynOperations {
    private final List<FileOperations> files = new ArrayList<>();

    public void addFile(EcjRun.Unit syntax, Findings findings) {
        FileOperations operations = new FileOperations(syntax, findings);
        files.add(operations);
        findings.add(new Place(syntax.text().file(), "", null, null, null, false), operations);
    }

    /** How many were found so far. Each may take rounds of its own. */
    public int count() {
        return files.stream().mapToInt(FileOperations::count).sum();
    }
}
