package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a class from declaring a method that names an optional class only because it inherits one, since reflection
 * could then no longer list its methods without that class. It inherits the added method too, where its own copy would
 * do the same. Any class outside the weave and the JDK may be optional.
 */
final class InheritedCopies {
    private final Universe universe;
    private final Scope scope;
    private final Function<ClassDef, MethodTable> tables;

    InheritedCopies(Universe universe, Scope scope, Function<ClassDef, MethodTable> tables) {
        this.universe = universe;
        this.scope = scope;
        this.tables = tables;
    }

    /** @param diagnostics receives a warning if the class needs such a copy, and what it names is missing already */
    ClassPlan leaveOut(ClassDef target, ClassPlan plan, List<Diagnostic> diagnostics) {
        List<AddedMethod> methods = new ArrayList<>();
        Set<String> inherited = new HashSet<>();
        Diagnostic warning = null;
        for (AddedMethod method : plan.methods()) {
            Member member = method.match().member();
            List<String> optional =
                    member == null || member.owner().equals(target.name()) ? List.of() : optionalIn(method.signature());
            String missing = firstMissing(optional);
            if (!optional.isEmpty() && canInherit(target, method, missing != null)) {
                inherited.add(method.name() + method.descriptor());
            } else {
                methods.add(method);
                warning = warning == null && missing != null ? warningOf(method, missing) : warning;
            }
        }
        List<Forwarder> forwarders = new ArrayList<>();
        for (Forwarder forwarder : plan.forwarders()) {
            if (!inherited.contains(forwarder.targetName() + forwarder.targetDescriptor())
                    || !canInherit(target, forwarder)) {
                forwarders.add(forwarder);
            }
        }
        if (warning != null) {
            diagnostics.add(warning);
        }
        return new ClassPlan(
                plan.advised(),
                methods,
                plan.fields(),
                forwarders,
                plan.after(),
                plan.interfaces(),
                plan.diagnostics());
    }

    /** The optional classes without which one of the signature's classes does not load. */
    private List<String> optionalIn(Signature signature) {
        List<String> optional = new ArrayList<>(0);
        List<Type> types = new ArrayList<>(signature.parameters());
        types.add(signature.result());
        types.addAll(signature.exceptions());
        for (Type type : types) {
            if (Types.elementOf(Types.erasure(type)) instanceof ClassType named
                    && !named.name().startsWith("java/")) {
                for (ClassType supertype : universe.supertypes(named)) {
                    String name = supertype.name();
                    if (!name.startsWith("java/") && (universe.find(name) == null || !scope.isWoven(name))) {
                        optional.add(name);
                    }
                }
            }
        }
        return optional;
    }

    private @Nullable String firstMissing(List<String> names) {
        for (String name : names) {
            if (universe.find(name) == null) {
                return name;
            }
        }
        return null;
    }

    private boolean canInherit(ClassDef target, AddedMethod method, boolean namesMissingClass) {
        ClassDef source = sourceOf(target, method.name(), method.descriptor());
        if (source == null || (source.isInterface() && (method.flags() & Flags.STATIC) != 0)) {
            return false;
        }
        if (!namesMissingClass && target.is(Flags.PUBLIC) && !source.is(Flags.PUBLIC)) {
            // Reflection refuses to call a public method whose class is not. It cannot even find one that names a
            // missing class.
            return false;
        }
        for (AddedMethod upper : tables.apply(source).methods()) {
            if (upper.name().equals(method.name()) && upper.descriptor().equals(method.descriptor())) {
                return upper.flags() == method.flags() && doTheSame(method.match(), upper.match());
            }
        }
        return false;
    }

    private boolean canInherit(ClassDef target, Forwarder forwarder) {
        String descriptor = forwarder.signature().methodDescriptor();
        ClassDef source = forwarder.via() == null ? sourceOf(target, forwarder.name(), descriptor) : null;
        for (Forwarder upper :
                source == null ? List.<Forwarder>of() : tables.apply(source).forwarders()) {
            if (upper.name().equals(forwarder.name())
                    && upper.signature().methodDescriptor().equals(descriptor)) {
                return upper.via() == null
                        && upper.targetName().equals(forwarder.targetName())
                        && upper.targetDescriptor().equals(forwarder.targetDescriptor());
            }
        }
        return false;
    }

    /**
     * The supertype with such a method that lies below all others with one. The JVM then selects for the class what it
     * does for that type, whichever of them have left their own copies out.
     */
    private @Nullable ClassDef sourceOf(ClassDef target, String name, String descriptor) {
        ClassDef lowest = null;
        for (Scope.Ancestor ancestor : scope.ancestors(target, universe)) {
            ClassDef upper = ancestor.definition();
            if (tables.apply(upper).declares(name, descriptor)) {
                if (lowest == null) {
                    lowest = upper;
                } else if (!universe.isSubclass(lowest.name(), upper.name())) {
                    return null;
                }
            }
        }
        return lowest;
    }

    private static boolean doTheSame(Match own, Match upper) {
        Member member = own.member();
        Member above = upper.member();
        if (member == null
                || above == null
                || !member.isSameDeclaration(above)
                || !own.rule().isSame(upper.rule())
                || !own.rule().block().conditions().isEmpty()
                || (own.declaration().is(Flags.STATIC) && own.declaration().is(Flags.SYNCHRONIZED))) {
            return false;
        }
        for (Site site : own.rule().aspect().sites()) {
            if (site.declaration() == own.declaration().index() && mayDependOnTarget(site.operation())) {
                return false;
            }
        }
        return true;
    }

    private static boolean mayDependOnTarget(Operation operation) {
        return !(operation instanceof Operation.MemberUse || operation instanceof Operation.MemberName);
    }

    private static Diagnostic warningOf(AddedMethod method, String missing) {
        Match match = method.match();
        String message = "class " + missing.replace('/', '.') + " is missing, and " + match.target()
                + " now needs it to list its methods: aspect " + match.rule().aspect() + " adds one for the inherited "
                + match.member();
        return Diagnostic.warning(Code.MISSING_CLASS, match.declaration().position(), message)
                .withFix("put it on the class path, or narrow the pattern");
    }
}
