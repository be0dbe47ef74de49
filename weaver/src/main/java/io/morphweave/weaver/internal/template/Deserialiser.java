package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.CodeWriter;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Lets a class read back the serialised lambdas that run its helpers, of which the compiler's code knows nothing. */
public final class Deserialiser {
    /** The method in which a compiler makes a class's serialised lambdas again. */
    public static final String METHOD = "$deserializeLambda$";

    private static final String LAMBDA = "java/lang/invoke/SerializedLambda";
    private static final String FORM = Descriptors.ofClass(LAMBDA);
    private static final String DESCRIPTOR = "(" + FORM + ")" + Descriptors.OBJECT;
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";
    private static final String NAME = "getImplMethodName";
    private static final String REFUSAL = "java/lang/IllegalArgumentException";

    private final ClassFile file;

    /** What to do first with a serial form, by what its getters must give. */
    private final Map<Map<String, String>, Assembler> cases = new LinkedHashMap<>();

    Deserialiser(ClassFile file) {
        this.file = file;
    }

    /** Hands an advised method reference to the compiler's code as a reference to the method that was written. */
    public void addReference(String helper, PoolConstant.Handle written) {
        Assembler code = new Assembler();
        code.load(FORM, 0);
        code.member(Opcode.INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + LOOKUP);
        code.add(new Instruction.Ldc(written));
        code.member(
                Opcode.INVOKESTATIC,
                "io/morphweave/runtime/internal/SerialForms",
                "asWritten",
                "(" + FORM + LOOKUP + "Ljava/lang/invoke/MethodHandle;)" + FORM);
        code.store(FORM, 0);
        cases.putIfAbsent(Map.of(NAME, helper), code);
    }

    /** Makes a context again, which the name of its dispatcher identifies. */
    void addContext(Instruction.Indy creation) {
        cases.put(Map.of(NAME, Objects.requireNonNull(creation.lambdaBody()).name()), recreate(creation));
    }

    /** Adds the references whose methods have been moved or renamed since the compiler's code was written. */
    public void addMovedReferences() {
        MethodInfo method = compiled();
        List<Instruction> code =
                method == null ? List.of() : new CodeReader(file).read(method).instructions();
        for (Instruction instruction : code) {
            if (instruction instanceof Instruction.Indy creation && creation.isSerialisable()) {
                PoolConstant.Handle body = Objects.requireNonNull(creation.lambdaBody());
                if (!code.containsAll(List.of(loadOf(body.owner()), loadOf(body.name())))) {
                    cases.put(formOf(creation, body), recreate(creation));
                }
            }
        }
    }

    void write(CodeWriter writer) {
        if (cases.isEmpty()) {
            return;
        }
        MethodInfo method = compiled();
        if (method == null) {
            file.addMethod2(writer.method(
                    Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC, METHOD, DESCRIPTOR, withCases(refusal())));
        } else {
            Body body = withCases(new CodeReader(file).read(method));
            List<AttributeInfo> attributes = method.getAttributes();
            attributes.set(attributes.indexOf(method.getCodeAttribute()), writer.write(body, METHOD, DESCRIPTOR, true));
        }
    }

    private @Nullable MethodInfo compiled() {
        for (MethodInfo method : file.getMethods()) {
            if (method.getName().equals(METHOD) && method.getDescriptor().equals(DESCRIPTOR)) {
                return method;
            }
        }
        return null;
    }

    private static Instruction loadOf(String text) {
        return new Instruction.Ldc(new PoolConstant.Literal(text));
    }

    private static Map<String, String> formOf(Instruction.Indy creation, PoolConstant.Handle body) {
        PoolConstant instantiated = creation.bootstrap().arguments().get(Instruction.Indy.INSTANTIATED_TYPE_ARGUMENT);
        return new TreeMap<>(Map.of(
                NAME,
                body.name(),
                "getImplClass",
                body.owner(),
                "getImplMethodSignature",
                body.descriptor(),
                "getFunctionalInterfaceClass",
                Descriptors.internalName(Descriptors.result(creation.descriptor())),
                "getInstantiatedMethodType",
                ((PoolConstant.MethodType) instantiated).descriptor()));
    }

    private static Assembler recreate(Instruction.Indy creation) {
        Assembler code = new Assembler();
        List<String> captured = Descriptors.parameters(creation.descriptor());
        for (int i = 0; i < captured.size(); i++) {
            code.load(FORM, 0);
            code.push(i);
            code.member(Opcode.INVOKEVIRTUAL, LAMBDA, "getCapturedArg", "(I)" + Descriptors.OBJECT);
            code.unbox(captured.get(i));
        }
        code.add(creation);
        code.op(Opcode.ARETURN);
        return code;
    }

    private Body withCases(Body rest) {
        Assembler code = new Assembler();
        cases.forEach((form, action) -> {
            Instruction.Label other = new Instruction.Label();
            form.forEach((getter, text) -> {
                code.push(text);
                code.load(FORM, 0);
                code.member(Opcode.INVOKEVIRTUAL, LAMBDA, getter, "()" + ClassType.STRING.descriptor());
                code.member(Opcode.INVOKEVIRTUAL, ClassType.STRING.name(), "equals", "(" + Descriptors.OBJECT + ")Z");
                code.add(new Instruction.Jump(Opcode.IFEQ, other));
            });
            action.body().instructions().forEach(code::add);
            code.add(other);
            code.add(new Instruction.Frame(List.of(FrameType.of(FORM)), List.of()));
        });
        rest.instructions().addAll(0, code.body().instructions());
        return rest;
    }

    private static Body refusal() {
        Assembler code = new Assembler();
        code.type(Opcode.NEW, REFUSAL);
        code.op(Opcode.DUP);
        code.push("Invalid lambda deserialization");
        code.member(Opcode.INVOKESPECIAL, REFUSAL, MethodInfo.nameInit, "(" + ClassType.STRING.descriptor() + ")V");
        code.op(Opcode.ATHROW);
        return code.body();
    }
}
