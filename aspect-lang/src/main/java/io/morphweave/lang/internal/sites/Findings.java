package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.instances.Mentions;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.jspecify.annotations.Nullable;

/** The rewrites of a compilation, outer ones before inner ones, and the errors seen on the way. */
public final class Findings {
    private final Map<SourceFile, List<Rewrite>> rewrites = new HashMap<>();
    private final List<Rewrite> all = new ArrayList<>();
    private final List<StubSite> sites = new ArrayList<>();
    private final Map<String, StandInSuperclass> superclasses = new LinkedHashMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();

    public void add(Place place, Rewrite rewrite) {
        rewrites.computeIfAbsent(place.file(), file -> new ArrayList<>()).add(rewrite);
        all.add(rewrite);
    }

    /** For a rewrite that does not depend on where in the file it stands. */
    public void add(SourceFile file, Rewrite rewrite) {
        add(new Place(file, "", null, null, null, false), rewrite);
    }

    /** @param factory takes the number that names the site's stub */
    void addSite(IntFunction<StubSite> factory) {
        StubSite site = factory.apply(sites.size());
        sites.add(site);
        add(site.place, site);
    }

    void addSuperclassOf(MorphingClass morph) {
        StandInSuperclass superclass = new StandInSuperclass(morph);
        superclasses.put(morph.name(), superclass);
        all.add(superclass);
    }

    /** By the name of the morphing class. */
    Map<String, StandInSuperclass> superclasses() {
        return superclasses;
    }

    /** The class with these members, and with what its bodies have shown so far. */
    MorphingClass complete(MorphingClass morph, Aspect members, Mentions mentions) {
        StandInSuperclass superclass = superclasses().get(morph.name());
        return new MorphingClass(
                members,
                morph.parameters(),
                morph.extended(),
                morph.implemented(),
                mentions.openIn(morph),
                superclass == null ? List.of() : superclass.calls(),
                morph.position());
    }

    public void reject(Diagnostic error) {
        errors.add(error);
    }

    /** The expression for the name of a {@code dyn} value's member, if a name variable stands at this offset. */
    public @Nullable String variableNameAt(SourceFile file, int offset) {
        return sites.stream()
                .filter(site -> site.span.start() == offset && site.place.file().equals(file))
                .map(site -> site instanceof QualifiedSite use ? use.variableName() : null)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** What a member of this receiver stands for, if the receiver is a site's. */
    public @Nullable Operation operationOf(Expression receiver, Round round) {
        String stub = Evidence.stubOf(receiver);
        return stub == null
                ? null
                : sites.stream()
                        .filter(site -> site.shape.name().equals(stub))
                        .findFirst()
                        .map(site -> site.operation(round))
                        .orElse(null);
    }

    List<Rewrite> all() {
        return all;
    }

    List<Rewrite> in(SourceFile file) {
        return rewrites.getOrDefault(file, List.of());
    }

    List<StubSite> sites() {
        return sites;
    }

    List<Diagnostic> errors() {
        return errors;
    }
}
