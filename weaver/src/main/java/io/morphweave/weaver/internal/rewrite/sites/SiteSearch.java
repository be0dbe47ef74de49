package io.morphweave.weaver.internal.rewrite.sites;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Coroutines;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Deserialiser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/** Finds the instructions of one class that {@code call}, {@code get} and {@code set} advice or a {@code forbid} applies to. */
public final class SiteSearch {
    private final ClassFile file;
    private final ClassDef definition;
    private final Universe universe;
    private final Planner planner;
    private final List<Diagnostic> diagnostics;
    private final Accesses accesses;
    private final Chains chains;
    private final Map<Integer, Optional<Decision>> decided = new HashMap<>();
    private final List<ForbiddenSite> forbidden = new ArrayList<>(0);

    /** @param diagnostics receives the warnings of skipped matches */
    public SiteSearch(
            ClassFile file, ClassDef definition, Universe universe, Planner planner, List<Diagnostic> diagnostics) {
        this.file = file;
        this.definition = definition;
        this.universe = universe;
        this.planner = planner;
        this.diagnostics = diagnostics;
        this.accesses = new Accesses(file);
        this.chains = new Chains(definition, universe, planner, diagnostics);
    }

    /** The sites of a class that is not woven. */
    public List<AdvisedSite> inAllCode() {
        return in(file.getMethods());
    }

    /** The sites that a woven class still shows, leaving out the code that aspects gave it. */
    public List<AdvisedSite> inWrittenCode() {
        Set<String> present = new HashSet<>();
        for (MethodInfo method : file.getMethods()) {
            present.add(method.getName() + method.getDescriptor());
        }
        Set<String> written = new HashSet<>();
        for (Member member : definition.members()) {
            if (!present.contains(Originals.movedName(member.name()) + member.descriptor())) {
                written.add(member.name() + member.descriptor());
            }
        }
        List<MethodInfo> methods = new ArrayList<>();
        for (MethodInfo method : file.getMethods()) {
            String name = method.getName();
            boolean isLambdaOrMoved = name.startsWith("lambda$") && !name.startsWith("lambda$aspect$");
            if (!method.isMethod()
                    || isLambdaOrMoved
                    || Originals.isOverload(method.getDescriptor())
                    || name.endsWith(Chain.ORIGINAL)
                    || written.contains(name + method.getDescriptor())) {
                methods.add(method);
            }
        }
        return in(methods);
    }

    /** The forbidden sites among those that have been searched. */
    public List<ForbiddenSite> forbidden() {
        return forbidden;
    }

    /** The errors of {@link #forbidden}. */
    public List<Diagnostic> refusals() {
        List<Diagnostic> errors = new ArrayList<>(0);
        if (forbidden.isEmpty()) {
            return errors;
        }
        List<ForbiddenSite> inOrder = new ArrayList<>(forbidden);
        inOrder.sort(Comparator.comparingInt(ForbiddenSite::line));
        for (ForbiddenSite site : inOrder) {
            errors.addAll(
                    site.plan().refusals(definition, authorsName(site.method()), file.getSourceFile(), site.line()));
        }
        // One line may be compiled many times: for a finally block, a contract, or each generated member.
        return errors.stream().distinct().toList();
    }

    /** Empty for a member that a morphing class generates: all of them come from one place, which has no name. */
    private String authorsName(MethodInfo method) {
        String name = writtenName(method);
        ClassDef pattern = InstanceNames.isInstance(definition.name())
                ? universe.find(InstanceNames.patternOf(definition.name()))
                : null;
        boolean isGenerated = pattern != null
                && method.isMethod()
                && !name.startsWith("lambda$")
                && pattern.members().stream().noneMatch(member -> member.name().equals(name));
        return isGenerated ? "" : name;
    }

    /** In a woven class, the body of a method with advice may have another name. */
    private String writtenName(MethodInfo method) {
        for (Member member : definition.members()) {
            if (Originals.movedName(member.name()).equals(method.getName())) {
                return member.name();
            }
        }
        return method.getName().endsWith(Chain.ORIGINAL) ? "" : method.getName();
    }

    private List<AdvisedSite> in(List<MethodInfo> methods) {
        List<AdvisedSite> sites = new ArrayList<>();
        for (MethodInfo method : methods) {
            // A call through a bridge has had its advice where it was made, and JaCoCo's code is no part of the
            // program. Nor is the helper by which javac made class literals before Java 5.
            if (method.getCodeAttribute() != null
                    && (method.getAccessFlags() & Flags.BRIDGE) == 0
                    && !method.getName().equals("$jacocoInit")
                    && !method.getName().equals("class$")) {
                search(method, sites);
            }
        }
        return sites;
    }

    private void search(MethodInfo method, List<AdvisedSite> sites) {
        boolean isDeserialiser = method.getName().equals(Deserialiser.METHOD);
        SuspendingCalls suspending = new SuspendingCalls(file, method);
        for (Accesses.Access access : accesses.in(method)) {
            Instruction.Indy reference = access.instruction() instanceof Instruction.Indy indy ? indy : null;
            Decision decision = (isDeserialiser && reference == null) || isResumption(access) ? null : decide(access);
            if (decision == null) {
                continue;
            }
            Chain chain = chains.in(method, decision.chain());
            if (chain != null && suspending.has(access)) {
                chain = chain.atSuspendLambda(planner.atSuspendLambda(chain.advice(), diagnostics));
            }
            if (chain != null) {
                sites.add(new AdvisedSite(method, access.offset(), chain, reference));
            }
            if (!isDeserialiser && !decision.plan().forbidding().isEmpty()) {
                forbidden.add(new ForbiddenSite(method, access.offset(), decision.access(), decision.plan()));
            }
        }
    }

    /** Whether Kotlin calls a suspend function again here, to go on with a call that was made elsewhere. */
    private boolean isResumption(Accesses.Access access) {
        return Coroutines.isContinuation(definition)
                && access.instruction() instanceof Instruction.MemberOp call
                && Coroutines.isSuspend(call.descriptor());
    }

    private @Nullable Decision decide(Accesses.Access access) {
        Optional<Decision> known = decided.get(access.key());
        if (known == null) {
            known = Optional.ofNullable(
                    access.instruction() instanceof Instruction.Indy indy
                            ? chains.of(indy)
                            : chains.of((Instruction.MemberOp) access.instruction()));
            decided.put(access.key(), known);
        }
        return known.orElse(null);
    }
}
