package io.morphweave.it.guarantee.aspects;

import java.util.List;
import java.util.Optional;

/** The names and types that generated aspects share with generated programs. */
final class Words {
    static final List<String> NAMES = List.of("foo", "foo", "size", "run", "get", "put", "bar");
    static final List<String> TYPES = List.of(
            "int",
            "int",
            "int",
            "Object",
            "Object",
            "Object",
            "String",
            "String",
            "String",
            "long",
            "double",
            "boolean",
            "Integer",
            "Number",
            "CharSequence",
            "List<String>",
            "List<Integer>",
            "List",
            "int[]",
            "Integer[]",
            "String[]",
            "Base",
            "Mid");

    private Words() {}

    /** An expression of the type, if the type does not depend on a match for it. */
    static Optional<String> valueOf(String type) {
        return Optional.ofNullable(
                switch (type) {
                    case "int", "Integer", "Number" -> "7";
                    case "null" -> type;
                    case "long" -> "7L";
                    case "double" -> "0.5";
                    case "boolean" -> "true";
                    case "String", "CharSequence" -> "\"text\"";
                    case "Object", "Base", "Mid" -> "new " + type + "()";
                    case "int[]", "Integer[]", "String[]" -> "new " + type + " {}";
                    case "Cell<?>", "Cell<? extends Number>", "Cell" -> "new Cell<>(Integer.class, 7)";
                    default -> type.startsWith("List") ? "new ArrayList<>()" : null;
                });
    }

    static boolean mentions(String text, String variable) {
        return java.util.regex.Pattern.compile("\\b" + variable + "\\b")
                .matcher(text)
                .find();
    }
}
