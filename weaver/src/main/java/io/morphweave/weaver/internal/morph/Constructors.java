package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.internal.model.Constructor;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.Instantiation;
import io.morphweave.typesystem.internal.morph.Instantiation.SuperConstructor;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.rewrite.Initialisers;
import io.morphweave.weaver.internal.rewrite.OwnMethods;
import io.morphweave.weaver.internal.seal.Family;
import io.morphweave.weaver.internal.seal.OpenClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/** Makes the copied constructors call those of the real superclass, and initialise the generated fields. */
final class Constructors {
    private final Instantiation instance;
    private final OpenClass copy;
    private final Universe universe;
    private final String superclass;
    /** The superclass's constructor for each descriptor of the stand-in that the pattern class extends. */
    private final Map<String, String> targets = new HashMap<>();

    Constructors(Instantiation instance, OpenClass copy, Renaming renaming, Universe universe) {
        this.instance = instance;
        this.copy = copy;
        this.universe = universe;
        this.superclass =
                Objects.requireNonNull(instance.definition().superclass()).name();
        for (int i = 0; i < instance.superCalls().size(); i++) {
            Signature call =
                    new Signature(List.of(), instance.pattern().superCalls().get(i), Primitive.VOID, List.of());
            targets.putIfAbsent(
                    renaming.ofSignature(call.methodDescriptor()),
                    instance.superCalls().get(i).descriptor());
        }
    }

    void run() {
        for (MethodInfo method : copy.methods()) {
            if (method.isConstructor()) {
                Body body = copy.code(method);
                body.instructions()
                        .removeIf(each ->
                                each instanceof MemberOp call && call.name().equals(Family.GUARD));
                initialiseFields(body.instructions());
                if (instance.pattern().forwardsConstructors()) {
                    copy.remove(method);
                    instance.forwarded().forEach(above -> forward(body, above));
                } else {
                    retarget(body.instructions(), method.getCodeAttribute().getMaxLocals());
                    copy.replaceCode(method, body);
                }
            }
        }
    }

    /** The pattern class calls a field's template where the field is declared among the ordinary initialisers. */
    private void initialiseFields(List<Instruction> code) {
        Set<String> placed = new HashSet<>();
        Set<String> templates = new HashSet<>();
        instance.pattern()
                .members()
                .rules()
                .forEach(rule -> templates.add(rule.declaration().template()));
        for (int at = code.size() - 1; at >= 0; at--) {
            if (code.get(at) instanceof MemberOp call
                    && call.owner().equals(instance.name())
                    && templates.contains(call.name())) {
                Assembler replacement = new Assembler();
                Descriptors.parameters(call.descriptor()).forEach(replacement::pop);
                replacement
                        .body()
                        .instructions()
                        .addAll(GeneratedFields.initialisation(
                                instance,
                                field -> call.name()
                                        .equals(field.match().declaration().template())));
                // The call's result is dropped by the instruction after it.
                code.subList(at, at + 2).clear();
                code.addAll(at, replacement.body().instructions());
                placed.add(call.name());
            }
        }
        List<Integer> places = Initialisers.placesAfterSuper(superclass, code);
        for (int i = places.size() - 1; i >= 0; i--) {
            code.addAll(
                    places.get(i),
                    GeneratedFields.initialisation(
                            instance,
                            field -> !GeneratedFields.isStatic(field)
                                    && !placed.contains(
                                            field.match().declaration().template())));
        }
    }

    private void retarget(List<Instruction> code, int freeSlot) {
        List<Integer> places = Initialisers.placesAfterSuper(superclass, code);
        for (int i = places.size() - 1; i >= 0; i--) {
            int at = places.get(i) - 1;
            String given = ((MemberOp) code.get(at)).descriptor();
            String wanted = targets.getOrDefault(given, given);
            Assembler call = new Assembler();
            cast(Descriptors.parameters(given), Descriptors.parameters(wanted), freeSlot, call);
            call.member(Opcode.INVOKESPECIAL, superclass, MethodInfo.nameInit, wanted);
            code.remove(at);
            code.addAll(at, call.body().instructions());
        }
    }

    /** An argument whose type is a parameter of the class was compiled as its erasure. */
    private void cast(List<String> given, List<String> wanted, int freeSlot, Assembler code) {
        if (IntStream.range(0, given.size()).allMatch(i -> fits(given.get(i), wanted.get(i)))) {
            return;
        }
        for (int i = given.size() - 1; i >= 0; i--) {
            code.store(given.get(i), freeSlot + 2 * i);
        }
        for (int i = 0; i < given.size(); i++) {
            code.load(given.get(i), freeSlot + 2 * i);
            if (!fits(given.get(i), wanted.get(i))) {
                code.unbox(wanted.get(i));
            }
        }
    }

    private boolean fits(String given, String wanted) {
        return universe.isSubtype(Types.ofDescriptor(given), Types.ofDescriptor(wanted));
    }

    /** Copies the default constructor, which holds the initialisers, with room for parameters before its locals. */
    private void forward(Body standard, SuperConstructor above) {
        Constructor declared = above.constructor();
        String descriptor = declared.signature().methodDescriptor();
        int room = Descriptors.parameterSize(descriptor);
        int superCall = Initialisers.placesAfterSuper(superclass, standard.instructions())
                        .get(0)
                - 1;
        Assembler code = new Assembler();
        for (int at = 0; at < standard.instructions().size(); at++) {
            if (at == superCall) {
                code.loadParameters(descriptor, 1);
                code.member(Opcode.INVOKESPECIAL, superclass, MethodInfo.nameInit, above.descriptor());
            } else {
                code.add(shifted(standard.instructions().get(at), room));
            }
        }
        code.body().handlers().addAll(standard.handlers());
        for (Body.Variable local : standard.variables()) {
            code.body()
                    .variables()
                    .add(new Body.Variable(
                            local.name(),
                            local.descriptor(),
                            local.signature(),
                            local.start(),
                            local.end(),
                            local.slot() == 0 ? 0 : local.slot() + room));
        }
        OwnMethods.describe(
                copy.add(declared.flags(), MethodInfo.nameInit, descriptor, code.body()),
                declared.signature(),
                universe);
    }

    private static Instruction shifted(Instruction instruction, int room) {
        if (instruction instanceof Instruction.Local local && local.slot() > 0) {
            return new Instruction.Local(local.opcode(), local.slot() + room);
        } else if (instruction instanceof Instruction.Increment increment) {
            return new Instruction.Increment(increment.slot() + room, increment.amount());
        } else if (instruction instanceof Instruction.Frame frame
                && !frame.locals().isEmpty()) {
            List<FrameType> locals = new ArrayList<>(frame.locals());
            locals.addAll(1, Collections.nCopies(room, FrameType.TOP));
            return new Instruction.Frame(locals, frame.stack());
        }
        return instruction;
    }
}
