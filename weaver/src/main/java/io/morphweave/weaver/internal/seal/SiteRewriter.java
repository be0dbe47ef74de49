package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Frame;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.Instruction.TypeOp;
import io.morphweave.weaver.internal.template.Markers;
import io.morphweave.weaver.internal.template.OptionalTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Turns one class's uses of site classes into calls of markers and of stubs. */
final class SiteRewriter {
    private final Map<String, Site> sites;
    private final OpenClass type;
    private final @Nullable OpenClass aspectClass;
    private final Universe universe;
    private final OptionalTypes optional;
    private final Map<Integer, Site> ordinarySites = new TreeMap<>();
    private final Map<Integer, String> receiverClasses = new HashMap<>();

    SiteRewriter(Map<String, Site> sites, OpenClass type, @Nullable OpenClass aspectClass, Universe universe) {
        this.sites = sites;
        this.type = type;
        this.aspectClass = aspectClass;
        this.universe = universe;
        this.optional = OptionalTypes.of(type.file(), this::mayCastTo);
    }

    /**
     * Answers whether the class got stubs, which have yet to be linked.
     *
     * @param stubbed the sites whose stubs it has already
     * @param relied the sites without code. Nothing calls their stubs, but linking one fails if its class is not woven
     */
    boolean run(List<Site> stubbed, List<Site> relied) {
        stubbed.forEach(site -> ordinarySites.put(site.id(), site));
        for (MethodInfo method : type.methods()) {
            Body body = type.code(method);
            Receivers receivers = Receivers.in(type, method, body, universe);
            List<Instruction> rewritten = new ArrayList<>();
            Set<Instruction> filters = new HashSet<>();
            for (Instruction instruction : body.instructions()) {
                rewrite(instruction, receivers, rewritten, filters);
            }
            if (!rewritten.equals(body.instructions())) {
                Body result = new Body(rewritten, body.handlers(), body.variables());
                type.replaceCode(method, filters.isEmpty() ? result : CatchFilters.reachSiblings(result, filters));
            }
        }
        for (Site site : relied) {
            ordinarySites.put(site.id(), site);
            type.helper(
                    Flags.PRIVATE,
                    Markers.stubName(site.id(), Markers.Access.CALL),
                    "(Ljava/lang/Object;)Ljava/lang/Object;",
                    () -> Failing.notWoven(type.name(), site));
        }
        if (ordinarySites.isEmpty()) {
            return false;
        }
        type.addAttribute(Markers.SITES_ATTRIBUTE, AspectFormat.writeSites(List.copyOf(ordinarySites.values())));
        return true;
    }

    private void rewrite(
            Instruction instruction, Receivers receivers, List<Instruction> out, Set<Instruction> filters) {
        if (instruction instanceof Frame frame) {
            out.add(new Frame(rewrite(frame.locals()), rewrite(frame.stack())));
        } else if (instruction instanceof TypeOp cast && sites.containsKey(cast.name())) {
            // A compiler may cast a value that it had to set aside in a local variable.
            out.add(new TypeOp(cast.opcode(), carrierOf(sites.get(cast.name()))));
        } else if (instruction instanceof MemberOp use && sites.containsKey(use.owner())) {
            Site site = sites.get(use.owner());
            if (use.opcode() != Opcode.INVOKESTATIC) {
                MemberOp call = call(site, use);
                out.add(call);
                String result = Descriptors.result(use.asStatic(use.owner()));
                if (!result.equals(Descriptors.result(call.descriptor()))) {
                    out.add(new TypeOp(Opcode.CHECKCAST, Descriptors.internalName(result)));
                }
                if (site.operation() instanceof Operation.CatchFilter) {
                    filters.add(call);
                }
            } else if (site.declaration() != Site.ORDINARY_CODE) {
                out.add(Markers.BIND);
            } else {
                // A finally block or an initialiser is compiled more than once, and all copies share the stub.
                receiverClasses.computeIfAbsent(site.id(), id -> receivers.classAfter(out));
            }
        } else {
            out.add(instruction);
        }
    }

    /** The stubs of a morphing class keep their types, which its instances fill in. */
    private boolean mayCastTo(String descriptor) {
        String name = Objects.requireNonNull(Descriptors.elementClass(descriptor));
        ClassDef named = aspectClass == null ? universe.find(name) : null;
        return named != null
                && (named.is(Flags.PUBLIC) || ClassDef.packageOf(name).equals(ClassDef.packageOf(type.name())));
    }

    private List<FrameType> rewrite(List<FrameType> types) {
        List<FrameType> rewritten = new ArrayList<>(types.size());
        for (FrameType frameType : types) {
            Site site = sites.get(frameType.name());
            rewritten.add(site == null ? frameType : FrameType.object(carrierOf(site)));
        }
        return rewritten;
    }

    /** The class of the value that takes the place of the site's instance. The verifier lets it pass for any interface. */
    private static String carrierOf(Site site) {
        return site.declaration() == Site.ORDINARY_CODE ? ClassType.OBJECT.name() : Markers.BOUND;
    }

    private MemberOp call(Site site, MemberOp use) {
        Markers.Access access = switch (use.opcode()) {
            case Opcode.GETFIELD -> Markers.Access.GET;
            case Opcode.PUTFIELD -> Markers.Access.SET;
            default -> Markers.Access.CALL;
        };
        if (site.declaration() == Site.ORDINARY_CODE) {
            ordinarySites.put(site.id(), site);
            return type.helper(
                    Flags.PRIVATE,
                    Markers.stubName(site.id(), access),
                    optional.eraseAll(use.asStatic(
                            Objects.requireNonNull(receiverClasses.get(site.id()), "a site lacks its receiver"))),
                    () -> Failing.notWoven(type.name(), site));
        }
        String descriptor = use.asStatic(Markers.BOUND);
        return Objects.requireNonNull(aspectClass, "a site of a body lies outside its aspect")
                .helper(
                        Flags.PUBLIC,
                        Markers.markerName(site.id(), access),
                        descriptor,
                        () -> marker(site, access, descriptor));
    }

    /** Hands the operands to the context, so that a template also runs where it stands. */
    @SuppressWarnings("EnumOrdinal") // The ordinals are the runtime's constants.
    private static Body marker(Site site, Markers.Access access, String descriptor) {
        List<String> parameters = Descriptors.parameters(descriptor);
        Assembler code = new Assembler();
        code.load(parameters.get(0), 0);
        code.push(site.id());
        code.push(access.ordinal());
        code.push(parameters.size() - 1);
        code.newArray(Descriptors.OBJECT);
        int slot = 1;
        for (int i = 1; i < parameters.size(); i++) {
            code.op(Opcode.DUP);
            code.push(i - 1);
            code.load(parameters.get(i), slot);
            code.box(parameters.get(i));
            code.op(Opcode.AASTORE);
            slot += Descriptors.size(parameters.get(i));
        }
        code.add(Markers.APPLY);
        code.unbox(Descriptors.result(descriptor));
        code.returnValue(Descriptors.result(descriptor));
        return code.body();
    }
}
