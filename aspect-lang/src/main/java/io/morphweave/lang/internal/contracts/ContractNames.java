package io.morphweave.lang.internal.contracts;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;

/** The names and literals in the code that checks contracts. */
public final class ContractNames {
    /** The start of the name of each method that is generated for a contract. */
    public static final String METHOD = "$contract$";

    /** The static method of an alias's class that tests a value. */
    public static final String HOLDS = METHOD + "holds";

    /** The start of the name of each local that is generated for a contract. */
    public static final String LOCAL = "$refined";

    /** The prefix of the local that holds a value while it is tested. */
    public static final String VALUE = LOCAL + "$";

    /** The prefix of the locals by which a predicate is resolved, whether or not anything checks it. */
    public static final String SAMPLE = LOCAL + "0$";

    /** The variable that holds the source position of a flow. */
    public static final String POSITION = LOCAL + "$$position";

    public static final String CHECKS = "io.morphweave.runtime.internal.contracts.Checks";

    private ContractNames() {}

    /** The method that checks a value for a field. It has the class in its name, since fields do not override. */
    public static String checkOf(char[] simpleClassName, char[] field) {
        return METHOD + new String(simpleClassName) + "$" + new String(field);
    }

    /** An instance of a morphing class has the methods of that class. */
    public static String checkOf(ReferenceBinding owner, char[] field) {
        return checkOf(InstanceNames.patternOf(new String(owner.sourceName)).toCharArray(), field);
    }

    /** The method for a declaration that goes by a number, as an added field does in its aspect. */
    public static String checkOf(char[] simpleClassName, int number) {
        return checkOf(simpleClassName, Integer.toString(number).toCharArray());
    }

    /** What a static method of the class is called on. A variable could obscure the name anywhere but in a cast. */
    public static String staticsOf(String className) {
        return "((" + className + ") null).";
    }

    /** A string literal, in ASCII. */
    public static String literal(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                out.append("\\%03o".formatted((int) c));
            } else {
                out.append(c > '~' ? "\\u%04x".formatted((int) c) : String.valueOf(c));
            }
        }
        return out.append('"').toString();
    }

    /** The literal for a position, such as {@code "Main.mj:7"}. */
    public static String position(SourceFile file, int offset) {
        return literal(file.fileName() + ":" + file.position(offset).line());
    }
}
