package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.BodyOverload;
import io.morphweave.weaver.internal.bytecode.CodeWriter;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Writes the code that aspects give to one class. Create it before any method of the class is moved.
 * The class gains the helper methods and source map of that code in {@link #finish}.
 */
public final class Specialiser {
    private static final int HELPER = Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC;

    private final ClassFile file;
    private final Host host;
    private final Templates templates;
    private final Planner planner;
    private final CodeWriter writer;
    private final SourceMap lines;
    private final Deserialiser deserialiser;
    private final List<MethodInfo> helpers = new ArrayList<>();
    private final Map<String, BodyOverload> overloads = new HashMap<>();
    private Predicate<String> defersMembersOf = aspect -> false;
    private boolean defersUses;
    private int deferred;

    public Specialiser(ClassFile host, ClassDef hostDef, Templates templates, Planner planner, Universe universe) {
        this.file = host;
        this.host = new Host(host, hostDef, universe);
        this.templates = templates;
        this.planner = planner;
        this.writer = new CodeWriter(host);
        this.deserialiser = new Deserialiser(host);
        this.lines = new SourceMap(host);
    }

    /** Has helpers declare the classes that their modules conceal, since a cast to one would fail. */
    public Specialiser avoiding(Predicate<String> isConcealed) {
        host.avoid(isConcealed);
        return this;
    }

    /** Has an added member or a stub that needs an unwoven class throw its error when it is reached. */
    public Specialiser deferringErrors(Predicate<String> inMembersOf, boolean inStubs) {
        defersMembersOf = inMembersOf;
        defersUses = inStubs;
        return this;
    }

    /** How many bodies so far only throw an error of the weave. */
    public int deferredErrors() {
        return deferred;
    }

    /** Has these links, and not the planner, give sites their meaning. */
    public Specialiser linkingBy(SiteLinks links) {
        host.linkBy(links);
        // Every compilation must write an instance alike, down to the order of its constants and attributes.
        writer.deferBootstraps();
        return this;
    }

    /** Has the code that is written from now on call the overload, which saves the frame of this bridge to it. */
    public void bypass(String bridge, BodyOverload overload) {
        overloads.put(bridge + overload.descriptor(), overload);
    }

    /** Whether the class may resolve the type with this descriptor. */
    public boolean canAccess(String type) {
        return host.canAccess(type);
    }

    public OptionalTypes optionalTypes() {
        return host.optionalTypes();
    }

    public Deserialiser deserialiser() {
        return deserialiser;
    }

    public CodeWriter writer() {
        return writer;
    }

    /**
     * The code of the match's body, for a method of the host with this descriptor. A field's
     * initialiser takes no parameters and returns the value.
     *
     * @param next the method of the host that {@code proceed} calls
     * @throws DiagnosticException if the code is too large, or needs something that this weave lacks
     */
    public CodeAttribute body(Match match, String descriptor, boolean isStatic, @Nullable MethodInfo next) {
        Entry entry = Entry.of(match, templateOf(match), host, descriptor, isStatic);
        return body(match, entry, new Actions(host, planner, match, next, false), descriptor, isStatic);
    }

    /** As {@link #body}, for a method that the host declares, whose parameters keep their own names. */
    public CodeAttribute replacement(Match match, String descriptor, boolean isStatic, MethodInfo next) {
        Entry entry =
                Entry.of(match, templateOf(match), host, descriptor, isStatic).withoutNames();
        return body(match, entry, new Actions(host, planner, match, next, false), descriptor, isStatic);
    }

    /**
     * The code of an instance declaration's body, for a static method of any host whose first parameter is the receiver.
     *
     * @param next the static method of the host, with the same descriptor, that {@code proceed} calls
     */
    public CodeAttribute staticCopy(Match match, String descriptor, @Nullable MethodInfo next) {
        Entry entry = Entry.withReceiver(match, templateOf(match), descriptor);
        return body(match, entry, new Actions(host, planner, match, next, true), descriptor, true);
    }

    /** Adds the annotations of the match's add to the attributes of the host's member that comes from it. */
    public void annotate(Match match, List<AttributeInfo> member) {
        MethodInfo holder = templates.of(match.rule().aspect()).annotationHolder(match.declaration());
        if (holder != null) {
            AddedAnnotations.copy(holder, file.getConstPool(), member);
        }
    }

    /** Warns if the match's add has annotations, for a kind of member that no class file declares. */
    public void dropAnnotations(Match match, String kind) {
        if (templates.of(match.rule().aspect()).annotationHolder(match.declaration()) != null) {
            String message = "the annotations of " + match.target() + "."
                    + match.bindings().apply(match.declaration().name()) + " have no effect: " + kind
                    + " is no member in a class file";
            host.warn(Diagnostic.warning(Code.UNSUPPORTED, match.declaration().position(), message));
        }
    }

    private Template templateOf(Match match) {
        return templates.of(match.rule().aspect()).template(match.declaration());
    }

    private CodeAttribute body(Match match, Entry entry, Actions actions, String descriptor, boolean isStatic) {
        try {
            return copy(match, entry, actions, descriptor, isStatic);
        } catch (DiagnosticException e) {
            if (!match.declaration().addsMemberOrInterface()
                    || !defersMembersOf.test(match.rule().aspect().name())) {
                throw e;
            }
            return write(defer(e, match.rule().aspect().name()), "", descriptor, isStatic);
        }
    }

    private Body defer(DiagnosticException error, String aspect) {
        if (error.diagnostic().code() != Code.NOT_WOVEN) {
            throw error;
        }
        deferred++;
        return DeferredErrors.throwing(aspect, host.name(), error.diagnostic());
    }

    private CodeAttribute copy(Match match, Entry entry, Actions actions, String descriptor, boolean isStatic) {
        planner.requireInterfaces(match);
        CompiledAspect aspect = templates.of(match.rule().aspect());
        Template template = aspect.template(match.declaration());
        Attempt.Subject subject = new Attempt.Subject(aspect, match, lines);
        boolean canCopy = !aspect.isInstrumented() && template.requirements().areMetBy(host);
        String name = match.bindings().apply(match.declaration().name()).toString();
        for (int tries = 0; canCopy && tries < 2; tries++) {
            Attempt attempt = new Attempt(host, actions, subject, tries > 0);
            Body body = Copier.copy(attempt, template, entry);
            if (!attempt.hasForeignCast()) {
                return write(attempt, body, name, descriptor, isStatic);
            }
        }
        // Where it stands, the template needs no cast but that of its result.
        Attempt attempt = new Attempt(host, actions, subject, true);
        return write(attempt, Delegations.toTemplate(attempt, template, entry), name, descriptor, isStatic);
    }

    /** Gives each stub of the host, which stands for a site in ordinary code, its meaning in this weave. */
    public void linkUses() {
        AttributeInfo attribute = file.getAttribute(Markers.SITES_ATTRIBUTE);
        if (attribute != null) {
            linkUses(AspectFormat.readSites(attribute.get(), file.getName()), null);
        }
    }

    /** Links the stubs of these sites, whose variables, if they have any, the match binds. */
    public void linkUses(List<Site> ordinary, @Nullable Match match) {
        Map<Integer, Site> sites = new HashMap<>();
        for (Site site : ordinary) {
            sites.put(site.id(), site);
        }
        for (MethodInfo method : file.getMethods()) {
            Markers.Use use = Markers.stub(method.getName());
            Site site = use == null ? null : sites.get(use.site());
            if (use != null && site != null) {
                try {
                    link(method, site, use.access(), match);
                } catch (DiagnosticException e) {
                    deferUse(method, site, e);
                }
            }
        }
    }

    /** The index of a bootstrap method of the runtime, given its arguments' places in the constant pool. */
    public int bootstrap(String runtimeClass, String method, String descriptor, int... constantArguments) {
        ConstPool pool = file.getConstPool();
        int reference = pool.addMethodrefInfo(pool.addClassInfo(runtimeClass), method, descriptor);
        return writer.bootstrap(pool.addMethodHandleInfo(ConstPool.REF_invokeStatic, reference), constantArguments);
    }

    /** The aspects whose extension methods the host has copies of, once it is finished. */
    public Set<String> lenders() {
        return host.extensions().aspects();
    }

    /** What is doubtful in the code that has been written so far. */
    public Set<Diagnostic> warnings() {
        return host.warnings();
    }

    public void finish() {
        for (Extensions.Pending next = host.extensions().next();
                next != null;
                next = host.extensions().next()) {
            if (next instanceof Extensions.Selector selector) {
                addHelper(selector.name(), selector.descriptor(), Selectors.select(plainAttempt(), selector));
            } else if (next instanceof Extensions.Competing call) {
                addHelper(call.name(), call.descriptor(), CompetingCall.write(plainAttempt(), call));
            } else {
                write((Extensions.Copy) next);
            }
        }
        file.getMethods().addAll(helpers);
        helpers.clear();
        deserialiser.write(writer);
        writer.flushBootstraps();
        lines.finish();
    }

    private void write(Extensions.Copy copy) {
        Match match = copy.choice().match();
        String name = copy.name();
        String descriptor = copy.descriptor();
        if (match.declaration().template() == null) {
            addHelper(
                    name,
                    descriptor,
                    Selectors.noBody(copy.choice().writtenName()).body());
            return;
        }
        dropAnnotations(match, "an extension method");
        if (match.declaration().is(Flags.SYNCHRONIZED)) {
            name = host.freshName(name + "$locked");
            Instruction.MemberOp call = new Instruction.MemberOp(
                    Opcode.INVOKESTATIC,
                    host.name(),
                    name,
                    descriptor,
                    host.definition().isInterface());
            addHelper(copy.name(), descriptor, Selectors.locked(plainAttempt(), match, call));
        }
        MethodInfo method = new MethodInfo(file.getConstPool(), name, descriptor);
        method.setAccessFlags(HELPER);
        method.setCodeAttribute(
                match.declaration().is(Flags.STATIC)
                        ? body(match, descriptor, true, null)
                        : staticCopy(match, descriptor, null));
        helpers.add(method);
    }

    /** For code that comes from no template. */
    private Attempt plainAttempt() {
        return new Attempt(host, new Actions(host, planner, null, null, false), null, true);
    }

    private CodeAttribute write(Attempt attempt, Body body, String name, String descriptor, boolean isStatic) {
        attempt.serialisableContexts().forEach(deserialiser::addContext);
        for (Attempt.Helper helper : attempt.helpers()) {
            addHelper(helper.name(), helper.descriptor(), helper.body());
        }
        return write(body, name, descriptor, isStatic);
    }

    /** Encodes generated code so that verifying it loads no {@linkplain OptionalTypes optional class}. */
    public CodeAttribute write(Body body, String name, String descriptor, boolean isStatic) {
        return writer.write(withoutLoading(body, descriptor, isStatic), name, descriptor, isStatic);
    }

    private void addHelper(String name, String descriptor, Body body) {
        helpers.add(writer.method(HELPER, name, descriptor, withoutLoading(body, descriptor, true)));
    }

    private Body withoutLoading(Body body, String descriptor, boolean isStatic) {
        Body tracked = host.entityFields().track(body);
        return withoutBridges(
                Upcasts.addTo(CatchTests.addTo(tracked, host.optionalTypes()), host, descriptor, isStatic));
    }

    /** The code with each call of a {@linkplain #bypass bypassed} bridge made directly. */
    public Body withoutBridges(Body body) {
        if (overloads.isEmpty()) {
            return body;
        }
        List<Instruction> code = new ArrayList<>();
        for (Instruction instruction : body.instructions()) {
            BodyOverload overload = instruction instanceof Instruction.MemberOp call
                            && call.owner().equals(host.name())
                    ? overloads.get(call.name() + call.descriptor())
                    : null;
            if (overload == null) {
                code.add(instruction);
            } else {
                code.addAll(overload.call());
            }
        }
        return new Body(code, body.handlers(), body.variables());
    }

    private void deferUse(MethodInfo stub, Site site, DiagnosticException error) {
        if (!defersUses || !(site.operation() instanceof Operation.AddedUse use)) {
            throw error;
        }
        stub.setCodeAttribute(write(defer(error, use.aspect()), stub.getName(), stub.getDescriptor(), true));
        if (planner.isOfInterface(use)) {
            DeferredErrors.callAtLine(file, writer, site.position().line(), stub);
        }
    }

    private void link(MethodInfo stub, Site site, Markers.Access access, @Nullable Match match) {
        Actions actions = new Actions(host, planner, match, null, false);
        Attempt attempt = new Attempt(host, actions, null, false);
        Body body = Delegations.toSite(attempt, site, access, stub.getDescriptor());
        if (attempt.hasForeignCast()) {
            attempt = new Attempt(host, actions, null, true);
            body = Delegations.toSite(attempt, site, access, stub.getDescriptor());
        }

        // Replaced where it stands, so that linking again gives the same bytes.
        List<AttributeInfo> attributes = stub.getAttributes();
        attributes.set(
                attributes.indexOf(stub.getCodeAttribute()), write(body, stub.getName(), stub.getDescriptor(), true));
    }
}
