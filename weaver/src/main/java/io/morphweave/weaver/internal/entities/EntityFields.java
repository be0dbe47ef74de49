package io.morphweave.weaver.internal.entities;

import io.morphweave.runtime.internal.EnhancedFields;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Indy;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.PoolConstant.Bootstrap;
import io.morphweave.weaver.internal.bytecode.PoolConstant.Handle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Has the code that one class gets use persistent fields so that Hibernate notices. An access that the enhancer will
 * rewrite stays an instruction, and any other is linked by {@link EnhancedFields}.
 */
public final class EntityFields {
    private static final Handle LINKER = new Handle(
            ConstPool.REF_invokeStatic,
            "io/morphweave/runtime/internal/EnhancedFields",
            "bootstrap",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                    + "Ljava/lang/invoke/MethodHandle;)Ljava/lang/invoke/CallSite;",
            false);

    private final ClassFile file;
    private final ClassDef host;
    private final Universe universe;

    public EntityFields(ClassFile file, ClassDef host, Universe universe) {
        this.file = file;
        this.host = host;
        this.universe = universe;
    }

    /** The access that an instruction makes, by itself or through the runtime; null if it uses no instance field. */
    public static @Nullable MemberOp accessOf(Instruction instruction) {
        if (instruction instanceof Indy indy && indy.bootstrap().method().equals(LINKER)) {
            Handle field = (Handle) indy.bootstrap().arguments().get(0);
            int opcode = field.kind() == ConstPool.REF_getField ? Opcode.GETFIELD : Opcode.PUTFIELD;
            return new MemberOp(opcode, field.owner(), field.name(), field.descriptor(), false);
        }
        return instruction instanceof MemberOp use && use.isField() && !use.isStatic() ? use : null;
    }

    /** The field access that the enhancer has turned into this call, or else the instruction itself. */
    public static MemberOp beforeEnhancement(MemberOp use) {
        if (use.opcode() != Opcode.INVOKEVIRTUAL || !use.name().startsWith(EnhancedFields.PREFIX)) {
            return use;
        }
        List<String> parameters = Descriptors.parameters(use.descriptor());
        if (use.name().startsWith(EnhancedFields.READER) && parameters.isEmpty()) {
            String field = use.name().substring(EnhancedFields.READER.length());
            return new MemberOp(Opcode.GETFIELD, use.owner(), field, Descriptors.result(use.descriptor()), false);
        } else if (use.name().startsWith(EnhancedFields.WRITER) && parameters.size() == 1) {
            String field = use.name().substring(EnhancedFields.WRITER.length());
            return new MemberOp(Opcode.PUTFIELD, use.owner(), field, parameters.get(0), false);
        }
        return use;
    }

    /** The field that an access resolves to, or null if it is generated or out of sight. */
    public @Nullable Member fieldOf(MemberOp access) {
        for (ClassDef type : lineage(access.owner())) {
            for (Member member : type.members()) {
                if (member.name().equals(access.name()) && member.descriptor().equals(access.descriptor())) {
                    return member;
                }
            }
        }
        return null;
    }

    /** As {@link #fieldOf}, but null unless Hibernate stores the field. */
    public @Nullable Member persistentFieldOf(MemberOp access) {
        Member field = access.owner().startsWith("java/") ? null : fieldOf(access);
        return field != null && Entities.isPersistent(field, Objects.requireNonNull(universe.find(field.owner())))
                ? field
                : null;
    }

    public Body track(Body body) {
        List<Instruction> code = new ArrayList<>(body.instructions().size());
        for (Instruction instruction : body.instructions()) {
            code.add(instruction instanceof MemberOp use && accessOf(use) != null ? track(use) : instruction);
        }
        return new Body(code, body.handlers(), body.variables());
    }

    private Instruction track(MemberOp access) {
        Member field = persistentFieldOf(access);
        if (field == null || (access.isWrite() && field.is(Flags.FINAL))) {
            return access;
        } else if (willBeRewritten(field) && canName(Descriptors.ofClass(field.owner()))) {
            // The enhancer knows an inherited field only by its declaring class.
            return new MemberOp(access.opcode(), field.owner(), field.name(), field.descriptor(), false);
        } else if (!canName(field.descriptor())) {
            return access;
        }
        int kind = access.isWrite() ? ConstPool.REF_putField : ConstPool.REF_getField;
        Handle direct = new Handle(kind, access.owner(), access.name(), access.descriptor(), false);
        return new Indy(access.name(), access.asStatic(access.owner()), new Bootstrap(LINKER, List.of(direct)));
    }

    /** The enhancer rewrites a class once: for its own fields, and in an entity for those of its mapped superclasses. */
    private boolean willBeRewritten(Member field) {
        for (MethodInfo method : file.getMethods()) {
            if (method.getName().startsWith(EnhancedFields.PREFIX)) {
                return false;
            }
        }
        if (field.owner().equals(host.name())) {
            return true;
        }
        ClassType above = host.superclass();
        for (ClassDef type : above != null && Entities.isEntity(host) ? lineage(above.name()) : List.<ClassDef>of()) {
            if (Entities.isEntity(type) || type.name().equals(field.owner())) {
                return Entities.isMappedSuperclass(type);
            }
        }
        return false;
    }

    private boolean canName(String descriptor) {
        String name = Descriptors.elementClass(descriptor);
        ClassDef type = name == null ? null : universe.find(name);
        return type == null
                || type.is(Flags.PUBLIC)
                || ClassDef.packageOf(type.name()).equals(ClassDef.packageOf(host.name()));
    }

    /** The class, then its superclasses, as far as they are in sight. */
    private List<ClassDef> lineage(String className) {
        List<ClassDef> classes = new ArrayList<>();
        ClassDef type = universe.find(className);
        while (type != null && !classes.contains(type)) {
            classes.add(type);
            ClassType above = type.superclass();
            type = above == null ? null : universe.find(above.name());
        }
        return classes;
    }
}
