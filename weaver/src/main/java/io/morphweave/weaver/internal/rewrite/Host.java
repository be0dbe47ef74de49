package io.morphweave.weaver.internal.rewrite;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.BodyOverload;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Deserialiser;
import io.morphweave.weaver.internal.template.Specialiser;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.ConstPool;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import javassist.bytecode.SignatureAttribute;
import org.jspecify.annotations.Nullable;

/** The class being rewritten. It refuses a member that clashes or does not fit, and says whose it is. */
final class Host {
    private static final int MAX_COUNT = 0xFFFF;
    private static final String ADDED = "Lio/morphweave/runtime/internal/Added;";

    private final ClassFile file;
    private final ClassDef definition;
    private final Universe universe;
    private final Specialiser specialiser;
    private final Map<String, List<MethodInfo>> overloads = new HashMap<>();
    private final Set<String> fields = new HashSet<>();
    private int indexedMethods;
    private int indexedFields;
    private @Nullable Match cause;

    /** The member that is being written; empty for the class itself, and null at a site. */
    private @Nullable String subject;

    Host(ClassFile file, ClassDef definition, Universe universe, Specialiser specialiser) {
        this.file = file;
        this.definition = definition;
        this.universe = universe;
        this.specialiser = specialiser;
    }

    ClassFile file() {
        return file;
    }

    ConstPool pool() {
        return file.getConstPool();
    }

    ClassDef definition() {
        return definition;
    }

    String name() {
        return definition.name();
    }

    Universe universe() {
        return universe;
    }

    /** Says which declaration and member the following errors are about. */
    void workOn(Match match, String member) {
        cause = match;
        subject = member;
    }

    /** Says that the following errors are about this declaration, which concerns no member. */
    void workOnClass(Match match) {
        cause = match;
        subject = "";
    }

    /** Says that the following errors are about this advice on a call or field access. */
    void workOnSite(Match match) {
        cause = match;
        subject = null;
    }

    @Nullable
    MethodInfo method(String name, String descriptor) {
        indexNewMembers();
        List<MethodInfo> namesakes = overloads.get(name);
        if (namesakes != null) {
            for (MethodInfo method : namesakes) {
                if (method.getDescriptor().equals(descriptor)) {
                    return method;
                }
            }
        }
        return null;
    }

    boolean hasField(String name) {
        indexNewMembers();
        return fields.contains(name);
    }

    /** The specialiser adds members too, so the index follows the file, where members are only ever appended. */
    private void indexNewMembers() {
        while (indexedMethods < file.getMethods().size()) {
            MethodInfo method = file.getMethods().get(indexedMethods++);
            List<MethodInfo> namesakes = overloads.get(method.getName());
            if (namesakes == null) {
                namesakes = new ArrayList<>(1);
                overloads.put(method.getName(), namesakes);
            }
            namesakes.add(method);
        }
        while (indexedFields < file.getFields().size()) {
            fields.add(file.getFields().get(indexedFields++).getName());
        }
    }

    /** The match's body as the code of a method of this class. */
    CodeAttribute specialise(Match match, String descriptor, int flags, @Nullable MethodInfo next) {
        try {
            return specialiser.body(match, descriptor, (flags & Flags.STATIC) != 0, next);
        } catch (DiagnosticException e) {
            throw blamed(e);
        }
    }

    /** The match's body as the new code of a method that this class declares. */
    CodeAttribute specialiseInPlace(Match match, String descriptor, int flags, MethodInfo next) {
        try {
            return specialiser.replacement(match, descriptor, (flags & Flags.STATIC) != 0, next);
        } catch (DiagnosticException e) {
            throw blamed(e);
        }
    }

    /** The match's body as the code of a static method whose first parameter is the receiver. */
    CodeAttribute specialiseWithReceiver(Match match, String descriptor, MethodInfo next) {
        try {
            return specialiser.staticCopy(match, descriptor, next);
        } catch (DiagnosticException e) {
            throw blamed(e);
        }
    }

    /** Has the code of aspects call the overload in place of the bridge to it. */
    void bypass(String bridge, BodyOverload overload) {
        specialiser.bypass(bridge, overload);
    }

    Body withoutBridges(Body body) {
        return specialiser.withoutBridges(body);
    }

    /** Gives a member the annotations of the add that it comes from. */
    void annotate(Match match, List<AttributeInfo> member) {
        specialiser.annotate(match, member);
    }

    void dropAnnotations(Match match, String kind) {
        specialiser.dropAnnotations(match, kind);
    }

    /** The descriptor for a helper that would otherwise have this one. */
    String withoutOptionalTypes(String descriptor) {
        return specialiser.optionalTypes().eraseAll(descriptor);
    }

    Deserialiser deserialiser() {
        return specialiser.deserialiser();
    }

    /** How many bodies so far only throw an error of the weave. */
    int deferredErrors() {
        return specialiser.deferredErrors();
    }

    int constantOf(Instruction instruction) {
        return specialiser.writer().constantOf(instruction);
    }

    CodeAttribute encode(Body body, String name, String descriptor, int flags) {
        try {
            return specialiser.writer().write(body, name, descriptor, (flags & Flags.STATIC) != 0);
        } catch (DiagnosticException e) {
            throw blamed(e);
        }
    }

    MethodInfo addMethod(int flags, String name, String descriptor, Assembler code) {
        try {
            return addMethod(
                    flags,
                    name,
                    descriptor,
                    specialiser.write(code.body(), name, descriptor, (flags & Flags.STATIC) != 0));
        } catch (DiagnosticException e) {
            throw blamed(e);
        }
    }

    MethodInfo addMethod(int flags, String name, String descriptor, CodeAttribute code) {
        MethodInfo method = new MethodInfo(pool(), name, descriptor);
        if (method(name, descriptor) != null) {
            throw nameTaken(name, definition.name());
        }
        method.setAccessFlags(flags);
        method.getAttributes().add(code);
        if (!Originals.isOverload(descriptor)) {
            mark(flags, method.getAttributes());
        }
        file.addMethod2(method);
        requireWithinLimits();
        return method;
    }

    FieldInfo addField(int flags, String name, String descriptor, @Nullable String signature) {
        if (hasField(name)) {
            throw nameTaken(name, definition.name());
        }
        FieldInfo field = new FieldInfo(pool(), name, descriptor);
        field.setAccessFlags(flags);
        if (signature != null) {
            field.getAttributes().add(new SignatureAttribute(pool(), signature));
        }
        mark(flags, field.getAttributes());
        file.addField2(field);
        return field;
    }

    /** Gives the method new code and keeps the order of its attributes. */
    static void replaceCode(MethodInfo method, CodeAttribute code) {
        List<AttributeInfo> attributes = method.getAttributes();
        attributes.set(attributes.indexOf(method.getCodeAttribute()), code);
    }

    /** A call of a private or static method of this class. */
    Instruction.MemberOp call(int flags, String name, String descriptor) {
        int opcode = (flags & Flags.STATIC) != 0 ? Opcode.INVOKESTATIC : Opcode.INVOKESPECIAL;
        return new Instruction.MemberOp(opcode, name(), name, descriptor, definition.isInterface());
    }

    /** Whether this class may cast to the type with this descriptor. */
    boolean canAccess(String type) {
        return specialiser.canAccess(type);
    }

    void finish() {
        try {
            specialiser.finish();
        } catch (DiagnosticException e) {
            throw blamed(e);
        }
    }

    void requireWithinLimits() {
        if (pool().getSize() > MAX_COUNT) {
            throw tooLarge("more than the " + MAX_COUNT + " constants that the JVM allows a class");
        }
        if (file.getMethods().size() > MAX_COUNT || file.getFields().size() > MAX_COUNT) {
            throw tooLarge("more than the " + MAX_COUNT + " methods or fields that the JVM allows a class");
        }
    }

    DiagnosticException tooLarge(String need) {
        return error(Code.TOO_LARGE, definition + " would need " + need);
    }

    DiagnosticException nameTaken(String member, String owner) {
        return error(Code.NAME_TAKEN, owner.replace('/', '.') + " already has a member named " + member);
    }

    DiagnosticException error(Code code, String reason) {
        if (cause == null) {
            return new DiagnosticException(code, reason);
        }
        String place = subject == null ? ", where it uses " + cause.member() : subject.isEmpty() ? "" : "." + subject;
        String message = "cannot weave aspect " + cause.rule().aspect() + " into " + definition + place + ": " + reason;
        return new DiagnosticException(
                Diagnostic.error(code, cause.declaration().position(), message));
    }

    private DiagnosticException blamed(DiagnosticException e) {
        Diagnostic diagnostic = e.diagnostic();
        return diagnostic.code() == Code.TOO_LARGE && diagnostic.position() == null
                ? error(Code.TOO_LARGE, diagnostic.message())
                : e;
    }

    /** Keeps patterns from matching the member, as they already pass over synthetic ones and the overloads with bodies. */
    private void mark(int flags, List<AttributeInfo> attributes) {
        if ((flags & Flags.SYNTHETIC) == 0) {
            ByteBuffer annotations = ByteBuffer.allocate(6).putChar((char) 1).putChar((char) pool().addUtf8Info(ADDED));
            attributes.add(new AnnotationsAttribute(pool(), AnnotationsAttribute.invisibleTag, annotations.array()));
        }
    }
}
