package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.MemberUses;
import io.morphweave.weaver.internal.template.Markers;
import io.morphweave.weaver.internal.template.SourceNames;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/** Makes a pattern class fit to be copied: a copy is no nestmate of the static part, and only a copy has objects. */
final class PatternSealer {
    private final Family family;
    private final Map<String, OpenClass> classes;
    private final OpenClass pattern;
    private final List<Site> relied;

    /** @param relied the sites without code in the ordinary members, static ones among them */
    PatternSealer(Aspect members, Family family, Map<String, OpenClass> classes, List<Site> relied) {
        this.relied = relied;
        this.family = family;
        this.classes = classes;
        this.pattern = Objects.requireNonNull(classes.get(members.name()), members.name());
    }

    void run() {
        for (String name : family.copiedClasses()) {
            OpenClass type = Objects.requireNonNull(classes.get(name));
            for (MethodInfo method : type.methods()) {
                if (!family.isShared(name, method.getName(), method.getDescriptor())) {
                    type.edit(method, body -> MemberUses.replace(body, this::opened));
                }
            }
            setSitesAside(type);
        }
        for (MethodInfo method : pattern.methods()) {
            if (family.isTemplate(method)) {
                method.setAccessFlags(method.getAccessFlags() | Flags.SYNTHETIC);
            } else if (method.isConstructor()) {
                Body body = pattern.code(method);
                body.instructions().add(0, pattern.helper(Flags.PRIVATE, Family.GUARD, "()V", this::guard));
                pattern.replaceCode(method, body);
            } else if (method.isStaticInitializer() && !pattern.file().isInterface()) {
                pattern.helper(0, Family.INITIALISE, "()V", PatternSealer::nothing);
            }
        }
        pattern.addAttribute(SourceNames.NAMES_ATTRIBUTE, new byte[0]);
    }

    private MemberOp opened(MemberOp use) {
        OpenClass owner = classes.get(use.owner());
        if (owner == null
                || (family.copiedClasses().contains(use.owner())
                        && !family.isShared(use.owner(), use.name(), use.descriptor()))) {
            return use;
        }
        int access = owner.file().isInterface() ? Flags.PUBLIC : 0;
        for (FieldInfo field : owner.file().getFields()) {
            if (use.isField() && field.getName().equals(use.name())) {
                field.setAccessFlags(field.getAccessFlags() & ~Flags.PRIVATE);
                owner.touch();
            }
        }
        for (MethodInfo method : List.copyOf(owner.file().getMethods())) {
            int flags = method.getAccessFlags();
            if ((flags & Flags.PRIVATE) != 0
                    && method.getName().equals(use.name())
                    && method.getDescriptor().equals(use.descriptor())) {
                if ((flags & Flags.STATIC) == 0 && !method.isConstructor()) {
                    // Opened, it could override or be overridden.
                    String descriptor = use.asStatic(use.owner());
                    String name = "$access$" + owner.file().getMethods().indexOf(method);
                    return owner.helper(access, name, descriptor, () -> Accessors.body(use, descriptor));
                }
                method.setAccessFlags((flags & ~Flags.PRIVATE) | access);
                owner.touch();
            }
        }
        return use;
    }

    /** The weave links only the sites of static code, which no type argument bears on. */
    private void setSitesAside(OpenClass type) {
        AttributeInfo attribute = type.file().removeAttribute(Markers.SITES_ATTRIBUTE);
        if (attribute == null) {
            return;
        }
        type.addAttribute(Family.SITES_ATTRIBUTE, attribute.get());
        Set<Integer> shared = new HashSet<>();
        for (Site site : type.name().equals(pattern.name()) ? relied : List.<Site>of()) {
            if (site.operation() instanceof Operation.AddedUse use
                    && Types.variablesIn(use.target()).stream().noneMatch(TypeVar::isPatternVariable)) {
                shared.add(site.id());
            }
        }
        for (MethodInfo method :
                type.reachedFrom(each -> family.isShared(type.name(), each.getName(), each.getDescriptor()))) {
            Markers.Use stub = Markers.stub(method.getName());
            if (stub != null) {
                shared.add(stub.site());
            }
        }
        if (!shared.isEmpty()) {
            List<Site> sites = AspectFormat.readSites(attribute.get(), type.name());
            type.addAttribute(
                    Markers.SITES_ATTRIBUTE,
                    AspectFormat.writeSites(sites.stream()
                            .filter(site -> shared.contains(site.id()))
                            .toList()));
        }
    }

    private Body guard() {
        return Failing.with(
                "java/lang/InstantiationError",
                pattern.name().replace('/', '.')
                        + " is a morphing class, which is generated for each list of type arguments: create it in a .mj file");
    }

    private static Body nothing() {
        Assembler code = new Assembler();
        code.op(Opcode.RETURN);
        return code.body();
    }
}
