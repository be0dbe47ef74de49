package io.morphweave.weaver.internal.seal;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Body.Handler;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * {@code catch (E e)} catches the bound of {@code E}, and a filter then rethrows what the pack does
 * not hold. That exception must still reach the later clauses of the same {@code try}.
 */
final class CatchFilters {
    private final Body body;
    private final Map<Label, Integer> positions = new HashMap<>();

    private CatchFilters(Body body) {
        this.body = body;
        for (int i = 0; i < body.instructions().size(); i++) {
            if (body.instructions().get(i) instanceof Label label) {
                positions.put(label, i);
            }
        }
    }

    static Body reachSiblings(Body body, Set<Instruction> filters) {
        CatchFilters clauses = new CatchFilters(body);
        List<Instruction> instructions = new ArrayList<>();
        List<Handler> handlers = new ArrayList<>();
        for (int at = 0; at < body.instructions().size(); at++) {
            Instruction instruction = body.instructions().get(at);
            if (filters.contains(instruction)) {
                Label start = new Label();
                Label end = new Label();
                instructions.addAll(List.of(start, instruction, end));
                for (Handler sibling : clauses.laterSiblings(at)) {
                    handlers.add(new Handler(start, end, sibling.target(), sibling.type()));
                }
            } else {
                instructions.add(instruction);
            }
        }
        // The first entry that fits wins, and nothing lies closer around a filter than these.
        handlers.addAll(body.handlers());
        return new Body(instructions, handlers, body.variables());
    }

    private List<Handler> laterSiblings(int filter) {
        Handler own = clauseOpenedBy(filter);
        // A finally block or an outer try may share a range with the clause, but covers the filter too.
        Set<Label> around = new HashSet<>(Set.of(own.target()));
        for (Handler handler : body.handlers()) {
            if (position(handler.start()) < filter && filter < position(handler.end())) {
                around.add(handler.target());
            }
        }
        return body.handlers().stream()
                .dropWhile(handler -> !handler.equals(own))
                .filter(handler ->
                        handler.start().equals(own.start()) && handler.end().equals(own.end()))
                .filter(handler -> handler.type() != null && !around.contains(handler.target()))
                .toList();
    }

    /** A filter is its clause's first statement. */
    private Handler clauseOpenedBy(int filter) {
        Handler nearest = null;
        for (Handler handler : body.handlers()) {
            int target = position(handler.target());
            if (target < filter && (nearest == null || target > position(nearest.target()))) {
                nearest = handler;
            }
        }
        return Objects.requireNonNull(nearest, "a filter lies outside any catch clause");
    }

    private int position(Label label) {
        return Objects.requireNonNull(positions.get(label));
    }
}
