package io.morphweave.runtime.internal.contracts;

import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the parties to a contract on the stack, as {@code Class.method}. */
public final class Blame {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private Blame() {}

    /** The method whose check is running. */
    public static String callee() {
        return Frames.party(nearest());
    }

    /** The method that called the one whose check is running. */
    public static String caller() {
        return Frames.party(callerFrame());
    }

    /** The nearest code that the user wrote. */
    static @Nullable StackFrame nearest() {
        return walk(frames -> firstWritten(frames, next(frames), ""));
    }

    static @Nullable StackFrame callerFrame() {
        return walk(frames -> {
            StackFrame callee = next(frames);
            if (callee == null) {
                return null;
            }
            StackFrame outermost = callee;
            StackFrame frame = next(frames);
            // One call may have a frame for the body, for each piece of advice and for the method itself.
            while (frame != null && (Frames.isAround(frame, outermost) || Frames.isBetween(frame, outermost))) {
                outermost = Frames.isAround(frame, outermost) ? frame : outermost;
                frame = next(frames);
            }
            return firstWritten(frames, frame, outermost.getMethodName());
        });
    }

    /** The JDK only passes values on, so whoever set it going answers for them, if anyone did. */
    private static @Nullable StackFrame firstWritten(
            Iterator<StackFrame> rest, @Nullable StackFrame first, String bridged) {
        StackFrame frame = first;
        while (frame != null && (Frames.isInJdk(frame) || Frames.isGlue(frame, bridged))) {
            frame = next(rest);
        }
        return frame == null ? first : frame;
    }

    private static @Nullable StackFrame walk(Function<Iterator<StackFrame>, @Nullable StackFrame> search) {
        return STACK.<@Nullable StackFrame>walk(frames -> search.apply(frames.iterator()));
    }

    private static @Nullable StackFrame next(Iterator<StackFrame> frames) {
        while (frames.hasNext()) {
            StackFrame frame = frames.next();
            if (!Frames.isInRuntime(frame)) {
                return frame;
            }
        }
        return null;
    }
}
