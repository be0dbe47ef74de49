package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Instruction;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** The names by which sealed code stands for its sites. */
public final class Markers {
    public static final String CONTEXT = "io/morphweave/runtime/internal/Context";
    public static final String BOUND = "io/morphweave/runtime/internal/Bound";

    /** The class attribute that holds the sites of a class's ordinary code. */
    public static final String SITES_ATTRIBUTE = "MorphweaveSites";

    /**
     * A method of each aspect whose adds have annotations. A weaver that would drop them takes it for the marker of an
     * unknown site, and refuses the aspect.
     */
    public static final String HAS_ANNOTATIONS = "$site999999999";

    /** Starts the name of an aspect's method that performs one instruction with the aspect's rights. */
    public static final String ACCESSOR = "$access";

    /** Ends the name of an added field's private accessor, which its own class uses: a mock intercepts public ones. */
    public static final String OWN_ACCESSOR = "Own";

    /** Pairs a receiver with a context: the first operand of every marker. */
    public static final Instruction.MemberOp BIND = new Instruction.MemberOp(
            Opcode.INVOKESTATIC, BOUND, "of", "(Ljava/lang/Object;L" + CONTEXT + ";)L" + BOUND + ";", false);

    /** What a marker's own body calls, with the site, the access's ordinal and the boxed operands. */
    public static final Instruction.MemberOp APPLY = new Instruction.MemberOp(
            Opcode.INVOKEVIRTUAL, BOUND, "apply", "(II[Ljava/lang/Object;)Ljava/lang/Object;", false);

    /** The class of a loop's cursor. */
    static final String ROUNDS = "io/morphweave/runtime/internal/Rounds";

    /** The cursor's method that is the test of its loop. */
    static final String ADVANCE = "advance";

    /** Gives the round's context in unrolled code, which has no cursor. */
    static final Instruction.MemberOp CURRENT =
            new Instruction.MemberOp(Opcode.INVOKESTATIC, ROUNDS, "current", "()L" + CONTEXT + ";", false);

    private static final String MARKER = "$site";
    private static final String STUB = "$use";
    private static final int MAX_DIGITS = 9;

    /** How a site is used, in the order of the constants of the runtime's {@code Context}. */
    public enum Access {
        CALL(""),
        GET("$get"),
        SET("$set");

        private final String suffix;

        Access(String suffix) {
            this.suffix = suffix;
        }
    }

    /** One use of a site. */
    public record Use(int site, Access access) {}

    private Markers() {}

    /** The name of the aspect's static method {@code (Bound, operands)} for a site in a body. */
    public static String markerName(int site, Access access) {
        return MARKER + site + access.suffix;
    }

    /** The name of the static method {@code (receiver, operands)} for a site in ordinary code. */
    public static String stubName(int site, Access access) {
        return STUB + site + access.suffix;
    }

    /** What the marker of this name stands for, or null if the name is not a marker's. */
    public static @Nullable Use marker(String methodName) {
        return methodName.equals(HAS_ANNOTATIONS) ? null : parse(methodName, MARKER);
    }

    /** What the stub of this name stands for, or null if the name is not a stub's. */
    public static @Nullable Use stub(String methodName) {
        return parse(methodName, STUB);
    }

    private static @Nullable Use parse(String name, String prefix) {
        if (!name.startsWith(prefix)) {
            return null;
        }
        int start = prefix.length();
        int end = start;
        while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
            end++;
        }
        if (end == start || end - start > MAX_DIGITS) {
            return null;
        }
        for (Access access : Access.values()) {
            if (access.suffix.equals(name.substring(end))) {
                return new Use(Integer.parseInt(name, start, end, 10), access);
            }
        }
        return null;
    }
}
