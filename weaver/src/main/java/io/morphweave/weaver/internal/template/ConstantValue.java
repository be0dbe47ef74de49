package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.Opcode;

/**
 * A constant of the match: a name, a class literal or the value of an annotation's element.
 *
 * @param type the descriptor of the value
 * @param result that of what the code pushes: {@code Object} where it may not name the type
 */
record ConstantValue(
        Annotation.Value value, String type, @Override String result) implements Action {
    private static final String CLASS = "Ljava/lang/Class;";
    private static final String STRING = ClassType.STRING.descriptor();
    private static final String OBJECTS = "[" + Descriptors.OBJECT;
    private static final List<Shape> NO_RECEIVER = List.of(Shape.NOTHING);

    @Override
    public List<Shape> operands() {
        return NO_RECEIVER;
    }

    @Override
    public void emit(Emitter out) {
        push(value, type, out);
    }

    static void pushClass(String type, Emitter out) {
        Assembler code = out.code();
        Primitive primitive = Primitive.of(type.charAt(0));
        if (primitive != null) {
            code.member(Opcode.GETSTATIC, primitive.box().name(), "TYPE", CLASS);
            return;
        }
        ClassLiterals.push(type, out.host().file(), out.host().canAccess(type), code);
    }

    private static void push(Annotation.Value value, String type, Emitter out) {
        if (type.charAt(0) == '[') {
            pushArray(
                    value instanceof Annotation.Array array ? array.elements() : List.of(value),
                    type.substring(1),
                    out);
        } else if (value instanceof Annotation.Constant constant) {
            pushLiteral(constant.value(), out.code());
        } else if (value instanceof Annotation.ClassLiteral literal) {
            pushClass(literal.type().descriptor(), out);
        } else if (value instanceof Annotation.EnumConstant constant) {
            pushEnum(constant.constant(), type, out);
        } else if (value instanceof Annotation.Nested nested) {
            pushAnnotation(nested.annotation(), type, out);
        } else {
            throw new DiagnosticException(
                    Code.BAD_INPUT,
                    "an annotation in " + out.host().definition() + " holds an array where its interface declares "
                            + Types.ofDescriptor(type));
        }
    }

    private static void pushLiteral(Object value, Assembler code) {
        if (value instanceof Boolean truth) {
            code.push(truth ? 1 : 0);
        } else if (value instanceof Character character) {
            code.push(character.charValue());
        } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            code.push(((Number) value).intValue());
        } else {
            code.add(new Instruction.Ldc(new PoolConstant.Literal(value)));
        }
    }

    private static void pushEnum(String constant, String type, Emitter out) {
        if (out.host().canAccess(type)) {
            out.code().member(Opcode.GETSTATIC, Descriptors.internalName(type), constant, type);
        } else {
            pushClass(type, out);
            out.code().push(constant);
            out.code()
                    .member(
                            Opcode.INVOKESTATIC,
                            "java/lang/Enum",
                            "valueOf",
                            "(" + CLASS + STRING + ")Ljava/lang/Enum;");
        }
    }

    private static void pushArray(List<Annotation.Value> elements, String component, Emitter out) {
        Assembler code = out.code();
        boolean isNameable = out.host().canAccess(component);
        if (!isNameable) {
            pushClass(component, out);
        }
        code.push(elements.size());
        code.newArray(out.host().nameable(component));
        for (int i = 0; i < elements.size(); i++) {
            code.op(Opcode.DUP);
            code.push(i);
            push(elements.get(i), component, out);
            code.storeElement(component);
        }
        if (!isNameable) {
            code.member(Opcode.INVOKESTATIC, Actions.OPERATIONS, "arrayOf", "(" + CLASS + OBJECTS + ")" + OBJECTS);
        }
    }

    private static void pushAnnotation(Annotation annotation, String type, Emitter out) {
        ClassDef definition = out.host().universe().find(annotation.name());
        if (definition == null) {
            throw new DiagnosticException(
                    Code.NOT_WOVEN, "@" + ClassType.of(annotation.name()) + " is not on the class path");
        }
        Map<String, ConstantValue> elements = new LinkedHashMap<>();
        for (Member member : definition.members()) {
            Annotation.Value value = annotation.values().getOrDefault(member.name(), member.defaultValue());
            if (member.isMethod() && value != null) {
                String elementType = Descriptors.result(member.descriptor());
                elements.put(member.name(), new ConstantValue(value, elementType, elementType));
            }
        }
        Assembler code = out.code();
        pushClass(type, out);
        code.push(2 * elements.size());
        code.newArray(Descriptors.OBJECT);
        int next = 0;
        for (Map.Entry<String, ConstantValue> element : elements.entrySet()) {
            code.op(Opcode.DUP);
            code.push(next++);
            code.push(element.getKey());
            code.op(Opcode.AASTORE);
            code.op(Opcode.DUP);
            code.push(next++);
            element.getValue().emit(out);
            code.box(element.getValue().type());
            code.op(Opcode.AASTORE);
        }
        code.member(
                Opcode.INVOKESTATIC,
                "io/morphweave/runtime/internal/AnnotationProxy",
                "of",
                "(" + CLASS + OBJECTS + ")" + Descriptors.OBJECT);
        code.unbox(out.host().nameable(type));
    }
}
