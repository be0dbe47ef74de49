package io.morphweave.lang.internal.contracts;

import io.morphweave.lang.internal.jdt.ModelTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.impl.StringConstant;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;

/** Writes and reads the annotation by which a class file keeps the refined types of a signature. */
public final class StoredSignatures {
    private static final String ANNOTATION = "io/morphweave/runtime/internal/contracts/Refinement";

    /** The result is parameter -1, and the value itself is its type's argument -1. */
    private static final Pattern PLACE = Pattern.compile("(-1|\\d{1,3}):(-1|\\d{1,3})");

    private StoredSignatures() {}

    /** The annotation as source, with a space after it. */
    public static String annotation(Signature signature) {
        List<String> strings = new ArrayList<>();
        for (int i = -1; i < signature.parameters().size(); i++) {
            Contract contract = i < 0 ? signature.result() : signature.parameter(i);
            Map<Integer, Refined> parts = new TreeMap<>(contract.arguments());
            if (contract.own() != null) {
                parts.put(-1, contract.own());
            }
            for (Map.Entry<Integer, Refined> part : parts.entrySet()) {
                for (Clause clause : part.getValue().clauses()) {
                    strings.addAll(List.of(i + ":" + part.getKey(), clause.text(), clause.term()));
                }
            }
        }
        return strings.stream()
                .map(ContractNames::literal)
                .collect(Collectors.joining(", ", "@" + ANNOTATION.replace('/', '.') + "({", "}) "));
    }

    /** Takes a method of a class file. What a later release may have written is passed over. */
    static Signature read(MethodBinding method) {
        List<String> strings = stringsOf(method);
        TreeMap<Integer, Map<Integer, List<Clause>>> places = new TreeMap<>();
        for (int i = 0; i + 2 < strings.size(); i += 3) {
            Matcher place = PLACE.matcher(strings.get(i));
            if (place.matches()) {
                places.computeIfAbsent(Integer.valueOf(place.group(1)), key -> new TreeMap<>())
                        .computeIfAbsent(Integer.valueOf(place.group(2)), key -> new ArrayList<>())
                        .add(new Clause(strings.get(i + 1), strings.get(i + 2)));
            }
        }
        if (places.isEmpty()) {
            return Signature.NONE;
        }
        return new Signature(
                IntStream.rangeClosed(0, places.lastKey())
                        .mapToObj(i -> contractOf(places.getOrDefault(i, Map.of())))
                        .toList(),
                contractOf(places.getOrDefault(-1, Map.of())));
    }

    private static Contract contractOf(Map<Integer, List<Clause>> parts) {
        Map<Integer, Refined> arguments = new TreeMap<>();
        parts.forEach((index, clauses) -> arguments.put(index, new Refined(clauses, null, null)));
        Refined own = arguments.remove(-1);
        return new Contract(own, arguments);
    }

    private static List<String> stringsOf(MethodBinding method) {
        return Stream.of(method.getAnnotations())
                .filter(each -> each != null
                        && ModelTypes.nameOf(each.getAnnotationType()).equals(ANNOTATION))
                .flatMap(each -> Stream.of(each.getElementValuePairs()))
                .flatMap(pair -> pair.getValue() instanceof Object[] values ? Stream.of(values) : Stream.empty())
                .map(value -> value instanceof StringConstant text ? text.stringValue() : "")
                .toList();
    }
}
