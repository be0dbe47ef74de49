package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out what a site means for one match. */
final class SiteLinker {
    private final Universe universe;
    private final Matches matches;
    private final Scope scope;
    private final MethodPlanner methods;
    private final FieldPlanner fields;

    private final ExtensionLinker extensions;
    private final Universe woven;

    SiteLinker(
            Universe universe,
            Matches matches,
            Scope scope,
            MethodPlanner methods,
            FieldPlanner fields,
            ExtensionLinker extensions,
            Universe woven) {
        this.woven = woven;
        this.extensions = extensions;
        this.universe = universe;
        this.matches = matches;
        this.scope = scope;
        this.methods = methods;
        this.fields = fields;
    }

    Link link(Site site, @Nullable Match match) {
        Bindings bindings = match == null ? Bindings.EMPTY : match.bindings();
        Operation operation = site.operation();
        if (operation instanceof Operation.MemberUse use) {
            return member(site, use, match, bindings);
        } else if (operation instanceof Operation.AddedUse use) {
            return added(site, use, bindings);
        } else if (operation instanceof Operation.MemberName name) {
            return text(bindings.apply(name.name()).toString());
        } else if (operation instanceof Operation.TypeName name) {
            return text(new WrittenNames(universe).of(bindings.apply(name.variable())));
        } else if (operation instanceof Operation.ClassLiteral literal) {
            return new Link.Constant(
                    new Annotation.ClassLiteral(Types.erasure(bindings.apply(literal.variable()))),
                    ClassType.of("java/lang/Class"));
        } else if (operation instanceof Operation.AnnotationElement element) {
            return element(site, Objects.requireNonNull(bindings.annotation(element.binding())), element.element());
        } else if (operation instanceof Operation.Same same) {
            return new Link.Same(bindings.apply(same.variable()));
        } else if (operation instanceof Operation.CatchFilter filter) {
            return new Link.CatchFilter(bindings.spread(List.of(filter.exceptions())).stream()
                    .map(Types::erasure)
                    .toList());
        }
        return new Link.Proceed();
    }

    private Link member(Site site, Operation.MemberUse use, @Nullable Match match, Bindings bindings) {
        Type receiver = Substitution.boxed(bindings.apply(use.owner()));
        String name = bindings.apply(use.name()).base();
        List<Type> parameters = bindings.spread(use.parameters());
        Member matched = match == null ? null : match.member();
        Range range = match == null ? null : match.rule().block().range();
        boolean isMatched = matched != null
                && range != null
                && range.owner().equals(use.owner())
                && is(matched, use.kind(), name, parameters);
        Member member = isMatched ? matched : find(receiver, use.kind(), name, parameters);
        for (ClassType type : universe.supertypes(receiver)) {
            ClassDef owner = universe.find(type.name());
            if (member != null && owner != null && universe.isSubclass(owner.name(), member.owner())) {
                return new Link.Direct(owner, member, use.original());
            }
        }
        throw stale(
                site,
                receiver + " has no member " + name
                        + (use.kind() == Member.Kind.METHOD ? "(" + new TypeList(parameters) + ")" : ""));
    }

    private @Nullable Member find(Type receiver, Member.Kind kind, String name, List<Type> parameters) {
        for (Member member : universe.members(receiver, kind)) {
            if (is(member, kind, name, parameters)) {
                return member;
            }
        }
        // The use was checked against a supertype, whose parameter types may be less specific.
        for (ClassType supertype : universe.supertypes(receiver)) {
            for (Member member : universe.members(supertype.raw(), kind)) {
                if (is(member, kind, name, parameters)) {
                    return member;
                }
            }
        }
        return null;
    }

    private static boolean is(Member member, Member.Kind kind, String name, List<Type> parameters) {
        return member.kind() == kind
                && member.name().equals(name)
                && Types.sameErasure(parameters, member.signature().parameters());
    }

    private Link added(Site site, Operation.AddedUse use, Bindings bindings) {
        Match match = matches.behind(use, bindings);
        if (match == null) {
            throw stale(
                    site,
                    "aspect " + use.aspect().replace('/', '.')
                            + " is not in the weave, or no longer adds this member to " + bindings.apply(use.target()));
        }
        if (match.declaration().kind() == Declaration.Kind.ADD_METHOD) {
            return extensions.link(match, Substitution.boxed(bindings.apply(use.target())), this::addedMethod);
        }
        if (match.declaration().kind() == Declaration.Kind.ADD_INTERFACE) {
            ClassType added = InterfaceNeeds.interfaceOf(match);
            if (woven.asSuper(Substitution.boxed(bindings.apply(use.target())), added.name()) == null) {
                throw notWoven(
                        site,
                        "the conversion to " + added,
                        match.target(),
                        "wrap the object in a class that implements " + added);
            }
            // The site only says that its code counts on the interface, and never runs.
            return text(added.name());
        }
        Link link = addedField(match);
        if (link == null) {
            throw notWoven(
                    site,
                    match.bindings().apply(match.declaration().name()).toString(),
                    match.target(),
                    "keep the values in a map of the aspect");
        }
        return link;
    }

    /** Refuses a conversion to an added interface if the class that is to declare it has an error in its plan. */
    void requireAccepted(Site site, Operation.AddedUse use, @Nullable Match user, Function<ClassDef, ClassPlan> plans) {
        Match match = matches.behind(use, user == null ? Bindings.EMPTY : user.bindings());
        if (match == null) {
            return;
        }
        ClassType added = InterfaceNeeds.interfaceOf(match);
        for (ClassType type : universe.supertypes(universe.selfType(match.target()))) {
            ClassDef holder = universe.find(type.name());
            ClassPlan plan = holder != null && scope.contains(holder) ? plans.apply(holder) : ClassPlan.NOTHING;
            if (plan.interfaces().stream()
                    .noneMatch(own -> woven.isSubclass(own.type().name(), added.name()))) {
                continue;
            }
            for (Diagnostic cause : plan.diagnostics()) {
                if (cause.isError()) {
                    throw new DiagnosticException(Diagnostic.error(
                            Code.NOT_WOVEN,
                            site.position(),
                            "the conversion to " + added + " needs " + holder + " to get that interface, and it can't: "
                                    + cause.message()));
                }
            }
        }
    }

    Link.Direct fromOutside(Site site, Link.Direct use) {
        Member member = use.member();
        ClassDef declaring = universe.find(member.owner());
        if (declaring == null || scope.contains(declaring)) {
            return use;
        }
        if (member.is(Flags.PRIVATE) || !scope.contains(use.owner())) {
            String access = member.is(Flags.PRIVATE)
                    ? "private "
                    : member.is(Flags.PROTECTED) ? "protected " : "package-private ";
            throw notWoven(site, "the " + access + member, declaring, "let the pattern ask for public members");
        }
        // The woven subclass has inherited the member, and lends its rights.
        return new Link.Direct(
                use.owner(),
                new Member(
                        member.kind(),
                        use.owner().name(),
                        member.name(),
                        member.descriptor(),
                        member.flags(),
                        member.lazySignature(),
                        member.lazyAnnotations(),
                        null),
                use.original());
    }

    private static DiagnosticException notWoven(Site site, String what, ClassDef needed, String fixForJdk) {
        return new DiagnosticException(Diagnostic.error(
                        Code.NOT_WOVEN, site.position(), what + " needs " + needed + " to be woven, and it is not")
                .withFix(
                        needed.name().startsWith("java/") || needed.name().startsWith("jdk/")
                                ? "no class of the JDK is woven: " + fixForJdk
                                : "make " + needed
                                        + " an input of the weave, and let the includes and excludes select it"));
    }

    private @Nullable Link addedField(Match match) {
        AddedField field = fields.fieldFor(match);
        // An interface's static methods are not inherited.
        return field == null
                ? null
                : new Link.Field(
                        field.match().target().isInterface() ? field.match().target() : match.target(), field);
    }

    private Link.@Nullable Direct addedMethod(Match match) {
        Member wanted = match.member();
        for (MethodTable.Entry entry : methods.of(match.target()).named(Mangling.plainName(match))) {
            AddedMethod method = entry.method();
            Member member = method.match().member();
            if (method.match().rule().isSame(match.rule())
                    && (wanted == null || (member != null && wanted.isSameDeclaration(member)))) {
                return new Link.Direct(
                        match.target(),
                        new Member(
                                Member.Kind.METHOD,
                                match.target().name(),
                                method.name(),
                                method.descriptor(),
                                method.flags(),
                                method::signature,
                                List::of,
                                null),
                        false);
            }
        }
        return null;
    }

    private Link element(Site site, Annotation annotation, String element) {
        ClassDef definition = universe.find(annotation.name());
        for (Member member : definition == null ? List.<Member>of() : definition.members()) {
            Annotation.Value value = annotation.values().getOrDefault(element, member.defaultValue());
            if (member.isMethod() && member.name().equals(element) && value != null) {
                return new Link.Constant(value, Types.resultOf(member.descriptor()));
            }
        }
        throw stale(
                site,
                "@" + ClassType.of(annotation.name()) + " is not on the class path, or has no value for " + element
                        + "()");
    }

    private static Link text(String value) {
        return new Link.Constant(new Annotation.Constant(value), ClassType.STRING);
    }

    private static DiagnosticException stale(Site site, String cause) {
        return new DiagnosticException(Diagnostic.error(Code.NOT_WOVEN, site.position(), cause)
                .withFix(
                        "weave with the classes and aspects that this code was compiled against, or compile it again"));
    }
}
