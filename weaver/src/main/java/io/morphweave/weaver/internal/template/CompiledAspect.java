package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/** The class of an aspect: its templates, and the sites that their markers stand for. Thread-safe. */
final class CompiledAspect {
    /** A marker method: a use of a site, with the number of its operands after the receiver. */
    record Marker(Site site, Markers.Access access, int operands) {}

    private final Aspect aspect;
    private final Map<String, Marker> markers = new TreeMap<>();
    private final Map<String, Template> templates = new HashMap<>();
    private final Map<String, Template> lambdas = new HashMap<>();
    private final Map<String, MethodInfo> methods = new HashMap<>();
    private final CodeReader reader;
    private final ContextHolders holders;
    private final AspectCode code;

    /** @param classes the aspect's class, then those inside it */
    CompiledAspect(Aspect aspect, List<ClassFile> classes) {
        ClassFile file = classes.get(0);
        this.holders = new ContextHolders(classes);
        this.code = new AspectCode(classes);
        this.aspect = aspect;
        this.reader = new CodeReader(file);
        Map<Integer, Site> sites = new HashMap<>();
        for (Site site : aspect.sites()) {
            sites.put(site.id(), site);
        }
        for (MethodInfo method : file.getMethods()) {
            methods.put(method.getName(), method);
            Markers.Use use = Markers.marker(method.getName());
            if (use != null) {
                Site site = sites.get(use.site());
                if (site == null) {
                    throw mismatch();
                }
                markers.put(
                        method.getName(),
                        new Marker(
                                site,
                                use.access(),
                                Descriptors.parameters(method.getDescriptor()).size() - 1));
            }
        }
        for (Rule rule : aspect.rules()) {
            String template = rule.declaration().template();
            if (template != null) {
                templates.put(template, analyse(template));
            }
        }
    }

    String name() {
        return aspect.name();
    }

    /** Whether JaCoCo has put probes into the templates, which then work only in their own class. */
    boolean isInstrumented() {
        return methods.containsKey("$jacocoInit");
    }

    /** Whether code that stays in the aspect may be serialised together with a context. */
    boolean maySerialiseContexts(Universe universe) {
        return holders.maySerialise(universe);
    }

    Template template(Declaration declaration) {
        return Objects.requireNonNull(templates.get(declaration.template()), "the declaration has no body");
    }

    /** Null if the add has no annotations. */
    @Nullable
    MethodInfo annotationHolder(Declaration add) {
        return methods.get(Declaration.annotationHolder(add.index()));
    }

    Marker marker(String name) {
        return Objects.requireNonNull(markers.get(name), name);
    }

    /** Every marker in the declaration's body, those in its lambdas and local classes too. */
    List<Marker> markers(Declaration declaration) {
        List<Marker> found = new ArrayList<>();
        for (Marker marker : markers.values()) {
            if (marker.site().declaration() == declaration.index()) {
                found.add(marker);
            }
        }
        return found;
    }

    AspectCode code() {
        return code;
    }

    /** A lambda that holds no site, and so is copied only for its fields' sake. */
    synchronized Template lambda(String name) {
        Template lambda = lambdas.get(name);
        if (lambda == null) {
            lambda = analyse(name);
            lambdas.put(name, lambda);
        }
        return lambda;
    }

    /** Called only during construction, or under this object's lock. */
    Template analyse(String name) {
        MethodInfo method = methods.get(name);
        if (method == null || method.getCodeAttribute() == null) {
            throw mismatch();
        }
        return new Template(this, name, method.getDescriptor(), reader.read(method));
    }

    private DiagnosticException mismatch() {
        return new DiagnosticException(Diagnostic.error(
                        Code.BAD_INPUT, null, "the class of aspect " + aspect + " does not belong to its descriptor")
                .withFix("compile the aspect again"));
    }
}
