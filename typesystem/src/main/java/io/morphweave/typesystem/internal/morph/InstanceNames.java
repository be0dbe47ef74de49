package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The names of instances, such as {@code Logged$$Point$5d41402abc4b}. Modules that are compiled
 * apart must agree on them, so they never change.
 *
 * <p>An {@code o} before the hash marks an open instance. A number after it counts the erased
 * variables in the arguments, which the instance takes as further type arguments.
 */
public final class InstanceNames {
    private static final int HASH_BYTES = 6;
    private static final int MAX_LABEL = 40;
    private static final Pattern MARK = Pattern.compile("\\$\\$\\w+\\$(o?)[0-9a-f]{12}(\\d{0,3})(?=\\$|$)");
    // Messages may spell a dollar sign as a dot.
    private static final Pattern SHOWN = Pattern.compile("[$.]{2}\\w+[$.]o?[0-9a-f]{12}(\\d{0,3})");

    private InstanceNames() {}

    /** The instance type for {@code Logged<Point>}. Instantiations among the arguments must be instance types. */
    public static ClassType of(ClassType written) {
        List<TypeVar> erased = erasedVariables(written);
        StringBuilder canonical = new StringBuilder();
        written.arguments().forEach(argument -> canonical.append(canonical(argument, erased)));
        for (TypeVar variable : erased) {
            canonical.append(':').append(canonical(new TypeList(variable.bounds()), erased));
        }
        boolean isOpen = Types.variablesIn(written).stream().anyMatch(TypeVar::isPatternVariable);
        String name = written.name() + "$$" + label(written) + (isOpen ? "$o" : "$") + hash(canonical.toString())
                + (erased.isEmpty() ? "" : erased.size());
        List<Type> arguments = new ArrayList<>(written.arguments());
        arguments.addAll(erased);
        return new ClassType(name, List.copyOf(arguments), null);
    }

    /** Whether the name is that of an instance, open or closed, and not of a class in one. */
    public static boolean isInstance(String name) {
        return name.equals(instanceAround(name));
    }

    /** Whether the name is that of an instance over a morphing class's parameters, or of a class in one. */
    public static boolean isOpen(String name) {
        Matcher mark = markIn(name);
        return mark != null && !mark.group(1).isEmpty();
    }

    /** The instance that the class is, or is an inner class of; else null. */
    public static @Nullable String instanceAround(String name) {
        Matcher mark = markIn(name);
        return mark == null ? null : name.substring(0, mark.end());
    }

    /** The class that an instance, or a class in one, is a copy of. Any other name stays. */
    public static String patternOf(String name) {
        Matcher mark = markIn(name);
        return mark == null ? name : name.substring(0, mark.start()) + name.substring(mark.end());
    }

    /** Undoes {@link #of}. Any other type stays. */
    public static ClassType written(ClassType instanceType) {
        Matcher mark = markIn(instanceType.name());
        if (mark == null || mark.end() < instanceType.name().length()) {
            return instanceType;
        }
        List<Type> arguments = instanceType.arguments();
        int own = Math.max(0, arguments.size() - count(mark.group(2)));
        return new ClassType(patternOf(instanceType.name()), List.copyOf(arguments.subList(0, own)), null);
    }

    /** The message with each instance spelled as its user wrote it. */
    public static String readable(String message) {
        String text = message;
        for (Matcher mark = SHOWN.matcher(text); mark.find(); mark = SHOWN.matcher(text)) {
            text = text.substring(0, mark.start()) + withoutLast(count(mark.group(1)), text.substring(mark.end()));
        }
        return text;
    }

    /** The ordinary type variables in the arguments, then those in their bounds. */
    static List<TypeVar> erasedVariables(ClassType written) {
        List<TypeVar> erased = new ArrayList<>(Types.variablesIn(written));
        erased.removeIf(TypeVar::isPatternVariable);
        for (int i = 0; i < erased.size(); i++) {
            for (TypeVar inBound : Types.variablesIn(erased.get(i).bounds())) {
                if (!inBound.isPatternVariable() && !erased.contains(inBound)) {
                    erased.add(inBound);
                }
            }
        }
        return erased;
    }

    /** Drops the last arguments of the list that the text starts with, if it starts with one. */
    private static String withoutLast(int count, String text) {
        List<Integer> commas = new ArrayList<>();
        int depth = 0;
        for (int at = 0; count > 0 && text.startsWith("<") && at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '<') {
                depth++;
            } else if (next == ',' && depth == 1) {
                commas.add(at);
            } else if (next == '>' && --depth == 0) {
                return commas.size() < count
                        ? text
                        : text.substring(0, commas.get(commas.size() - count)) + text.substring(at);
            }
        }
        return text;
    }

    private static @Nullable Matcher markIn(String name) {
        Matcher mark = name.contains("$$") ? MARK.matcher(name) : null;
        return mark != null && mark.find() ? mark : null;
    }

    private static int count(String digits) {
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    /** An erased variable goes by its place; a parameter by its name, which its copies share. */
    private static String canonical(Type type, List<TypeVar> erased) {
        return JvmSignatures.of(new Substitution(variable -> ClassType.of(
                        variable.isPatternVariable() ? "?" + variable.name() : "#" + erased.indexOf(variable)))
                .apply(type instanceof TypeList list ? new ClassType("", list.types(), null) : type));
    }

    private static String label(ClassType written) {
        String label = written.arguments().stream()
                .map(argument -> simpleName(Types.elementOf(argument)))
                .collect(Collectors.joining("_"))
                .replaceAll("\\W", "_");
        return label.isEmpty() ? "_" : label.substring(0, Math.min(label.length(), MAX_LABEL));
    }

    private static String simpleName(Type type) {
        if (type instanceof ClassType classType) {
            String name = patternOf(classType.name());
            return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
        }
        if (type instanceof TypeVar variable && variable.isPatternVariable()) {
            return variable.name();
        }
        return type instanceof Primitive ? type.toString() : "_";
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, HASH_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
