package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.Instantiation;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.MemberUses;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.seal.Family;
import io.morphweave.weaver.internal.seal.OpenClass;
import io.morphweave.weaver.internal.template.Markers;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.EnclosingMethodAttribute;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/** Copies a pattern class and the classes inside it for one instance. The copies still hold templates and stubs. */
final class Cloner {
    private final Instantiation instance;
    private final Family family;
    private final Renaming renaming;
    private final Universe universe;
    private final String pattern;
    private final String name;
    private final Set<String> clashing = new HashSet<>();

    Cloner(Instantiation instance, Family family, Renaming renaming, Universe universe) {
        this.instance = instance;
        this.family = family;
        this.renaming = renaming;
        this.universe = universe;
        this.pattern = instance.pattern().members().name();
        this.name = instance.definition().name();
    }

    /** The copies by name. */
    Map<String, byte[]> run(Function<String, byte @Nullable []> classBytes) {
        Map<String, byte[]> copies = new TreeMap<>();
        for (String original : family.copiedClasses()) {
            byte[] bytes = Objects.requireNonNull(classBytes.apply(original));
            OpenClass copy = new OpenClass(renaming.ofClassFile(bytes));
            if (original.equals(pattern)) {
                ClassHeaders.dropShared(copy.file(), family, pattern, OpenClass.parse(bytes));
                ClassHeaders.setSupertypes(copy.file(), instance.definition(), universe::find);
                renameClashing(copy.file());
            }
            copy.file().removeAttribute(Markers.SITES_ATTRIBUTE);
            for (MethodInfo method : copy.methods()) {
                copy.edit(method, body -> redirect(method, body));
            }
            if (original.equals(pattern)) {
                new Constructors(instance, copy, renaming, universe).run();
                GeneratedFields.initialiseClass(instance, copy, family);
            }
            renest(OpenClass.parse(bytes), copy.file());
            copies.put(copy.name(), copy.toBytes());
        }
        return copies;
    }

    /** A private method would hide an inherited one of its name from callers, or meet a generated one. */
    private void renameClashing(ClassFile file) {
        Set<String> taken = new HashSet<>();
        instance.methods().forEach(method -> taken.add(method.name()));
        for (ClassType supertype : instance.definition().supertypes()) {
            universe.members(supertype, Member.Kind.METHOD).stream()
                    .filter(member -> !member.is(Flags.PRIVATE))
                    .forEach(member -> taken.add(member.name()));
        }
        for (MethodInfo method : file.getMethods()) {
            if ((method.getAccessFlags() & Flags.PRIVATE) != 0 && taken.contains(method.getName())) {
                clashing.add(method.getName() + method.getDescriptor());
                method.setName(methodName(method.getName(), method.getDescriptor()));
            }
        }
    }

    private String methodName(String written, String descriptor) {
        return clashing.contains(written + descriptor) ? written + "$private" : written;
    }

    private Body redirect(MethodInfo method, Body body) {
        Body result = MemberUses.replace(body, this::redirect);
        boolean comparesNames = method.getName().equals("$deserializeLambda$");
        result.instructions()
                .replaceAll(instruction -> instruction instanceof Instruction.Ldc ldc
                        ? new Instruction.Ldc(redirect(ldc.constant(), comparesNames))
                        : instruction);
        return result;
    }

    private MemberOp redirect(MemberOp use) {
        if (!use.owner().equals(name)) {
            return use;
        }
        boolean isShared = family.isShared(pattern, use.name(), use.descriptor());
        return new MemberOp(
                use.opcode(),
                isShared ? pattern : name,
                methodName(use.name(), use.descriptor()),
                use.descriptor(),
                use.isInterface());
    }

    /** The class literal stays the pattern class's, which is the lock of its static synchronized methods. */
    private PoolConstant redirect(PoolConstant constant, boolean comparesNames) {
        if (constant instanceof PoolConstant.ClassRef type && type.name().equals(name)) {
            return new PoolConstant.ClassRef(pattern);
        }
        return comparesNames
                        && constant instanceof PoolConstant.Literal literal
                        && literal.value() instanceof String text
                ? new PoolConstant.Literal(renaming.ofSignature(renaming.ofClass(text)))
                : constant;
    }

    /** The copies are a nest of their own, and a static nested class still belongs to the pattern class. */
    private void renest(ClassFile original, ClassFile copy) {
        ConstPool pool = copy.getConstPool();
        if (original.getAttribute(InnerClassesAttribute.tag) instanceof InnerClassesAttribute rows) {
            InnerClassesAttribute table = (InnerClassesAttribute) copy.getAttribute(InnerClassesAttribute.tag);
            for (int row = 0; row < rows.tableLength(); row++) {
                String inner = rows.innerClass(row).replace('.', '/');
                if (pattern.replace('/', '.').equals(rows.outerClass(row))
                        && renaming.ofClass(inner).equals(inner)) {
                    table.setOuterClassIndex(row, pool.addClassInfo(rows.outerClass(row)));
                }
            }
        }
        if (copy.getAttribute(EnclosingMethodAttribute.tag) instanceof EnclosingMethodAttribute around
                && around.methodIndex() != 0
                && around.className().replace('.', '/').equals(name)) {
            String descriptor = around.methodDescriptor();
            copy.addAttribute(new EnclosingMethodAttribute(
                    pool, around.className(), methodName(around.methodName(), descriptor), descriptor));
        }
        AttributeInfo nest = copy.getAttribute("NestMembers");
        if (nest != null) {
            List<String> members = family.copiedClasses().stream()
                    .filter(member -> !member.equals(pattern))
                    .toList();
            ByteBuffer table = ByteBuffer.allocate(2 + 2 * members.size()).putChar((char) members.size());
            members.forEach(member -> table.putChar((char) pool.addClassInfo(renaming.ofClass(member))));
            nest.set(table.array());
        }
    }
}
