package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.interfaces.Gains;
import io.morphweave.lang.internal.interfaces.Reliance;
import io.morphweave.lang.internal.interfaces.Reliances;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.stubs.Stubs;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Candidate;
import io.morphweave.typesystem.internal.plan.MemberLookup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** One run of ecj, and the model of the program as that run sees it. */
public final class Round {
    private final EcjRun run;
    private final List<Aspect> aspects;
    private final Universe universe;
    private final MemberLookup lookup;
    private final Stubs stubs;
    private final @Nullable Gains gains;
    private final Map<SourceFile, Evidence> evidence = new HashMap<>();

    Round(EcjRun run, Headers headers, List<Aspect> library, @Nullable Gains gains) {
        this(run, headers, library, gains, localClassesOf(run)::contains);
        for (EcjRun.Unit unit : run.units()) {
            if (unit.text().file().isMorphweave()) {
                evidence.put(unit.text().file(), new Evidence(unit));
            }
        }
    }

    private Round(EcjRun run, Headers headers, List<Aspect> library, @Nullable Gains gains, Predicate<String> isLocal) {
        this.gains = gains;
        this.run = run;
        this.aspects =
                Stream.concat(headers.aspects().stream(), library.stream()).toList();
        this.universe = new Universe(run.classes());
        this.lookup = new MemberLookup(
                universe,
                aspects,
                Stream.concat(headers.morphingClasses().stream(), headers.libraryMorphingClasses().stream())
                        .toList());
        this.stubs = new Stubs(universe, headers::standInOf, isLocal);
    }

    /** For a run that is still resolving. It has no evidence, and its local classes are not in the model yet. */
    static Round inProgress(EcjRun run, Headers headers, List<Aspect> library, @Nullable Gains gains) {
        return new Round(run, headers, library, gains, name -> run.classes().find(name) == null);
    }

    private static Set<String> localClassesOf(EcjRun run) {
        return run.units().stream()
                .filter(unit -> unit.text().file().isMorphweave())
                .flatMap(unit -> unit.ast().localTypes.values().stream())
                .map(ModelTypes::nameOf)
                .collect(Collectors.toSet());
    }

    public EcjRun run() {
        return run;
    }

    List<Aspect> aspects() {
        return aspects;
    }

    public Universe universe() {
        return universe;
    }

    MemberLookup lookup() {
        return lookup;
    }

    Stubs stubs() {
        return stubs;
    }

    Evidence evidence(Place place) {
        return Objects.requireNonNull(evidence.get(place.file()));
    }

    List<Candidate> find(Place place, String inClass, Type receiver, MemberName member) {
        return lookup.find(
                inClass, place.aspect(), place.block(), receiver, member.name(), member.kind(), member.original());
    }

    /** The interfaces that aspects give a value of the type. */
    List<Gains.Gain> gainsOf(Place place, Type type) {
        return gains == null ? List.of() : gains.of(type, place.template(), universe);
    }

    List<Reliance> reliancesIn(EcjRun.Unit unit) {
        return gains == null ? List.of() : Reliances.in(unit, this, gains);
    }

    /** Null where ecj has no type, or one that is in error. */
    public @Nullable Type typeOf(@Nullable TypeBinding type) {
        boolean isKnown = type != null
                && type.isValidBinding()
                && !type.isPolyType()
                && type.isProperType(true)
                && (type.tagBits & TagBits.HasMissingType) == 0;
        return type != null && isKnown ? run.types().of(type) : null;
    }
}
