package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.syntax.MorphSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Builds the model of a morphing class around that of its {@code for} members. */
final class MorphModel {
    private MorphModel() {}

    /** Its open instantiations and its calls of {@code super} are known only once its bodies are resolved. */
    static MorphingClass of(MorphSyntax syntax, Aspect members, ClassDef definition, Faults faults) {
        Map<String, TypeVar> parameters = new HashMap<>();
        definition.typeParameters().forEach(parameter -> parameters.put(parameter.name(), parameter));
        Token extended = syntax.extended();
        Set<String> seen = new HashSet<>();
        List<TypeVar> implemented = new ArrayList<>();
        for (Token name : syntax.implemented()) {
            if (extended != null && name.is(extended.text())) {
                faults.report(Code.JAVA, name, name.text() + " cannot be both the superclass and an interface");
            } else if (!seen.add(name.text())) {
                faults.report(Code.JAVA, name, "the interface " + name.text() + " is listed twice");
            } else {
                Stream.ofNullable(parameters.get(name.text())).forEach(implemented::add);
            }
        }
        if (!definition.is(Flags.ABSTRACT)) {
            syntax.blocks().stream()
                    .flatMap(block -> block.declarations().stream())
                    .filter(member -> member.is(Flags.ABSTRACT))
                    .forEach(member -> faults.report(
                            Code.JAVA,
                            member.name(),
                            "the abstract method " + member.name().text() + " needs an abstract class",
                            "declare " + syntax.name().text() + " abstract, or give the method a body"));
        }
        return new MorphingClass(
                members,
                definition.typeParameters(),
                extended == null ? null : parameters.get(extended.text()),
                List.copyOf(implemented),
                List.of(),
                List.of(),
                faults.file().position(syntax.name().start()));
    }
}
