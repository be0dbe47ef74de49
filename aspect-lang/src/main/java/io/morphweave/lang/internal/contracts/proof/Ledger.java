package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.ContractCheck;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.contracts.Verdict;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The checks of a compilation, and what became of them. A later round may meet a check again. */
final class Ledger {
    private static final Comparator<ContractCheck> IN_ORDER = Comparator.comparing(
            ContractCheck::position,
            Comparator.comparing(Position::file)
                    .thenComparingInt(Position::line)
                    .thenComparingInt(Position::column));

    private record Key(Position position, String subject) {}

    private final Map<Key, ContractCheck> checks = new LinkedHashMap<>();
    private final Set<Diagnostic> errors = new LinkedHashSet<>();

    void keep(Position position, String subject, Refined refined, Verdict verdict) {
        checks.putIfAbsent(new Key(position, subject), new ContractCheck(position, subject, refined.text(), false));
        if (verdict == Verdict.FAILS) {
            errors.add(Diagnostic.error(Code.CONTRACT, position, "this value never satisfies " + refined.text())
                    .withNote("that is the contract of " + subject + ", so its check would fail in every run"));
        }
    }

    void remove(Position position, String subject, Refined refined) {
        checks.put(new Key(position, subject), new ContractCheck(position, subject, refined.text(), true));
    }

    void reject(List<Diagnostic> more) {
        errors.addAll(more);
    }

    List<ContractCheck> checks() {
        return checks.values().stream().sorted(IN_ORDER).toList();
    }

    List<Diagnostic> errors() {
        return List.copyOf(errors);
    }
}
