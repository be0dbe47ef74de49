package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.IntersectionSite;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.rewrite.sites.AdvisedSite;
import io.morphweave.weaver.internal.rewrite.sites.Chain;
import io.morphweave.weaver.internal.rewrite.sites.MethodReferences;
import io.morphweave.weaver.internal.template.SourceNames;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javassist.bytecode.ByteArray;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code call}, {@code get} and {@code set} advice. Each site is overwritten where it stands with the call of a
 * private static method of the same stack effect, so that no offset or frame changes.
 */
final class SiteAdvice {
    static final int HELPER = Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC;

    private SiteAdvice() {}

    /** Comes first, so that no code of an aspect is in the class yet and no body has moved. */
    static void apply(Host host, List<AdvisedSite> sites) {
        Map<String, PoolConstant.Handle> serialisable = new TreeMap<>();
        Set<String> written = new HashSet<>();
        for (AdvisedSite site : sites) {
            Chain chain = site.chain();
            if (written.add(adviceName(chain, 0) + chain.descriptor())) {
                addHelpers(host, chain);
            }
            Instruction.Indy reference = site.reference();
            Instruction.MemberOp call = host.call(HELPER, entryOf(host, chain, reference, written), chain.descriptor());
            byte[] code = site.method().getCodeAttribute().getCode();
            if (reference == null) {
                overwrite(code, site.offset(), host.constantOf(call));
            } else {
                ByteArray.write16bit(
                        host.constantOf(MethodReferences.redirected(reference, call)), code, site.offset() + 1);
                if (site.isInDeserialiser()) {
                    serialisable.putIfAbsent(chain.name(), Objects.requireNonNull(reference.lambdaBody()));
                }
            }
        }
        Deserialiser.extend(host, serialisable);
    }

    /** Without a receiver to test, a site calls the advice itself, unless it may be serialised by the chain's name. */
    private static String entryOf(Host host, Chain chain, Instruction.@Nullable Indy reference, Set<String> written) {
        if (chain.hasReceiver()) {
            return chain.name();
        }
        String outermost = adviceName(chain, 0);
        if (reference == null || !reference.bootstrap().method().name().equals(IntersectionSite.FACTORY)) {
            return outermost;
        }
        String descriptor = chain.descriptor();
        if (written.add(chain.name() + descriptor)) {
            Assembler code = passOn(host.call(HELPER, outermost, descriptor), descriptor, new Assembler());
            host.addMethod(HELPER, chain.name(), descriptor, code);
        }
        return chain.name();
    }

    private static String adviceName(Chain chain, int depth) {
        return chain.name() + "$advice" + depth
                + SourceNames.suffix(chain.advice().get(depth));
    }

    private static void overwrite(byte[] code, int offset, int helper) {
        if (code[offset] == (byte) Opcode.INVOKEINTERFACE || code[offset] == (byte) Opcode.INVOKEDYNAMIC) {
            Arrays.fill(code, offset + 3, offset + 5, (byte) Opcode.NOP);
        }
        code[offset] = (byte) Opcode.INVOKESTATIC;
        ByteArray.write16bit(helper, code, offset + 1);
    }

    private static void addHelpers(Host host, Chain chain) {
        String descriptor = chain.descriptor();
        host.workOnSite(chain.advice().get(0));
        MethodInfo next = host.addMethod(
                HELPER, chain.name() + Chain.ORIGINAL, descriptor, passOn(chain.access(), descriptor, new Assembler()));
        for (int i = chain.advice().size() - 1; i >= 0; i--) {
            Match match = chain.advice().get(i);
            host.workOnSite(match);
            CodeAttribute code = chain.hasReceiver()
                    ? host.specialiseWithReceiver(match, descriptor, next)
                    : host.specialise(match, descriptor, HELPER, next);
            next = host.addMethod(HELPER, adviceName(chain, i), descriptor, code);
        }
        if (chain.hasReceiver()) {
            host.addMethod(HELPER, chain.name(), descriptor, nullGuard(host, chain, next));
        }
    }

    /** {@code this} is never null: such an access passes the advice by, and fails as it always did. */
    private static Assembler nullGuard(Host host, Chain chain, MethodInfo outermost) {
        String descriptor = chain.descriptor();
        Instruction.Label isNull = new Instruction.Label();
        Assembler code = new Assembler();
        code.load(Descriptors.OBJECT, 0);
        code.add(new Instruction.Jump(Opcode.IFNULL, isNull));
        passOn(host.call(HELPER, outermost.getName(), descriptor), descriptor, code);
        code.add(isNull);
        code.add(new Instruction.Frame(FrameType.onEntry(host.name(), chain.name(), descriptor, true), List.of()));
        return passOn(chain.access(), descriptor, code);
    }

    static Assembler passOn(Instruction instruction, String descriptor, Assembler code) {
        code.loadParameters(descriptor, 0);
        code.add(instruction);
        code.returnValue(Descriptors.result(descriptor));
        return code;
    }
}
