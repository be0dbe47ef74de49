package io.morphweave.weaver.internal.rewrite;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.AdvisedMethod;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.template.SourceNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ByteArray;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.LocalVariableAttribute;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code exec} advice. A method keeps all but its code, which {@linkplain MovedBodies moves}, and runs the
 * outermost advice; each further piece is a private method between the two.
 */
final class Advice {
    private static final int VARIABLE_ROW = 10;

    private Advice() {}

    static void apply(Host host, List<AdvisedMethod> advised, Resumptions resumptions) {
        if (advised.isEmpty()) {
            return;
        }
        List<Member> rivals = membersLikeOurs(host);
        MovedBodies bodies = new MovedBodies(host);
        for (AdvisedMethod method : advised) {
            apply(host, method.method(), method.advice(), rivals, bodies, resumptions.of(method));
        }
    }

    private static void apply(
            Host host,
            Member member,
            List<Match> advice,
            List<Member> rivals,
            MovedBodies bodies,
            Resumptions.@Nullable Test test) {
        String name = member.name();
        String descriptor = member.descriptor();
        MethodInfo method = Objects.requireNonNull(host.method(name, descriptor));
        CodeAttribute original = method.getCodeAttribute();
        int flags = Flags.PRIVATE | Flags.SYNTHETIC | (method.getAccessFlags() & (Flags.STATIC | Flags.STRICT));

        host.workOn(advice.get(0), name);
        for (Member rival : rivals) {
            if (rival.name().equals(Originals.movedName(name))
                    && rival.descriptor().equals(descriptor)) {
                throw host.nameTaken(rival.name(), rival.owner());
            }
        }
        MethodInfo body = bodies.move(method);
        CodeAttribute outermost;
        if (test == null) {
            MethodInfo next = wrap(host, name, "$advice", advice, 1, body);
            host.workOn(advice.get(0), name);
            outermost = host.specialiseInPlace(advice.get(0), descriptor, flags, next);
        } else {
            MethodInfo onCall = wrap(host, name, "$advice", advice, 0, body);
            List<Match> eachStep =
                    advice.stream().filter(Resumptions::asksForThem).toList();
            MethodInfo onResumption = wrap(host, name, "$resumed", eachStep, 0, body);
            Body dispatch = test.dispatch(host, flags, onResumption, onCall).body();
            outermost = host.encode(host.withoutBridges(dispatch), name, descriptor, flags);
        }
        int slots = Descriptors.parameterSize(descriptor) + (member.is(Flags.STATIC) ? 0 : 1);
        keepParameters(LocalVariableAttribute.tag, original, outermost, 0, slots);
        // Debuggers take the type of this from the class.
        keepParameters(LocalVariableAttribute.typeTag, original, outermost, member.is(Flags.STATIC) ? 0 : 1, slots);
        Host.replaceCode(method, outermost);
    }

    /** Puts a private method around the body for each piece of advice from this index on, and gives the outermost. */
    private static MethodInfo wrap(
            Host host, String name, String infix, List<Match> advice, int from, MethodInfo body) {
        String descriptor = body.getDescriptor();
        int flags = Flags.PRIVATE | Flags.SYNTHETIC | (body.getAccessFlags() & (Flags.STATIC | Flags.STRICT));
        MethodInfo next = body;
        for (int i = advice.size() - 1; i >= from; i--) {
            host.workOn(advice.get(i), name);
            CodeAttribute inner = host.specialise(advice.get(i), descriptor, flags, next);
            next = host.addMethod(flags, name + infix + i + SourceNames.suffix(advice.get(i)), descriptor, inner);
        }
        return next;
    }

    /** A moved body would also take the calls of an inherited method of that name. */
    private static List<Member> membersLikeOurs(Host host) {
        List<Member> found = new ArrayList<>(0);
        addMembersLikeOurs(host.name(), host.universe(), new HashSet<>(), found);
        return found;
    }

    /** Goes by name, since type arguments do not matter here and the JDK's classes need not be read. */
    private static void addMembersLikeOurs(String name, Universe universe, Set<String> seen, List<Member> found) {
        ClassDef definition = name.startsWith("java/") || !seen.add(name) ? null : universe.find(name);
        if (definition == null) {
            return;
        }
        for (Member member : definition.members()) {
            if (!member.is(Flags.PRIVATE) && member.name().indexOf('$') >= 0) {
                found.add(member);
            }
        }
        for (ClassType supertype : definition.supertypes()) {
            addMembersLikeOurs(supertype.name(), universe, seen, found);
        }
    }

    /** Frameworks read parameter names from the variable tables, so the method keeps those rows. */
    private static void keepParameters(String tag, CodeAttribute original, CodeAttribute advice, int from, int slots) {
        AttributeInfo table = original.getAttribute(tag);
        if (table == null) {
            return;
        }
        byte[] old = table.get();
        AttributeInfo own = advice.getAttribute(tag);
        byte[] rows = new byte[old.length + (own == null ? 0 : own.get().length)];
        int end = 2;
        for (int at = 2; at < old.length; at += VARIABLE_ROW) {
            int slot = ByteArray.readU16bit(old, at + 8);
            if (ByteArray.readU16bit(old, at) == 0 && slot >= from && slot < slots) {
                System.arraycopy(old, at, rows, end, VARIABLE_ROW);
                ByteArray.write16bit(advice.getCodeLength(), rows, end + 2);
                end += VARIABLE_ROW;
            }
        }
        if (end == 2) {
            return;
        }
        if (own != null) {
            System.arraycopy(own.get(), 2, rows, end, own.get().length - 2);
            end += own.get().length - 2;
            advice.getAttributes().remove(own);
        }
        ByteArray.write16bit(end / VARIABLE_ROW, rows, 0);
        byte[] merged = end == rows.length ? rows : Arrays.copyOf(rows, end);
        advice.getAttributes().add(new AttributeInfo(advice.getConstPool(), tag, merged));
    }
}
