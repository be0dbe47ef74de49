package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.lang.internal.jdt.PatternVariables;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.MorphSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pattern variables of a compilation, by the Java that they are lowered to. */
final class VariableRegistry implements PatternVariables {
    private final Map<String, Map<String, TypeVar>> byMethod = new HashMap<>();
    private final Map<String, TypeVar> packs = new LinkedHashMap<>();
    private final Map<TypeVar, String> standIns = new HashMap<>();
    private final Map<String, Set<String>> morphs = new HashMap<>();
    private int classes;

    void addMorphingClass(String name, MorphSyntax morph) {
        morphs.put(
                name,
                Stream.concat(Stream.ofNullable(morph.extended()), morph.implemented().stream())
                        .map(Token::text)
                        .collect(Collectors.toSet()));
    }

    @Override
    public @Nullable Set<String> variableSupertypes(String className) {
        return morphs.get(className);
    }

    String freshStandIn() {
        return Ecj.STUB_PACKAGE + "/Thrown" + classes++;
    }

    void add(BlockPlan block, Map<String, TypeVar> variables) {
        byMethod.put(block.aspectName() + "." + block.probe(), variables);
        for (DeclarationSyntax declaration : block.syntax().declarations()) {
            byMethod.put(block.aspectName() + "." + BlockPlan.templateOf(declaration), variables);
        }
        block.standIns().forEach((name, standIn) -> {
            TypeVar pack = Objects.requireNonNull(variables.get(name));
            packs.put(standIn, pack);
            standIns.put(pack, standIn);
        });
    }

    /** Makes a loop's variable known as a further type parameter of a template. */
    void addOfLoop(String className, String template, String lowered, TypeVar variable) {
        Map<String, TypeVar> more = new HashMap<>(byMethod.getOrDefault(className + "." + template, Map.of()));
        more.put(lowered, variable);
        byMethod.put(className + "." + template, more);
    }

    @Override
    public @Nullable TypeVar variable(String className, String method, String name) {
        return byMethod.getOrDefault(className + "." + method, Map.of()).get(name);
    }

    @Override
    public @Nullable TypeVar packOf(String className) {
        return packs.get(className);
    }

    Map<String, TypeVar> packs() {
        return Collections.unmodifiableMap(packs);
    }

    String standInOf(TypeVar pack) {
        return Objects.requireNonNull(standIns.get(pack), () -> pack + " is no exception pack of this compilation");
    }
}
