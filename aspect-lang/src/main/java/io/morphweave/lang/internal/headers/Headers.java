package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.PatternVariables;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The result of the header pass. A declaration with an error is in none of the aspects, and the
 * edits blank it out, so that all else can still be checked.
 */
public final class Headers implements PatternVariables {
    private final Map<SourceFile, FileHeaders> files = new LinkedHashMap<>();
    private final Map<SourceFile, Edits> edits = new HashMap<>();
    private final VariableRegistry registry;
    private final EcjRun run;
    private final Refinements refinements;
    private final List<MorphingClass> library;

    Headers(
            List<FileHeaders> files,
            VariableRegistry registry,
            EcjRun run,
            List<MorphingClass> library,
            Refinements refinements) {
        this.refinements = refinements;
        this.library = library;
        files.forEach(file -> this.files.put(file.syntax().file(), file));
        this.registry = registry;
        this.run = run;
    }

    public List<Diagnostic> diagnostics() {
        return ofAllFiles(FileHeaders::diagnostics);
    }

    /** Whether the file could not even be split into declarations. Ecj then gets it only to salvage its classes. */
    public boolean isSalvaged(SourceFile file) {
        return of(file).syntax().isFatal();
    }

    /** The files whose classes and members ecj had to guess at. */
    public List<SourceFile> malformed() {
        return files.keySet().stream()
                .filter(file -> isSalvaged(file) || run.isMalformed(file))
                .toList();
    }

    /** If not, the file has an error that would echo in each of its bodies. */
    public boolean hasCheckableBodies(SourceFile file) {
        return !of(file).isFatal() && !run.isMalformed(file);
    }

    /** The aspects, as yet without sites. */
    public List<Aspect> aspects() {
        return ofAllFiles(FileHeaders::aspects);
    }

    /** The morphing classes of the source, as yet without sites, open instantiations or calls of {@code super}. */
    public List<MorphingClass> morphingClasses() {
        return ofAllFiles(FileHeaders::morphingClasses);
    }

    /** The morphing classes on the class path, but for those whose place the source takes. */
    public List<MorphingClass> libraryMorphingClasses() {
        return library;
    }

    @Override
    public @Nullable Set<String> variableSupertypes(String className) {
        return registry.variableSupertypes(className);
    }

    public Refinements refinements() {
        return refinements;
    }

    public List<Template> templates() {
        return ofAllFiles(FileHeaders::templates);
    }

    /** A fresh copy of the edits that make Java of the file's headers and of each {@code #}. */
    public Edits edits(SourceFile file) {
        return of(file).withContracts(
                        edits.computeIfAbsent(file, key -> of(key).lower(false)).copy());
    }

    /** The source offset of each {@code #} inside a name. */
    public SortedSet<Integer> hashOffsets(SourceFile file) {
        return of(file).syntax().hashes().stream().map(Span::start).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Every name with a prefix that a source spells. */
    public List<String> prefixedNames() {
        return ofAllFiles(
                file -> file.syntax().prefixedNames().stream().map(Token::text).toList());
    }

    /** The prefixes, each with its {@code #}, of declarations that were left out for an error. */
    public Set<String> droppedPrefixes() {
        return Set.copyOf(ofAllFiles(FileHeaders::droppedPrefixes));
    }

    /** The simple names of the morphing classes of which a member was left out for an error. */
    public Set<String> incompleteClasses() {
        return Set.copyOf(ofAllFiles(FileHeaders::incompleteClasses));
    }

    /** Each exception pack, by the internal name of the class that stands in for it. */
    public Map<String, TypeVar> standIns() {
        return registry.packs();
    }

    public String standInOf(TypeVar pack) {
        return registry.standInOf(pack);
    }

    /** The run of ecj that resolved the headers. Its bodies are parsed but not resolved. */
    public EcjRun syntax() {
        return run;
    }

    @Override
    public @Nullable TypeVar variable(String className, String method, String name) {
        return registry.variable(className, method, name);
    }

    @Override
    public @Nullable TypeVar packOf(String className) {
        return registry.packOf(className);
    }

    private FileHeaders of(SourceFile file) {
        return Objects.requireNonNull(files.get(file));
    }

    private <T> List<T> ofAllFiles(Function<FileHeaders, Collection<T>> part) {
        return files.values().stream()
                .flatMap(file -> part.apply(file).stream())
                .toList();
    }
}
