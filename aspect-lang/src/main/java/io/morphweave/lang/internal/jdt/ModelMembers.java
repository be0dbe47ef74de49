package io.morphweave.lang.internal.jdt;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.env.IBinaryField;
import org.eclipse.jdt.internal.compiler.env.IBinaryMethod;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.SyntheticMethodBinding;
import org.jspecify.annotations.Nullable;

/** Lists the members that a class's author wrote or the language implies: fields, then methods. */
final class ModelMembers {
    private static final String ADDED = "io/morphweave/runtime/internal/Added";
    private static final int JVM_FLAGS = 0xFFFF;

    /** A place after all that is written. */
    private static final int IMPLIED = Integer.MAX_VALUE / 2;

    private record Placed(int place, Member member) {}

    private final ModelTypes types;
    private final ModelAnnotations annotations;

    ModelMembers(ModelTypes types, ModelAnnotations annotations) {
        this.types = types;
        this.annotations = annotations;
    }

    /** Ecj sorts members by name, so their order is taken from the class file or else the source. */
    List<Member> of(ReferenceBinding type, @Nullable ClassFileReader file) {
        String owner = ModelTypes.nameOf(type);
        Map<String, Integer> places = file == null ? Map.of() : placesIn(file);
        CompilerOptions options = type.getPackage().environment.globalOptions;
        List<Placed> found = new ArrayList<>();
        for (FieldBinding field : type.fields()) {
            if (field.type != null && !PreviewReporter.isDisabled(field.binaryPreviewAnnotation, options)) {
                Member member = field(owner, field);
                found.add(new Placed(places.getOrDefault(member.name() + member.descriptor(), placeOf(field)), member));
            }
        }
        for (MethodBinding method : type.methods()) {
            if (method.selector[0] != '<'
                    && !method.isBridge()
                    && !PreviewReporter.isDisabled(method.binaryPreviewAnnotation, options)
                    && !Member.checksContract(new String(method.selector))) {
                Member member = method(owner, method);
                found.add(
                        new Placed(places.getOrDefault(member.name() + member.descriptor(), placeOf(method)), member));
            }
        }
        found.sort(Comparator.comparing((Placed placed) -> placed.member().isMethod())
                .thenComparingInt(Placed::place));
        return found.stream()
                .map(Placed::member)
                .filter(member -> !member.is(Flags.SYNTHETIC) && !(file != null && isAdded(member)))
                .toList();
    }

    private Member field(String owner, FieldBinding field) {
        return new Member(
                Member.Kind.FIELD,
                owner,
                new String(field.name),
                new String(field.type.erasure().signature()),
                field.modifiers & JVM_FLAGS,
                new Lazy<>(() -> Signature.ofField(types.inHeaderOf(owner, field.type))),
                new Lazy<>(() -> annotations.of(field.getAnnotations())),
                null);
    }

    private Member method(String owner, MethodBinding method) {
        Annotation.Value defaultValue = method.declaringClass.isAnnotationType()
                ? annotations.value(method.getDefaultValue(), method.returnType)
                : null;
        return new Member(
                Member.Kind.METHOD,
                owner,
                new String(method.selector),
                ModelTypes.descriptorOf(method),
                method.modifiers & JVM_FLAGS,
                new Lazy<>(() -> types.signatureOf(method)),
                new Lazy<>(() -> annotations.of(method.getAnnotations())),
                defaultValue);
    }

    private static boolean isAdded(Member member) {
        return Originals.isOverload(member.descriptor())
                || member.annotations().stream()
                        .anyMatch(annotation -> annotation.name().equals(ADDED));
    }

    /** Ecj writes the fields of a record's components after its static fields. */
    private static int placeOf(FieldBinding field) {
        return field.declaringClass.isRecord() && !field.isStatic() ? IMPLIED + field.id : field.id;
    }

    /** What the language implies, such as an enum's {@code values}, comes last. */
    private static int placeOf(MethodBinding method) {
        if (method instanceof SyntheticMethodBinding implied) {
            return IMPLIED + implied.index;
        }
        AbstractMethodDeclaration declaration = method.sourceMethod();
        return declaration == null ? Integer.MAX_VALUE : declaration.sourceStart;
    }

    private static Map<String, Integer> placesIn(ClassFileReader file) {
        Map<String, Integer> places = new HashMap<>();
        for (IBinaryField field : Objects.requireNonNullElse(file.getFields(), new IBinaryField[0])) {
            places.put(new String(field.getName()) + new String(field.getTypeName()), places.size());
        }
        for (IBinaryMethod method : Objects.requireNonNullElse(file.getMethods(), new IBinaryMethod[0])) {
            places.put(new String(method.getSelector()) + new String(method.getMethodDescriptor()), places.size());
        }
        return places;
    }
}
