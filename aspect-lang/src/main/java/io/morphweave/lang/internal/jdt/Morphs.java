package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The morphing classes of a compilation, and the instances that its types have named. It outlives the runs. */
public final class Morphs {
    private final Map<String, List<String>> parameters = new HashMap<>();
    private final Map<String, MorphingClass> classes = new HashMap<>();
    private final Map<String, ClassType> instances = new HashMap<>();
    private int version;

    /** Makes a class known by its name and those of its parameters, before its headers are resolved. */
    public void declare(String className, List<String> parameterNames) {
        parameters.put(className, parameterNames);
    }

    /** Each class takes the place of what was known of it. */
    public void define(List<MorphingClass> morphingClasses) {
        for (MorphingClass morph : morphingClasses) {
            declare(morph.name(), morph.parameters().stream().map(TypeVar::name).toList());
            classes.put(morph.name(), morph);
            version++;
        }
    }

    /** Forgets a library's class whose place the source takes. */
    public void forget(String className) {
        parameters.remove(className);
        classes.remove(className);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(parameters.keySet());
    }

    public @Nullable MorphingClass find(String className) {
        return classes.get(className);
    }

    /** The morphing class that has this parameter, or the one that it is a block's copy of; else null. */
    public @Nullable String ownerOf(TypeVar variable) {
        int block = variable.owner().indexOf('#');
        String owner = block < 0 ? variable.owner() : variable.owner().substring(0, block);
        return parameters.getOrDefault(owner, List.of()).contains(variable.name()) ? owner : null;
    }

    /** Whether this is a morphing class over its own parameters, which is no instance. */
    public boolean isSelf(ClassType written) {
        return written.arguments().stream()
                .map(argument ->
                        argument instanceof TypeVar variable && written.name().equals(ownerOf(variable))
                                ? variable.name()
                                : "")
                .toList()
                .equals(parameters.get(written.name()));
    }

    /** The instance type of an instantiation. Any other type stays, as does one whose arguments name no class. */
    public ClassType spell(ClassType written) {
        ClassType outer = written.outer();
        if (outer != null
                && InstanceNames.instanceAround(outer.name()) != null
                && !written.name().startsWith(outer.name())) {
            String rest = written.name()
                    .substring(InstanceNames.patternOf(outer.name()).length());
            return new ClassType(outer.name() + rest, written.arguments(), outer);
        }
        List<String> own = parameters.get(written.name());
        if (own == null
                || own.size() != written.arguments().size()
                || isSelf(written)
                || !written.arguments().stream().allMatch(this::isArgument)) {
            return written;
        }
        return instanceOf(written);
    }

    /** The instance type, even where the type could be the class's own. */
    public ClassType instanceOf(ClassType written) {
        ClassType instance = InstanceNames.of(written);
        instances.putIfAbsent(instance.name(), written);
        return instance;
    }

    /** Whether the class morphs but has no parameters, and so just one instance. */
    public boolean takesNoArguments(String className) {
        return List.of().equals(parameters.get(className));
    }

    Signature asSeenFrom(String className, Signature signature) {
        return !parameters.containsValue(List.of())
                ? signature
                : new Signature(
                        signature.typeParameters(),
                        signature.parameters().stream()
                                .map(type -> asSeenFrom(className, type))
                                .toList(),
                        asSeenFrom(className, signature.result()),
                        signature.exceptions());
    }

    /** A type as another class means it. Only its place tells a class without parameters from its one instance. */
    Type asSeenFrom(String className, Type type) {
        if (type instanceof ArrayType array) {
            return new ArrayType(asSeenFrom(className, array.component()));
        }
        if (type instanceof Wildcard wildcard) {
            return new Wildcard(wildcard.isUpper(), asSeenFrom(className, wildcard.bound()));
        }
        if (!(type instanceof ClassType named)
                || (takesNoArguments(named.name()) && (className + "$").startsWith(named.name() + "$"))) {
            return type;
        }
        ClassType plain = InstanceNames.written(named);
        List<Type> arguments = plain.arguments().stream()
                .map(argument -> asSeenFrom(className, argument))
                .toList();
        if (!arguments.equals(plain.arguments())) {
            return spell(new ClassType(plain.name(), arguments, plain.outer()));
        }
        return takesNoArguments(named.name()) ? instanceOf(named) : named;
    }

    private boolean isArgument(Type type) {
        return !(type instanceof Wildcard)
                && !(Types.elementOf(type) instanceof TypeVar variable && !variable.isPatternVariable())
                && Types.variablesIn(type).stream()
                        .allMatch(each -> !each.isPatternVariable() || ownerOf(each) != null);
    }

    /** The instantiation behind an instance that some type has named; null if its class is not defined. */
    @Nullable
    ClassType writtenOf(String instanceName) {
        ClassType written = instances.get(instanceName);
        return written != null && classes.containsKey(written.name()) ? written : null;
    }

    /** Changes with each definition. */
    int version() {
        return version;
    }
}
