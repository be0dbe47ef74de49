package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.morph.InstanceLinker;
import io.morphweave.typesystem.internal.plan.Link;
import io.morphweave.typesystem.internal.plan.Loops;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.bytecode.CodeWriter;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.io.JdkClasses;
import io.morphweave.weaver.internal.seal.Failing;
import io.morphweave.weaver.internal.template.Markers;
import io.morphweave.weaver.internal.template.SiteLinks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * What the sites of one class of an instance mean. A site that depends on the weave becomes the call of a stub, with
 * the type arguments filled in, as if it stood in ordinary code.
 */
final class InstanceLinks implements SiteLinks {
    private final ClassFile file;
    private final InstanceLinker linker;
    private final Planner weave;
    private final Map<Operation, Site> deferred = new LinkedHashMap<>();
    private final Map<String, Stub> stubs = new TreeMap<>();
    private int nextId;

    private record Stub(Site site, String descriptor) {}

    /** @param weave tells the types of the members that aspects add */
    InstanceLinks(ClassFile file, InstanceLinker linker, Planner weave) {
        this.file = file;
        this.linker = linker;
        this.weave = weave;
        for (MethodInfo method : file.getMethods()) {
            Markers.Use stub = Markers.stub(method.getName());
            nextId = Math.max(nextId, stub == null ? 0 : stub.site() + 1);
        }
    }

    @Override
    public Link link(Site site, @Nullable Match match, Markers.Access access) {

        Link link = linker.link(site, match);
        if (link == null || (link instanceof Link.Direct direct && direct.original())) {
            return defer(linker.close(site, match), access);
        }
        if (site.operation() instanceof Operation.SuperUse
                && link instanceof Link.Direct direct
                && direct.member().isMethod()
                && !direct.member().is(Flags.STATIC)) {
            return new Link.Super(direct.owner(), direct.member());
        }
        if (link instanceof Link.Direct direct
                && direct.member().is(Flags.PROTECTED)
                && JdkClasses.moduleOf(direct.member().owner()) != null) {
            // The JDK can't be opened at run time, and offers such a member only through the subclass.
            return new Link.Direct(linker.ofOrdinaryCode().target(), direct.member(), false);
        }
        return link;
    }

    @Override
    public Loops loops() {
        return linker.loops();
    }

    /** Leaves it to the weave to check the added interfaces that the body of a generated member counts on. */
    void requireInterfaces(Match match) {
        for (Site site : match.rule().aspect().sites()) {
            if (site.declaration() == match.declaration().index() && isReliance(site)) {
                loops().reaching(site, match).forEach(round -> link(site, round, Markers.Access.CALL));
            }
        }
    }

    /** The stubs that nothing calls, but that must stay: linking one fails if its interface was not added. */
    List<String> reliances() {
        return stubs.keySet().stream()
                .filter(name ->
                        isReliance(Objects.requireNonNull(stubs.get(name)).site()))
                .toList();
    }

    private boolean isReliance(Site site) {
        return site.operation() instanceof Operation.AddedUse use
                && linker.isLeftToWeave(use)
                && weave.mayBeOfInterface(use);
    }

    /** Adds the stubs, and the attribute from which a weave links them. */
    void finish(CodeWriter writer) {
        String owner = file.getName().replace('.', '/');
        stubs.forEach((name, stub) -> file.addMethod2(writer.method(
                Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC,
                name,
                stub.descriptor(),
                Failing.notWoven(owner, stub.site()))));
        if (!deferred.isEmpty()) {
            file.addAttribute(new AttributeInfo(
                    file.getConstPool(),
                    Markers.SITES_ATTRIBUTE,
                    AspectFormat.writeSites(List.copyOf(deferred.values()))));
        }
    }

    private Link defer(Site closed, Markers.Access access) {
        Site site = deferred.computeIfAbsent(
                closed.operation(), operation -> new Site(nextId++, Site.ORDINARY_CODE, operation, closed.position()));
        String value = valueType(site);
        List<String> parameters = new ArrayList<>(List.of(Descriptors.OBJECT));
        if (access == Markers.Access.SET) {
            parameters.add(value);
        } else {
            site.operation().parameters().forEach(type -> parameters.add(erased(type.descriptor())));
        }
        String name = Markers.stubName(site.id(), access);
        String descriptor = Descriptors.method(parameters, access == Markers.Access.SET ? "V" : value);
        stubs.putIfAbsent(name, new Stub(site, descriptor));
        return new Link.Stub(name, descriptor);
    }

    /** A primitive passes through the stub unboxed. */
    private String valueType(Site site) {
        Link link = weave.link(site, null);
        if (link instanceof Link.Direct direct) {
            return erased(direct.member().signature().result().descriptor());
        }
        if (link instanceof Link.Extension extension) {
            return erased(Descriptors.result(
                    extension.choices().get(extension.choices().size() - 1).descriptor()));
        }
        return link instanceof Link.Field field ? erased(field.field().type().descriptor()) : Descriptors.OBJECT;
    }

    private static String erased(String type) {
        return Descriptors.isReference(type) ? Descriptors.OBJECT : type;
    }
}
