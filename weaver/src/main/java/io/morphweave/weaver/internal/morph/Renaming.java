package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.morph.Instantiation;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.weaver.internal.bytecode.RawPool;
import io.morphweave.weaver.internal.seal.Family;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javassist.bytecode.ConstPool;
import org.jspecify.annotations.Nullable;

/** Gives the classes that a pattern class's code names the names that they have for one instance. */
final class Renaming {
    /** A class's name in a descriptor or signature, after whatever can stand before it there. */
    private static final Pattern NAME =
            Pattern.compile("(?:^|(?<=[(\\[)<>;:+\\-^*]))([BCDFIJSZ]*L)([^;<>:.\\[()]+)(?=[;<])");

    private static final String ENUM_LABEL = "java/lang/Enum$EnumDesc";

    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> open;
    private final Function<String, @Nullable Instantiation> instances;

    /** @param instances finds a closed instantiation by its class's name */
    Renaming(Instantiation instance, Family family, Function<String, @Nullable Instantiation> instances) {
        String pattern = instance.pattern().members().name();
        this.instances = instances;
        this.open = new TreeMap<>(instance.renames());
        open.remove(pattern);
        names.putAll(open);
        for (String name : family.copiedClasses()) {
            names.put(name, instance.definition().name() + name.substring(pattern.length()));
        }
        ClassType superclass = instance.definition().superclass();
        if (superclass != null) {
            names.put(pattern + MorphingClass.STAND_IN, superclass.name());
        }
    }

    /** Takes an internal name or an array's descriptor. */
    String ofClass(String name) {
        if (name.startsWith("[")) {
            return ofSignature(name);
        }
        for (Map.Entry<String, String> outer : open.entrySet()) {
            if (name.startsWith(outer.getKey() + "$")) {
                return outer.getValue() + name.substring(outer.getKey().length());
            }
        }
        return names.getOrDefault(name, name);
    }

    /** Takes a descriptor too. Any other text stays as it is. */
    String ofSignature(String text) {
        StringBuilder out = new StringBuilder();
        Matcher name = NAME.matcher(text);
        int done = 0;
        while (name.find(done)) {
            out.append(text, done, name.end(1)).append(ofClass(name.group(2)));
            done = name.end();
            List<String> arguments = new ArrayList<>();
            int end = text.charAt(done) == '<' ? readArguments(text, done, arguments) : -1;
            if (end > 0) {
                arguments.replaceAll(this::ofSignature);
                out.append('<')
                        .append(String.join("", fit(name.group(2), arguments)))
                        .append('>');
                done = end;
            }
        }
        return out.append(text, done, text.length()).toString();
    }

    /** Strings keep their text, even one that a name or descriptor shares with them. */
    byte[] ofClassFile(byte[] bytes) {
        RawPool pool = new RawPool(bytes);
        Map<Integer, String> detached = new TreeMap<>();
        boolean hasEnumLabels = IntStream.range(1, pool.size())
                .anyMatch(index -> pool.tag(index) == ConstPool.CONST_Utf8
                        && pool.text(index).equals(ENUM_LABEL));
        for (int index = 1; index < pool.size(); index++) {
            int tag = pool.tag(index);
            if (tag == ConstPool.CONST_Class || tag == ConstPool.CONST_String) {
                String text = pool.text(pool.operand(index, 0));
                String wanted = tag == ConstPool.CONST_Class ? ofClass(text) : hasEnumLabels ? ofEnumLabel(text) : text;
                if (!wanted.equals(ofSignature(text))) {
                    detached.put(index, wanted);
                }
            }
        }
        for (int index = 1; index < pool.size(); index++) {
            if (pool.tag(index) == ConstPool.CONST_Utf8) {
                pool.setText(index, ofSignature(pool.text(index)));
            }
        }
        detached.forEach(pool::detach);
        return pool.toBytes();
    }

    /** A pattern switch names the class of a qualified enum constant in a string. Such a class is always a nested one. */
    private String ofEnumLabel(String text) {
        String name = text.replace('.', '/');
        String renamed = text.contains("$") && !text.contains("/") && !text.startsWith("[") ? ofClass(name) : name;
        return renamed.equals(name) ? text : renamed.replace('/', '.');
    }

    /** A closed instance has one more type parameter for each erased variable in its arguments. */
    private List<String> fit(String oldName, List<String> arguments) {
        Instantiation closed = names.containsKey(oldName) ? instances.apply(names.get(oldName)) : null;
        if (closed == null || arguments.isEmpty()) {
            return arguments;
        }
        List<String> fitted = new ArrayList<>(arguments.subList(
                0, Math.min(arguments.size(), closed.pattern().parameters().size())));
        while (fitted.size() < closed.definition().typeParameters().size()) {
            fitted.add("*");
        }
        return fitted;
    }

    /** The place after the closing bracket, or -1 if there is none. */
    private static int readArguments(String text, int bracket, List<String> arguments) {
        int depth = 0;
        int start = bracket + 1;
        for (int at = start; at < text.length(); at++) {
            char letter = text.charAt(at);
            depth += letter == '<' ? 1 : letter == '>' ? -1 : 0;
            boolean isPrimitiveArray =
                    at > start && text.substring(start, at + 1).matches("[+-]?\\[+[BCDFIJSZ]");
            if (depth < 0) {
                return at + 1;
            } else if (depth == 0 && (letter == ';' || letter == '*' || isPrimitiveArray)) {
                arguments.add(text.substring(start, at + 1));
                start = at + 1;
            }
        }
        return -1;
    }
}
