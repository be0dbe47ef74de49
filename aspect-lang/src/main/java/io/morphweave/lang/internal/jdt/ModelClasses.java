package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Constructor;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Lazy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.lookup.BinaryTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Describes the classes of one run as their class files do, or will. */
final class ModelClasses implements ClassSource {
    private static final int CLASS_FLAGS = Flags.PUBLIC
            | Flags.FINAL
            | Flags.INTERFACE
            | Flags.ABSTRACT
            | Flags.SYNTHETIC
            | Flags.ANNOTATION
            | Flags.ENUM;

    private final Map<String, ReferenceBinding> sourceClasses = new HashMap<>();
    private final LiveCompiler compiler;
    private final LookupEnvironment environment;
    private final Libraries libraries;
    private final ModelTypes types;
    private final ModelAnnotations annotations;
    private final ModelMembers members;

    ModelClasses(LiveCompiler compiler, Libraries libraries, ModelTypes types) {
        this.compiler = compiler;
        this.environment = compiler.lookupEnvironment;
        this.libraries = libraries;
        this.types = types;
        this.annotations = new ModelAnnotations(types);
        this.members = new ModelMembers(types, annotations);
    }

    /** Local classes are among them once the unit's bodies are resolved. */
    void addClassesOf(EcjRun.Unit unit) {
        if (unit.ast().scope != null) {
            each(unit.ast().scope.topLevelTypes).forEach(this::index);
            unit.ast().localTypes.values().forEach(this::index);
        }
    }

    @Override
    public @Nullable ClassDef find(String name) {
        ReferenceBinding type = bindingOf(name);
        return type == null
                ? null
                : describe(name, type, sourceClasses.containsKey(name) ? null : libraries.find(name));
    }

    @Override
    public List<Constructor> constructors(String name) {
        return Stream.ofNullable(bindingOf(name))
                .flatMap(type -> Arrays.stream(type.methods()))
                .filter(method -> method.isConstructor() && !method.isSynthetic())
                .map(method -> new Constructor(
                        (method.modifiers & Flags.ACCESS) | (method.isVarargs() ? Flags.VARARGS : 0),
                        types.signatureOf(method)))
                .toList();
    }

    @Override
    public boolean isRestricted(String name) {
        ReferenceBinding type = bindingOf(name);
        return type != null && (type.isPrivate() || type.isProtected());
    }

    Stream<ReferenceBinding> memberClassesOf(String name) {
        return Stream.ofNullable(bindingOf(name)).flatMap(type -> each(type.memberTypes()));
    }

    @Nullable
    ReferenceBinding bindingOf(String name) {
        String topLevel =
                sourceClasses.containsKey(name) ? null : libraries.signatures().topLevelOf(name);
        if (topLevel != null) {
            if (environment.getType(CharOperation.splitOn('/', topLevel.toCharArray()))
                    instanceof SourceTypeBinding declared) {
                index(declared);
            }
            return sourceClasses.get(name);
        }
        ReferenceBinding source = sourceClasses.get(name);
        if (source != null || libraries.find(name) == null) {
            return source;
        }
        ReferenceBinding binary = environment.getType(CharOperation.splitOn('/', name.toCharArray()));
        // Ecj objects to the binary name of a nested class, but finds the class all the same.
        TypeBinding found = binary == null ? null : binary.closestMatch();
        return found instanceof BinaryTypeBinding binding ? binding : null;
    }

    private void index(ReferenceBinding type) {
        sourceClasses.putIfAbsent(ModelTypes.nameOf(type), type);
        each(type.memberTypes()).forEach(this::index);
    }

    /** Ecj leaves these arrays unset for local classes and for classes in error. */
    private static Stream<ReferenceBinding> each(ReferenceBinding @Nullable [] types) {
        return types == null ? Stream.empty() : Arrays.stream(types);
    }

    private ClassDef describe(String name, ReferenceBinding type, @Nullable ClassFileReader file) {
        ReferenceBinding outer = ModelTypes.enclosingInstanceOf(type);
        return new ClassDef(
                name,
                (type.modifiers & CLASS_FLAGS) | (type.isProtected() ? Flags.PUBLIC : 0),
                type.isAnonymousType() ? "" : new String(type.sourceName()),
                outer == null ? null : ModelTypes.nameOf(outer),
                types.variables(type.typeVariables()),
                superclassOf(name, type),
                compiler.writtenInterfaces(type).map(types::classType).toList(),
                each(type.permittedTypes()).map(ModelTypes::nameOf).toList(),
                new Lazy<>(() -> annotations.of(type.getAnnotations())),
                new Lazy<>(() -> members.of(type, file)));
    }

    private @Nullable ClassType superclassOf(String name, ReferenceBinding type) {
        if (name.equals(ClassType.OBJECT.name())) {
            return null;
        }
        ReferenceBinding superclass = type.superclass();
        return superclass == null ? ClassType.OBJECT : types.classType(superclass);
    }
}
