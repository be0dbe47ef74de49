package io.morphweave.cli.internal;

import io.morphweave.lang.ContractCheck;
import java.io.PrintWriter;
import java.util.List;

/** What {@code check --verbose} says about contracts. */
final class CheckListing {
    private CheckListing() {}

    static void print(List<ContractCheck> checks, PrintWriter out) {
        for (ContractCheck check : checks) {
            out.println(check.position() + ": " + (check.isRemoved() ? "removed" : "kept") + ": " + check.predicate()
                    + ", for " + check.subject());
        }
        long removed = checks.stream().filter(ContractCheck::isRemoved).count();
        out.println("contract checks: " + (checks.size() - removed) + " kept, " + removed + " removed");
    }
}
