package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.gradual.DynMarker;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Candidate;
import io.morphweave.typesystem.internal.plan.MemberLookup;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.template.Markers;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javassist.bytecode.ConstPool;
import org.jspecify.annotations.Nullable;

/**
 * The extension methods that one class's calls on {@code dyn} values may mean. A class outside the weave lacks its added
 * methods, so run time can't find them: each gets a stub in the caller, as a typed call of it would.
 */
final class DynExtensions {
    private final Translation translation;
    private final Universe universe;
    private final OpenClass type;
    private final List<Aspect> aspects;
    private final Map<Use, Site> sites = new LinkedHashMap<>();

    /** The aspect whose private members the class may use. */
    private final @Nullable Aspect own;

    private record Use(Operation operation, String descriptor) {}

    DynExtensions(Translation translation, Universe universe, OpenClass type, @Nullable Aspect own) {
        this.translation = translation;
        this.universe = universe;
        this.type = type;
        this.own = own;
        this.aspects = Stream.concat(translation.aspects().stream(), translation.libraryAspects().stream())
                .toList();
    }

    /** The sites of the stubs that were added so far. */
    List<Site> sites() {
        return List.copyOf(sites.values());
    }

    List<PoolConstant> handlesFor(DynMarker call) {
        Set<PoolConstant> handles = new LinkedHashSet<>();
        for (Rule rule :
                aspects.stream().flatMap(aspect -> aspect.rules().stream()).toList()) {
            Declaration added = rule.declaration();
            String prefix = added.name().prefix().replace('#', '$');
            if (added.kind() == Declaration.Kind.ADD_METHOD
                    && call.name().startsWith(prefix)
                    && Types.erasure(added.target()) instanceof ClassType target
                    && !translation.classes().containsKey(target.name())) {
                Name name = new Name(added.name().prefix(), call.name().substring(prefix.length()), false);
                Type receiver = new Substitution(Types::erasure).apply(added.target());
                addStubs(receiver, name, call, handles);
            }
        }
        return List.copyOf(handles);
    }

    private void addStubs(Type receiver, Name name, DynMarker call, Set<PoolConstant> handles) {
        MemberLookup lookup = new MemberLookup(universe, aspects);
        for (Candidate method : lookup.find(type.name(), own, null, receiver, name, Member.Kind.METHOD, false)) {
            String descriptor = "(" + Types.erasure(receiver).descriptor()
                    + method.signature().methodDescriptor().substring(1);
            Use use = new Use(method.operation(), descriptor);
            Site site = sites.getOrDefault(use, siteFor(method, call));
            if ((method.flags() & Flags.STATIC) == 0 && canName(descriptor) && lookup.checkServed(site) == null) {
                sites.put(use, site);
                MemberOp stub = type.helper(
                        Flags.PRIVATE | (method.flags() & Flags.VARARGS),
                        Markers.stubName(site.id(), Markers.Access.CALL),
                        descriptor,
                        () -> Failing.notWoven(type.name(), site));
                handles.add(new PoolConstant.Handle(
                        ConstPool.REF_invokeStatic, stub.owner(), stub.name(), descriptor, stub.isInterface()));
            }
        }
    }

    /** The front end numbers the sites of each top-level class from 0, so these numbers are free. */
    private Site siteFor(Candidate method, DynMarker call) {
        int colon = call.position().lastIndexOf(':');
        Position position = new Position(
                call.position().substring(0, colon),
                Integer.parseInt(call.position().substring(colon + 1)),
                1,
                "");
        return new Site(
                translation.sites().size() + sites.size(),
                Site.ORDINARY_CODE,
                method.operation(),
                position,
                Site.NO_LOOP);
    }

    private boolean canName(String descriptor) {
        return Stream.concat(Descriptors.parameters(descriptor).stream(), Stream.of(Descriptors.result(descriptor)))
                .allMatch(each -> DynLinker.canName(each, type, universe));
    }
}
