package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Indy;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.template.Markers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Makes the code that the weaver copies, the templates and their lambdas that hold sites, valid in
 * any package and in a class file as old as Java 8's. Catch types and the types of those lambdas
 * can't go behind an accessor; the weaver sees to them for each target.
 */
final class TemplateExporter {
    private static final String CONTEXT = Descriptors.ofClass(Markers.CONTEXT);

    private final OpenClass aspectClass;
    private final Visibility visibility;
    private final Accessors accessors;
    private final Map<String, MethodInfo> unexported = new HashMap<>();

    TemplateExporter(OpenClass aspectClass, Visibility visibility) {
        this.aspectClass = aspectClass;
        this.visibility = visibility;
        this.accessors = new Accessors(aspectClass);
        // Neither templates nor lambdas are overloaded.
        aspectClass.methods().forEach(method -> unexported.put(method.getName(), method));
    }

    void export(Aspect aspect) {
        aspectClass.makePublic();
        for (Rule rule : aspect.rules()) {
            String template = rule.declaration().template();
            if (template != null) {
                export(template);
            }
        }
    }

    private void export(String name) {
        MethodInfo method = unexported.remove(name);
        if (method == null) {
            return;
        }
        method.setAccessFlags((method.getAccessFlags() & ~Flags.ACCESS) | Flags.PUBLIC | Flags.SYNTHETIC);
        Body body = aspectClass.code(method);
        List<Instruction> code = new ArrayList<>();
        for (Instruction instruction : body.instructions()) {
            String lambda = instruction instanceof Indy indy ? copiedLambda(indy) : null;
            if (lambda != null) {
                export(lambda);
            }
            code.add(lambda != null || worksAnywhere(instruction) ? instruction : accessors.callFor(instruction));
        }
        aspectClass.replaceCode(
                method,
                new Body(Creations.useFactories(code, visibility, accessors), body.handlers(), body.variables()));
    }

    /**
     * The method of a lambda that captures the context. A serialisable one stays in the aspect, the
     * only class that could deserialise it.
     */
    private static @Nullable String copiedLambda(Indy indy) {
        PoolConstant.Handle body = indy.lambdaBody();
        return body != null
                        && !indy.isSerialisable()
                        && Descriptors.parameters(indy.descriptor()).contains(CONTEXT)
                ? body.name()
                : null;
    }

    /** Creations count as working: {@link Creations} sees to them. */
    private boolean worksAnywhere(Instruction instruction) {
        if (instruction instanceof MemberOp use) {
            boolean isMarker = use.owner().equals(aspectClass.name()) && Markers.marker(use.name()) != null;
            return isMarker || Creations.isConstructor(use) || visibility.isPublic(use);
        }
        if (instruction instanceof Instruction.TypeOp op) {
            return op.opcode() == Opcode.NEW || visibility.isPublic(op.name());
        }
        if (instruction instanceof Instruction.MultiArray array) {
            return visibility.isPublic(array.descriptor());
        }
        if (instruction instanceof Instruction.Ldc ldc) {
            return ldc.constant() instanceof PoolConstant.Literal
                    || (ldc.constant() instanceof PoolConstant.ClassRef type && visibility.isPublic(type.name()));
        }
        if (instruction instanceof Indy indy) {
            return indy.bootstrap().method().owner().equals("java/lang/invoke/StringConcatFactory")
                    && visibility.isPublicMethodType(indy.descriptor());
        }
        return true;
    }
}
