package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.jspecify.annotations.Nullable;

/** What one run of ecj made. Its scopes and bindings can still be asked questions. */
public final class EcjRun {
    /** One file's syntax tree, whose offsets are those of the lowered text. */
    public record Unit(LoweredText text, CompilationUnitDeclaration ast) {
        /** The top-level class of this internal name, if the file declares it. */
        public @Nullable TypeDeclaration topLevel(String name) {
            return Stream.ofNullable(ast.types)
                    .flatMap(Arrays::stream)
                    .filter(type -> type.binding != null
                            && ModelTypes.nameOf(type.binding).equals(name))
                    .findFirst()
                    .orElse(null);
        }

        /** Errors and warnings, by position. */
        public List<CategorizedProblem> problems() {
            CompilationResult result = ast.compilationResult;
            return result.problemCount == 0
                    ? List.of()
                    : Arrays.stream(result.problems, 0, result.problemCount)
                            .filter(Objects::nonNull)
                            .sorted(Comparator.comparingInt(CategorizedProblem::getSourceStart))
                            .toList();
        }
    }

    private final LiveCompiler compiler;
    private final List<Unit> units;
    private final List<Unit> pending;
    private final Set<SourceFile> malformed = new HashSet<>();
    private final ModelTypes types;
    private final ModelClasses classes;
    private final InstanceClasses withInstances;

    EcjRun(
            LiveCompiler compiler,
            List<LoweredText> texts,
            Libraries libraries,
            PatternVariables variables,
            Morphs morphs) {
        this.compiler = compiler;
        this.units = compiler.begin(texts);
        this.pending = new ArrayList<>(units);
        this.types = new ModelTypes(variables, morphs);
        this.classes = new ModelClasses(compiler.lookupEnvironment, libraries, types);
        this.withInstances = new InstanceClasses(classes, morphs);
        for (Unit unit : units) {
            classes.addClassesOf(unit);
            unit.ast().problemReporter = new MorphReporter(unit.ast().problemReporter, variables);
            // No body has been parsed yet.
            if (unit.problems().stream().anyMatch(EcjRun::isSyntaxError)) {
                malformed.add(unit.text().file());
            }
        }
    }

    public static boolean isSyntaxError(CategorizedProblem problem) {
        return problem.isError() && problem.getCategoryID() == CategorizedProblem.CAT_SYNTAX;
    }

    /** Whether the file has a syntax error outside the bodies of methods, so that ecj has guessed at its members. */
    public boolean isMalformed(SourceFile file) {
        return malformed.contains(file);
    }

    /** Compiles the units that are not compiled yet. */
    public void finish() {
        compile(file -> true);
    }

    void compile(Predicate<SourceFile> wanted) {
        for (Iterator<Unit> each = pending.iterator(); each.hasNext(); ) {
            Unit unit = each.next();
            if (wanted.test(unit.text().file())) {
                each.remove();
                compiler.generate(unit);
                classes.addClassesOf(unit);
            }
        }
    }

    /** In the order of the input. */
    public List<Unit> units() {
        return units;
    }

    /** The signature sources that were needed so far. Their bodies are not even parsed. */
    public List<Unit> signatures() {
        return compiler.signatures();
    }

    /** By internal name. They are fit to run only if no unit has an error. */
    public Map<String, byte[]> classFiles() {
        Map<String, byte[]> files = new TreeMap<>();
        for (Unit unit : units) {
            for (ClassFile file : unit.ast().compilationResult.getClassFiles()) {
                files.put(new String(file.fileName()), file.getBytes());
            }
        }
        return files;
    }

    public ModelTypes types() {
        return types;
    }

    public InstanceClasses classes() {
        return withInstances;
    }

    public LookupEnvironment environment() {
        return compiler.lookupEnvironment;
    }
}
