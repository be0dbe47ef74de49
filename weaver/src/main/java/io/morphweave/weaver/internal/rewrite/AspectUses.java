package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.typesystem.internal.plan.ClassPlan;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.MemberUses;
import io.morphweave.weaver.internal.template.Markers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * Checks the ordinary code of an aspect that is no input. It was linked when it was compiled, as if all its targets
 * would be woven, so each added member that it names must be there after this weave.
 */
public final class AspectUses {
    private final Universe universe;
    private final Planner planner;
    private final Function<String, byte @Nullable []> classBytes;
    private final Predicate<String> isInput;

    public AspectUses(
            Universe universe,
            Planner planner,
            Function<String, byte @Nullable []> classBytes,
            Predicate<String> isInput) {
        this.universe = universe;
        this.planner = planner;
        this.classBytes = classBytes;
        this.isInput = isInput;
    }

    public List<Diagnostic> check(String aspect) {
        List<Diagnostic> errors = new ArrayList<>();
        checkWithNested(aspect, aspect, new HashSet<>(), errors);
        return errors;
    }

    private void checkWithNested(String aspect, String name, Set<String> seen, List<Diagnostic> errors) {
        byte[] bytes = seen.add(name) && !isInput.test(name) ? classBytes.apply(name) : null;
        if (bytes == null) {
            return;
        }
        ClassFile file = ClassBytes.parse(name, bytes);
        AttributeInfo sites = file.getAttribute(Markers.SITES_ATTRIBUTE);
        if (sites != null) {
            check(aspect, file, AspectFormat.readSites(sites.get(), file.getName()), errors);
        }
        if (file.getAttribute(InnerClassesAttribute.tag) instanceof InnerClassesAttribute table) {
            for (int row = 0; row < table.tableLength(); row++) {
                String inner = table.innerClass(row).replace('.', '/');
                if (inner.startsWith(aspect + "$")) {
                    checkWithNested(aspect, inner, seen, errors);
                }
            }
        }
    }

    private void check(String aspect, ClassFile file, List<Site> sites, List<Diagnostic> errors) {
        Map<Integer, Site> byId = new HashMap<>();
        for (Site site : sites) {
            byId.put(site.id(), site);
            checkInterface(site, errors);
        }
        CodeReader reader = new CodeReader(file);
        for (MethodInfo method : file.getMethods()) {
            Markers.Use stub = Markers.stub(method.getName());
            Site site = stub == null ? null : byId.get(stub.site());
            // Only stubs and the copies of extension methods that they call were linked.
            boolean isLinked = (method.getAccessFlags() & Flags.SYNTHETIC) != 0 && method.getCodeAttribute() != null;
            for (MemberOp use : isLinked ? MemberUses.in(reader.read(method)) : List.<MemberOp>of()) {
                ClassDef unwoven = use.name().indexOf('$') > 0 && !use.isField() ? lacking(use) : null;
                if (unwoven != null) {
                    String[] parts = use.name().split("\\$", -1);
                    String message = parts[0] + "#" + parts[1] + " needs " + unwoven + " to be woven, and it is not";
                    errors.add(Diagnostic.error(Code.NOT_WOVEN, site == null ? null : site.position(), message)
                            .withNote("aspect " + aspect.replace('/', '.') + " uses it in its ordinary code")
                            .withFix("make " + unwoven
                                    + " an input of the weave, and let the includes and excludes select it"));
                }
            }
        }
    }

    /** No instruction shows that code counts on an added interface. */
    private void checkInterface(Site site, List<Diagnostic> errors) {
        if (site.operation() instanceof Operation.AddedUse use
                && planner.isOfInterface(use)
                && use.target() instanceof ClassType target
                && universe.find(target.name()) != null) {
            try {
                planner.link(site, null);
            } catch (DiagnosticException e) {
                errors.add(e.diagnostic());
            }
        }
    }

    /** The lowest unwoven class from which the method may be missing. Null if it is there, or a class is out of sight. */
    private @Nullable ClassDef lacking(MemberOp use) {
        ClassDef unwoven = null;
        for (ClassType type : universe.supertypes(ClassType.of(use.owner()))) {
            ClassDef definition = universe.find(type.name());
            if (definition == null || provides(definition, use.name())) {
                return null;
            }
            if (unwoven == null && !planner.isWoven(definition) && !type.name().startsWith("java/")) {
                unwoven = definition;
            }
        }
        return unwoven;
    }

    private boolean provides(ClassDef definition, String method) {
        String name = definition.name();
        if (isInput.test(name)) {
            ClassPlan plan = planner.isWoven(definition) ? planner.plan(definition) : ClassPlan.NOTHING;
            for (AddedField field : plan.fields()) {
                if (method.startsWith(field.accessor() + "$")) {
                    return true;
                }
            }
            return plan.methods().stream().anyMatch(added -> added.name().equals(method))
                    || plan.forwarders().stream().anyMatch(added -> added.name().equals(method))
                    || definition.members().stream()
                            .anyMatch(written -> written.name().equals(method));
        }
        return declares(name, method) || declares(DefaultsInterface.nameFor(name), method);
    }

    private boolean declares(String name, String method) {
        byte[] bytes = classBytes.apply(name);
        return bytes != null && ClassBytes.parse(name, bytes).getMethod(method) != null;
    }
}
