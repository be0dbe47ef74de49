package io.morphweave.lang.internal.stubs;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.jdt.InstanceClasses;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Constructor;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The class files that stand for instances in one run of ecj. They describe them as the run before saw them. */
public final class InstanceStubs {
    private final InstanceClasses classes;
    private final Map<String, Optional<byte[]>> served = new HashMap<>();

    public InstanceStubs(InstanceClasses classes) {
        this.classes = classes;
    }

    /** Null for any class that the compilation does not generate. */
    public byte @Nullable [] find(String name) {
        return InstanceNames.instanceAround(name) == null
                ? null
                : served.computeIfAbsent(name, key -> Optional.ofNullable(write(key)))
                        .orElse(null);
    }

    /** Whether the later stubs are the same as these, as far as ecj has asked for these. */
    public boolean agreeWith(InstanceStubs later) {
        return List.copyOf(served.keySet()).stream().allMatch(name -> Arrays.equals(find(name), later.find(name)));
    }

    private byte @Nullable [] write(String name) {
        ClassDef definition = classes.generates(name) ? classes.find(name) : null;
        if (definition == null) {
            return null;
        }
        StubWriter out = new StubWriter(classes);
        for (Member member : definition.members()) {
            if (member.isMethod()) {
                out.method(member.flags(), member.name(), member.signature());
            } else {
                out.field(member.flags(), member.name(), member.signature().result());
                addCheck(definition, member, out);
            }
        }
        for (Constructor constructor : classes.constructors(name)) {
            out.method(constructor.flags(), "<init>", constructor.signature());
        }
        String outer = definition.outer();
        if (outer != null) {
            classes.innerClassesOf(outer).stream()
                    .filter(inner -> inner.simpleName().equals(definition.simpleName()))
                    .forEach(inner -> out.memberClass(inner.flags(), outer, inner.simpleName()));
        }
        classes.innerClassesOf(name).forEach(inner -> out.memberClass(inner.flags(), name, inner.simpleName()));
        return out.toClass(
                definition.flags(),
                name,
                definition.typeParameters(),
                Objects.requireNonNullElse(definition.superclass(), ClassType.OBJECT),
                definition.interfaces());
    }

    /** The model knows no refined types, so any field gets the method. It is called only for one that has it. */
    private static void addCheck(ClassDef owner, Member field, StubWriter out) {
        Type type = field.signature().result();
        char[] className = InstanceNames.patternOf(owner.simpleName()).toCharArray();
        out.method(
                field.flags() & (Flags.ACCESS | Flags.STATIC),
                ContractNames.checkOf(className, field.name().toCharArray()),
                new Signature(List.of(), List.of(type, ClassType.STRING), type, List.of()));
    }
}
