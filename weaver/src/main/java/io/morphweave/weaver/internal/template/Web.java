package io.morphweave.weaver.internal.template;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values of a template that must share one shape, because they meet where control flow joins. A web
 * lies either on the operand stack or in one local variable.
 */
final class Web {
    static final int ON_STACK = -1;
    static final int NO_PARAMETER = -1;

    private final int slot;
    private @Nullable Web mergedInto;
    private final List<Step> producers = new ArrayList<>(1);
    private final List<Consumption> consumptions = new ArrayList<>(1);
    private int parameter = NO_PARAMETER;
    private boolean isPinned;
    private int size = 1;

    /** A use of a web as the operand of a step, counted from 0. */
    record Consumption(Step step, int operand) {}

    Web(int slot) {
        this.slot = slot;
    }

    /** A value on the stack that no code can be inserted to convert, such as one under a copy of itself. */
    static Web pinned() {
        Web web = new Web(ON_STACK);
        web.isPinned = true;
        return web;
    }

    static Web parameter(int index, int slot) {
        Web web = new Web(slot);
        web.parameter = index;
        return web;
    }

    /** The one web that stands for all that have been merged with this one. */
    Web root() {
        Web root = this;
        while (root.mergedInto != null) {
            root = root.mergedInto;
        }
        return root;
    }

    @SuppressWarnings("ReferenceEquality")
    void merge(Web other) {
        // The smaller goes, or an unrolled loop would make a chain as long as its code.
        boolean isLarger = root().size >= other.root().size;
        Web kept = isLarger ? root() : other.root();
        Web gone = isLarger ? other.root() : root();
        if (kept != gone) {
            kept.size += gone.size;
            gone.mergedInto = kept;
            kept.producers.addAll(gone.producers);
            kept.consumptions.addAll(gone.consumptions);
            kept.parameter = Math.max(kept.parameter, gone.parameter);
            kept.isPinned |= gone.isPinned;
        }
    }

    void addProducer(Step step) {
        root().producers.add(step);
    }

    void addConsumer(Step step, int operand) {
        root().consumptions.add(new Consumption(step, operand));
    }

    int slot() {
        return slot;
    }

    int parameterIndex() {
        return root().parameter;
    }

    /** The steps that push the value or, for a variable, store it. */
    List<Step> producers() {
        return root().producers;
    }

    /** The only use of the value, provided that its producers can give it any shape. */
    @Nullable
    Consumption soleUse() {
        Web root = root();
        return root.isPinned || root.consumptions.size() != 1 ? null : root.consumptions.get(0);
    }
}
