package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.SourceTypes;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/**
 * A call into a known class, whose overload a {@code dyn} argument chooses at run time.
 *
 * @param kind that of the dynamic site
 * @param first the text of an operand that is not in the source, with its comma, or nothing
 */
public record OverloadedCall(SourceFile file, Span whole, String kind, String name, String first, List<Span> operands) {
    /**
     * Turns the call into one that chooses its overload at run time.
     *
     * @param result the call's type, or null for {@code dyn}
     */
    public Rewrite giving(@Nullable TypeBinding result) {
        Markers markers = new Markers(file, whole.start());
        Optional<String> type = Optional.ofNullable(result)
                .filter(each -> !each.isBaseType() && !Dyn.occursIn(each))
                .flatMap(SourceTypes::forCast);
        List<String> texts = new ArrayList<>(List.of(Markers.OF + first));
        texts.addAll(Collections.nCopies(operands.size() - 1, ", "));
        texts.add(
                result != null && result.isPrimitiveType()
                        ? markers.primitiveResult(new String(result.signature()), kind, name)
                        : markers.result(type.orElse(Dyn.SOURCE), kind, name));
        return edits -> Markers.spell(edits, whole, operands, texts);
    }
}
