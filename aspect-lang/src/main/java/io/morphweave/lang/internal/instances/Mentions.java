package io.morphweave.lang.internal.instances;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.jdt.Morphs;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.morph.InstanceMisuses;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.ImportReference;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;

/** The instantiations in the sources. Each is lowered to the name of its instance, which ecj gets as a stub. */
public final class Mentions {
    private final Morphs morphs;
    private final Map<SourceFile, Map<Integer, Mention>> byFile = new LinkedHashMap<>();

    /** Starts from the run that resolved the headers. */
    public Mentions(Morphs morphs, EcjRun headers) {
        this.morphs = morphs;
        headers.units().forEach(unit -> observe(unit, headers.types(), true));
    }

    public void observe(EcjRun run) {
        run.units().stream()
                .filter(unit -> unit.text().file().isMorphweave())
                .forEach(unit -> observe(unit, run.types(), false));
    }

    private void observe(EcjRun.Unit unit, ModelTypes types, boolean guesses) {
        SourceFile file = unit.text().file();
        for (Sighting sighting : Sightings.in(unit, morphs.names(), guesses)) {
            String pattern = InstanceNames.patternOf(ModelTypes.nameOf(sighting.type()));
            byFile.computeIfAbsent(file, key -> new TreeMap<>())
                    .computeIfAbsent(sighting.offset(), key -> new Mention(file, sighting, pattern, morphs))
                    .observe(sighting, types);
        }
    }

    /** Finds the faulty mentions, after a run that changed nothing else. */
    public void settle(EcjRun run) {
        all().forEach(mention -> mention.judge(run.classes()));
    }

    /** Adds the edits of one file, given as the run that resolved the headers parsed it. */
    public void lower(EcjRun.Unit unit, Edits edits) {
        Collection<Mention> mentions =
                byFile.getOrDefault(unit.text().file(), Map.of()).values();
        mentions.forEach(mention -> mention.lower(edits));
        // Qualifying each name instead would misplace the annotations on it.
        for (ImportReference reference : Objects.requireNonNullElse(unit.ast().imports, new ImportReference[0])) {
            String imported = new String(CharOperation.concatWith(reference.tokens, '/'));
            if ((reference.bits & ASTNode.OnDemand) == 0) {
                instancesOf(mentions.stream())
                        .map(ClassType::name)
                        .distinct()
                        .filter(name -> InstanceNames.patternOf(name).equals(imported))
                        .forEach(name -> edits.open(
                                unit.text().toSource(reference.sourceStart), name.replace('/', '.') + "; import "));
            }
        }
    }

    /** The closed instantiations, each once, as written. */
    public List<ClassType> closed() {
        return written(instancesOf(all()).filter(instance -> !InstanceNames.isOpen(instance.name())));
    }

    public long count() {
        return all().count();
    }

    /** The instantiations over the class's parameters that it mentions, as written. */
    public List<ClassType> openIn(MorphingClass morph) {
        Substitution ofClass = new Substitution(variable -> morph.parameters().stream()
                .filter(parameter -> parameter.name().equals(variable.name()) && morphs.ownerOf(variable) != null)
                .findFirst()
                .orElse(null));
        return written(instancesOf(all().filter(mention -> mention.topLevel.equals(morph.name())))
                .filter(instance -> InstanceNames.isOpen(instance.name()))
                .map(ofClass::apply));
    }

    /** A mention that holds a faulty one has no error of its own. */
    public List<Diagnostic> errors() {
        List<Mention> faulty = all().filter(mention -> mention.error() != null).toList();
        return faulty.stream()
                .filter(mention -> faulty.stream().noneMatch(mention::holds))
                .map(mention -> Objects.requireNonNull(mention.error()))
                .toList();
    }

    /** What the wildcards and raw types of each closed instance call for, once in each file that mentions it. */
    public List<Diagnostic> checkUnknownArguments(EcjRun run, InstanceMisuses misuses) {
        Map<String, Optional<Diagnostic>> byInstance = new HashMap<>();
        Map<List<Object>, Diagnostic> found = new LinkedHashMap<>();
        for (Mention mention : all().toList()) {
            ClassType instance = mention.instance();
            if (instance != null && !InstanceNames.isOpen(instance.name())) {
                EcjRun.Unit unit = run.unitOf(mention.file);
                byInstance
                        .computeIfAbsent(
                                instance.name(),
                                name -> Optional.ofNullable(
                                        run.classes().checkUnknownArguments(InstanceNames.written(instance), misuses)))
                        .filter(problem -> problem.isError()
                                || !unit.allowsUnchecked(unit.text().toLowered(mention.offset)))
                        .ifPresent(problem ->
                                found.putIfAbsent(List.of(mention.file, instance.name()), mention.placed(problem)));
            }
        }
        return List.copyOf(found.values());
    }

    /** Those of the diagnostics that do not merely follow from a faulty mention. */
    public List<Diagnostic> withoutEchoes(List<Diagnostic> diagnostics, EcjRun run) {
        if (errors().isEmpty()) {
            return diagnostics;
        }
        Set<String> broken = new HashSet<>(Set.of(Mention.UNMADE));
        for (EcjRun.Unit unit : run.units()) {
            unit.ast().localTypes.values().forEach(local -> addBroken(local, broken));
            if (unit.ast().scope != null && unit.ast().scope.topLevelTypes != null) {
                Stream.of(unit.ast().scope.topLevelTypes).forEach(type -> addBroken(type, broken));
            }
        }
        return diagnostics.stream()
                .filter(diagnostic -> Stream.of(diagnostic.message().split("\\P{javaJavaIdentifierPart}+"))
                        .noneMatch(broken::contains))
                .toList();
    }

    private static void addBroken(SourceTypeBinding type, Set<String> names) {
        if ((type.tagBits & TagBits.HierarchyHasProblems) != 0) {
            names.add(new String(type.sourceName()));
        }
        for (ReferenceBinding member : Objects.requireNonNullElse(type.memberTypes, Binding.NO_MEMBER_TYPES)) {
            addBroken((SourceTypeBinding) member, names);
        }
    }

    private Stream<Mention> all() {
        return byFile.values().stream().flatMap(mentions -> mentions.values().stream());
    }

    private static Stream<ClassType> instancesOf(Stream<Mention> mentions) {
        return mentions.map(Mention::instance).filter(Objects::nonNull);
    }

    private static List<ClassType> written(Stream<ClassType> instances) {
        Map<String, ClassType> byName = new TreeMap<>();
        instances.forEach(instance -> byName.putIfAbsent(instance.name(), InstanceNames.written(instance)));
        return List.copyOf(byName.values());
    }
}
