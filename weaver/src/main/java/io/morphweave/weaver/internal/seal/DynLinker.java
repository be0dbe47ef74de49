package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.gradual.DynMarker;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Indy;
import io.morphweave.weaver.internal.bytecode.Instruction.Ldc;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.Instruction.Plain;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/** Turns the markers of operations on {@code dyn} values, in one method, into {@code invokedynamic}. */
final class DynLinker {
    private static final String HANDLES = "[Ljava/lang/invoke/MethodHandle;";
    private static final PoolConstant.Handle SITES = bootstrapIn("DynamicSites", HANDLES);
    private static final PoolConstant.Handle LATE_SITES = bootstrapIn("LateSites", "");
    private static final PoolConstant.Handle REFERENCES =
            bootstrapIn("MethodReference", "Ljava/lang/invoke/MethodType;" + HANDLES);

    private final OpenClass type;
    private final Universe universe;
    private final OldValues oldValues;
    private final DynExtensions extensions;
    private final List<Instruction> code;
    private final List<Instruction> out = new ArrayList<>();
    private List<String> operands = List.of();

    /** How many slots the write that belongs to the latest read has on the stack. */
    private int addressSize;

    private DynLinker(
            OpenClass type,
            List<Instruction> code,
            Map<String, OpenClass> classes,
            Universe universe,
            DynExtensions extensions) {
        this.type = type;
        this.extensions = extensions;
        this.code = code;
        this.universe = universe;
        this.oldValues = new OldValues(code, classes);
    }

    static void link(OpenClass type, Map<String, OpenClass> classes, Universe universe, DynExtensions extensions) {
        for (MethodInfo method : type.methods()) {
            type.edit(
                    method,
                    body -> new Body(
                            new DynLinker(type, body.instructions(), classes, universe, extensions).run(),
                            body.handlers(),
                            body.variables()));
        }
    }

    static boolean isMarker(Instruction instruction, String prefix) {
        return instruction instanceof MemberOp use
                && use.owner().equals(DynMarker.CLASS)
                && use.name().startsWith(prefix);
    }

    /** The index of the text that the marker of a result takes. Labels and lines may lie between them. */
    static int textBefore(List<Instruction> code, int marker) {
        int at = marker - 1;
        while (!(code.get(at) instanceof Ldc)) {
            at--;
        }
        return at;
    }

    static DynMarker markerIn(Instruction text) {
        return DynMarker.parse((String) ((PoolConstant.Literal) ((Ldc) text).constant()).value());
    }

    private List<Instruction> run() {
        for (int at = 0; at < code.size(); at++) {
            Instruction instruction = code.get(at);
            if (!isMarker(instruction, "")) {
                out.add(instruction);
            } else if (isMarker(instruction, DynMarker.OF)) {
                operands = Descriptors.parameters(((MemberOp) instruction).descriptor());
            } else if (isMarker(instruction, DynMarker.VALUE)) {
                DynMarker marker = markerIn(out.remove(textBefore(out, out.size())));
                operation(marker, Descriptors.result(((MemberOp) instruction).descriptor()));
            } else if (isMarker(instruction, DynMarker.OLD)) {
                OldValues.Read read = oldValues.readFor(at);
                copyAddress(read.addressSize());
                out.add(read.instruction());
            } else if (isMarker(instruction, DynMarker.KEEP)) {
                out.add(new Plain(Opcode.DUP + addressSize));
            } else if (isMarker(instruction, DynMarker.BEFORE)) {
                out.add(new Plain(Opcode.POP));
            }
        }
        return out;
    }

    private void operation(DynMarker marker, String result) {
        if (operands.isEmpty() && !marker.kind().equals(DynMarker.REFERENCE)) {
            copyAddress(marker.kind().equals("get") ? 1 : 2);
            operands = Collections.nCopies(addressSize, Descriptors.OBJECT);
        }
        String kind = switch (marker.kind()) {
            case DynMarker.UPDATE -> "operator";
            case DynMarker.REFERENCE -> "call";
            default -> marker.kind().replace(DynMarker.LATE, "");
        };
        PoolConstant.Handle bootstrap = marker.kind().startsWith(DynMarker.LATE)
                ? LATE_SITES
                : marker.kind().equals(DynMarker.REFERENCE) ? REFERENCES : SITES;
        int nameEnd = marker.kind().equals(DynMarker.REFERENCE)
                ? marker.name().indexOf('(')
                : marker.name().length();
        String name = marker.name().substring(0, nameEnd);
        List<PoolConstant> arguments =
                new ArrayList<>(List.of(new PoolConstant.Literal(name), new PoolConstant.Literal(marker.position())));
        if (marker.kind().equals(DynMarker.REFERENCE)) {
            String call = marker.name().substring(nameEnd);
            arguments.add(
                    new PoolConstant.MethodType(nameable(Descriptors.parameters(call), Descriptors.result(call))));
        }
        if (kind.equals("call") && !marker.kind().startsWith(DynMarker.LATE)) {
            arguments.addAll(extensions.handlesFor(new DynMarker(kind, name, marker.position())));
        }
        out.add(new Indy(kind, nameable(operands, result), new PoolConstant.Bootstrap(bootstrap, arguments)));
    }

    private void copyAddress(int size) {
        addressSize = size;
        if (size > 0) {
            out.add(new Plain(size == 1 ? Opcode.DUP : Opcode.DUP2));
        }
    }

    private String nameable(List<String> parameters, String result) {
        return Descriptors.method(parameters.stream().map(this::nameable).toList(), nameable(result));
    }

    /** An operand's static type matters only to a null, so one that the class could not link to is left out. */
    private String nameable(String operand) {
        // Ecj gives the literal null the type Void.
        return !operand.equals("Ljava/lang/Void;") && canName(operand, type, universe) ? operand : Descriptors.OBJECT;
    }

    static boolean canName(String descriptor, OpenClass user, Universe universe) {
        String name = Descriptors.elementClass(descriptor);
        if (name == null) {
            return true;
        }
        ClassDef definition = InstanceNames.isInstance(name) ? null : universe.find(name);
        return definition != null
                && (definition.is(Flags.PUBLIC) || ClassDef.packageOf(name).equals(ClassDef.packageOf(user.name())));
    }

    private static PoolConstant.Handle bootstrapIn(String className, String tail) {
        return new PoolConstant.Handle(
                ConstPool.REF_invokeStatic,
                "io/morphweave/runtime/internal/dynamic/" + className,
                "bootstrap",
                "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                        + "Ljava/lang/String;Ljava/lang/String;" + tail + ")Ljava/lang/invoke/CallSite;",
                false);
    }
}
