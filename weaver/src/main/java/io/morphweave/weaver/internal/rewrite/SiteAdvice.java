package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.IntersectionSite;
import io.morphweave.weaver.internal.rewrite.sites.AdvisedSite;
import io.morphweave.weaver.internal.rewrite.sites.Chain;
import io.morphweave.weaver.internal.rewrite.sites.MethodReferences;
import io.morphweave.weaver.internal.template.SourceNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javassist.bytecode.ByteArray;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/**
 * Applies {@code call}, {@code get} and {@code set} advice. Each site is overwritten where it stands with the call of a
 * private static method of the same stack effect. Those helpers take and give an optional type as an {@code Object}, so
 * that reflection does not need it. Only the cast of such a result moves any offset.
 */
final class SiteAdvice {
    static final int HELPER = Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC;

    private SiteAdvice() {}

    /** Comes first, so that no code of an aspect is in the class yet and no body has moved. */
    static void apply(Host host, List<AdvisedSite> sites, Resumptions resumptions) {
        Map<MethodInfo, List<AdvisedSite>> uncast = new LinkedHashMap<>();
        for (AdvisedSite site : sites) {
            Chain chain = site.chain();
            String descriptor = host.withoutOptionalTypes(chain.descriptor());
            if (host.method(adviceName(chain, 0), descriptor) == null) {
                addHelpers(host, chain, descriptor, resumptions);
            }
            Instruction.Indy reference = site.reference();
            Instruction.MemberOp call = host.call(HELPER, entryOf(host, site, descriptor), descriptor);
            if (reference == null) {
                overwrite(site, host.constantOf(call));
                if (!Descriptors.result(descriptor).equals(Descriptors.result(chain.descriptor()))) {
                    uncast.computeIfAbsent(site.method(), method -> new ArrayList<>())
                            .add(site);
                }
            } else {
                ByteArray.write16bit(
                        host.constantOf(MethodReferences.redirected(reference, call)),
                        site.method().getCodeAttribute().getCode(),
                        site.offset() + 1);
                if (site.isInDeserialiser()) {
                    host.deserialiser().addReference(chain.name(), Objects.requireNonNull(reference.lambdaBody()));
                }
            }
        }
        CodeReader reader = new CodeReader(host.file());
        uncast.forEach((method, inMethod) -> castResults(host, method, inMethod, reader));
    }

    /** Without a receiver to test, a site calls the advice itself, unless it may be serialised by the chain's name. */
    private static String entryOf(Host host, AdvisedSite site, String descriptor) {
        Chain chain = site.chain();
        if (chain.hasReceiver()) {
            return chain.name();
        }
        String outermost = adviceName(chain, 0);
        Instruction.Indy reference = site.reference();
        if (reference == null || !reference.bootstrap().method().name().equals(IntersectionSite.FACTORY)) {
            return outermost;
        }
        if (host.method(chain.name(), descriptor) == null) {
            Assembler code = passOn(host.call(HELPER, outermost, descriptor), descriptor, new Assembler());
            host.addMethod(HELPER, chain.name(), descriptor, code);
        }
        return chain.name();
    }

    private static String adviceName(Chain chain, int depth) {
        return chain.name() + "$advice" + depth
                + SourceNames.suffix(chain.advice().get(depth));
    }

    private static void overwrite(AdvisedSite site, int helper) {
        byte[] code = site.method().getCodeAttribute().getCode();
        int offset = site.offset();
        if (code[offset] == (byte) Opcode.INVOKEINTERFACE || code[offset] == (byte) Opcode.INVOKEDYNAMIC) {
            Arrays.fill(code, offset + 3, offset + 5, (byte) Opcode.NOP);
        }
        code[offset] = (byte) Opcode.INVOKESTATIC;
        ByteArray.write16bit(helper, code, offset + 1);
    }

    private static void castResults(Host host, MethodInfo method, List<AdvisedSite> sites, CodeReader reader) {
        Map<String, String> results = new HashMap<>();
        for (AdvisedSite site : sites) {
            String descriptor = site.chain().descriptor();
            results.put(entryOf(host, site, host.withoutOptionalTypes(descriptor)), Descriptors.result(descriptor));
        }
        try {
            ResultCasts.addTo(method, results, host, reader);
        } catch (DiagnosticException e) {
            if (e.diagnostic().code() != Code.TOO_LARGE) {
                throw e;
            }
            sites.forEach(site -> overwrite(site, host.constantOf(castingEntry(host, site))));
        }
    }

    /** For a method with no room for casts: a helper that declares the result after all. */
    private static Instruction.MemberOp castingEntry(Host host, AdvisedSite site) {
        String erased = host.withoutOptionalTypes(site.chain().descriptor());
        String result = Descriptors.result(site.chain().descriptor());
        Instruction.MemberOp entry = host.call(
                HELPER, site.chain().name() + "$cast", Descriptors.method(Descriptors.parameters(erased), result));
        if (host.method(entry.name(), entry.descriptor()) == null) {
            Assembler code = new Assembler();
            code.loadParameters(erased, 0);
            code.add(host.call(HELPER, entryOf(host, site, erased), erased));
            code.unbox(result);
            code.returnValue(result);
            host.addMethod(HELPER, entry.name(), entry.descriptor(), code);
        }
        return entry;
    }

    private static void addHelpers(Host host, Chain chain, String descriptor, Resumptions resumptions) {
        host.workOnSite(chain.advice().get(0));
        MethodInfo original = host.addMethod(
                HELPER, chain.name() + Chain.ORIGINAL, descriptor, access(chain, descriptor, new Assembler()));
        // The accessor of a private suspend function, and a facade, pass on both its calls and its resumptions.
        Resumptions.Test test =
                resumptions.ofFunction(chain.access().name(), chain.access().descriptor());
        MethodInfo next = original;
        for (int i = chain.advice().size() - 1; i >= 0; i--) {
            Match match = chain.advice().get(i);
            host.workOnSite(match);
            CodeAttribute code = chain.hasReceiver()
                    ? host.specialiseWithReceiver(match, descriptor, next)
                    : host.specialise(match, descriptor, HELPER, next);
            String name = adviceName(chain, i);
            next = host.addMethod(HELPER, i == 0 && test != null ? name + "$called" : name, descriptor, code);
        }
        if (test != null) {
            next = host.addMethod(
                    HELPER, adviceName(chain, 0), descriptor, test.dispatch(host, HELPER, original, next));
        }
        if (chain.hasReceiver()) {
            host.addMethod(HELPER, chain.name(), descriptor, nullGuard(host, chain, next));
        }
    }

    /** {@code this} is never null: such an access passes the advice by, and fails as it always did. */
    private static Assembler nullGuard(Host host, Chain chain, MethodInfo outermost) {
        String descriptor = outermost.getDescriptor();
        Instruction.Label isNull = new Instruction.Label();
        Assembler code = new Assembler();
        code.load(Descriptors.OBJECT, 0);
        code.add(new Instruction.Jump(Opcode.IFNULL, isNull));
        passOn(host.call(HELPER, outermost.getName(), descriptor), descriptor, code);
        code.add(isNull);
        code.add(new Instruction.Frame(FrameType.onEntry(host.name(), chain.name(), descriptor, true), List.of()));
        return access(chain, descriptor, code);
    }

    /** Makes the access on the parameters of a helper with this descriptor. */
    private static Assembler access(Chain chain, String descriptor, Assembler code) {
        List<String> declared = Descriptors.parameters(descriptor);
        List<String> real = Descriptors.parameters(chain.descriptor());
        int slot = 0;
        for (int i = 0; i < real.size(); i++) {
            code.load(declared.get(i), slot);
            if (!declared.get(i).equals(real.get(i))) {
                code.unbox(real.get(i));
            }
            slot += Descriptors.size(declared.get(i));
        }
        code.add(chain.access());
        code.returnValue(Descriptors.result(descriptor));
        return code;
    }

    static Assembler passOn(Instruction instruction, String descriptor, Assembler code) {
        code.loadParameters(descriptor, 0);
        code.add(instruction);
        code.returnValue(Descriptors.result(descriptor));
        return code;
    }
}
