package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblem;
import org.eclipse.jdt.internal.compiler.problem.ProblemSeverities;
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

        /** Whether a {@code @SuppressWarnings} would cover an unchecked warning at this lowered offset. */
        public boolean allowsUnchecked(int offset) {
            int id = IProblem.UnsafeRawMethodInvocation;
            return ast.isSuppressed(new DefaultProblem(
                    ast.getFileName(), "", id, new String[0], ProblemSeverities.Warning, offset, offset, 0, 0));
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
    private final PatternVariables variables;
    private final List<Unit> units;
    private final List<Unit> pending;
    private final Set<SourceFile> malformed = new HashSet<>();
    private final ModelTypes types;
    private final ModelClasses classes;
    private final InstanceClasses withInstances;
    private @Nullable Supplier<LiveCompiler> forJava;

    EcjRun(
            LiveCompiler compiler,
            List<LoweredText> texts,
            Libraries libraries,
            PatternVariables variables,
            Morphs morphs) {
        this.compiler = compiler;
        this.variables = variables;
        this.units = new ArrayList<>(begin(compiler, texts));
        this.pending = new ArrayList<>(units);
        this.types = new ModelTypes(variables, morphs);
        this.classes = new ModelClasses(compiler, libraries, types);
        this.withInstances = new InstanceClasses(classes, morphs);
        for (Unit unit : units) {
            classes.addClassesOf(unit);
            // No body has been parsed yet.
            if (unit.problems().stream().anyMatch(EcjRun::isSyntaxError)) {
                malformed.add(unit.text().file());
            }
        }
    }

    private List<Unit> begin(LiveCompiler by, List<LoweredText> texts) {
        List<Unit> begun = by.begin(texts);
        begun.forEach(unit -> unit.ast().problemReporter = by.reporter(unit.ast().problemReporter, variables));
        return begun;
    }

    public static boolean isSyntaxError(CategorizedProblem problem) {
        return problem.isError() && problem.getCategoryID() == CategorizedProblem.CAT_SYNTAX;
    }

    /** Whether the file has a syntax error outside the bodies of methods, so that ecj has guessed at its members. */
    public boolean isMalformed(SourceFile file) {
        return malformed.contains(file);
    }

    /** Leaves the {@code .java} files to another run, in which they mean what they mean to javac. */
    void finishWith(Supplier<LiveCompiler> plain) {
        forJava = plain;
    }

    /** Walks a unit that is not compiled yet, bodies included. */
    public void walkUnresolved(Unit unit, ASTVisitor visitor) {
        compiler.inUnit(unit, ast -> {
            compiler.parser.getMethodBodies(ast);
            ast.traverse(visitor, ast.scope);
        });
    }

    /** Compiles the units that are not compiled yet. */
    public void finish() {
        if (forJava == null || pending.isEmpty()) {
            compile(file -> true);
            return;
        }
        LiveCompiler plain = forJava.get();
        List<Unit> again = begin(plain, units.stream().map(Unit::text).toList());
        List<Unit> rest = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            if (!units.get(i).text().file().isMorphweave()) {
                units.set(i, again.get(i));
                rest.add(again.get(i));
            }
        }
        pending.clear();
        generate(plain, rest);
    }

    void compile(Predicate<SourceFile> wanted) {
        List<Unit> chosen =
                pending.stream().filter(unit -> wanted.test(unit.text().file())).toList();
        pending.removeIf(unit -> wanted.test(unit.text().file()));
        generate(compiler, chosen);
    }

    private void generate(LiveCompiler by, List<Unit> chosen) {
        by.generate(chosen);
        chosen.forEach(classes::addClassesOf);
    }

    /** In the order of the input. */
    public List<Unit> units() {
        return units;
    }

    /** The unit of one of the input's files. */
    public Unit unitOf(SourceFile file) {
        return units.stream()
                .filter(unit -> unit.text().file().equals(file))
                .findFirst()
                .orElseThrow();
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

    /** The class with this internal name, in the source or on the class path. */
    public @Nullable ReferenceBinding bindingOf(String name) {
        return classes.bindingOf(name);
    }

    public LookupEnvironment environment() {
        return compiler.lookupEnvironment;
    }
}
