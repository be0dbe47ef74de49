package io.morphweave.lang.internal.jdt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.IProblemFactory;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.env.AccessRestriction;
import org.eclipse.jdt.internal.compiler.env.IBinaryType;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.lookup.LocalTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.PackageBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.problem.ProblemReporter;
import org.jspecify.annotations.Nullable;

/** A run of ecj in which classes have the interfaces that aspects add. */
final class GraftingCompiler extends LiveCompiler {
    private final Grafts grafts;

    /** The interfaces that may have gained others, and are yet to be kept functional. */
    private final Deque<ReferenceBinding> interfaces = new ArrayDeque<>();

    /** Null while supertypes or signatures are being resolved, so that no type can be asked for its methods. */
    private @Nullable Scope scope;

    GraftingCompiler(NameEnvironment environment, CompilerOptions options, IProblemFactory problems, Grafts grafts) {
        super(environment, options, problems);
        this.grafts = grafts;
    }

    @Override
    ProblemReporter reporter(ProblemReporter usual, PatternVariables variables) {
        return new GraftReporter(usual, variables, grafts);
    }

    @Override
    Stream<ReferenceBinding> writtenInterfaces(ReferenceBinding type) {
        return grafts.writtenInterfaces(type);
    }

    @Override
    protected synchronized void addCompilationUnit(ICompilationUnit source, CompilationUnitDeclaration unit) {
        super.addCompilationUnit(source, unit);
        grafts.addTo(unit.types);
        classesOf(unit).forEach(this::note);
        unit.localTypes = new LocalClasses();
    }

    /** Ecj puts each local class here between building it and resolving what follows. */
    @SuppressWarnings("serial")
    private final class LocalClasses extends HashMap<Integer, LocalTypeBinding> {
        @Override
        public @Nullable LocalTypeBinding put(Integer position, LocalTypeBinding type) {
            loading(() -> note(type));
            return super.put(position, type);
        }
    }

    @Override
    public void accept(ICompilationUnit unit, @Nullable AccessRestriction restriction) {
        loading(() -> super.accept(unit, restriction));
    }

    @Override
    public void accept(IBinaryType type, PackageBinding inPackage, @Nullable AccessRestriction restriction) {
        loading(() -> note(inPackage.environment.createBinaryTypeFrom(type, inPackage, restriction)));
    }

    private void note(@Nullable ReferenceBinding type) {
        if (type != null && type.isInterface() && (!type.isBinaryBinding() || grafts.isGrafted(type))) {
            interfaces.add(type);
        }
    }

    private void loading(Runnable step) {
        Scope ready = scope;
        scope = null;
        step.run();
        // The source has not asked for these methods, so a class that they lack is no error yet.
        boolean wasTolerant = lookupEnvironment.mayTolerateMissingType;
        lookupEnvironment.mayTolerateMissingType = true;
        while (ready != null && !interfaces.isEmpty()) {
            grafts.keepFunctional(interfaces.remove(), ready);
        }
        lookupEnvironment.mayTolerateMissingType = wasTolerant;
        scope = ready;
    }

    /** No class is written before all are resolved, since ecj remembers the supertypes that it has once seen. */
    @Override
    void generate(List<EcjRun.Unit> units) {
        List<Runnable> unbound = new ArrayList<>();
        units.forEach(this::resolveSignatures);
        for (EcjRun.Unit unit : units) {
            inUnit(unit, ast -> {
                scope = ast.scope != null ? ast.scope : scope;
                loading(() -> topLevelOf(ast).forEach(type -> unbound.addAll(grafts.addBounds(type))));
                if (ast.scope != null) {
                    ast.scope.verifyMethods(lookupEnvironment.methodVerifier());
                }
            });
        }
        units.forEach(unit -> inUnit(unit, LiveCompiler::checkBodies));
        unbound.forEach(Runnable::run);
        units.forEach(unit -> inUnit(unit, ast -> {
            List<Runnable> hidden = classesOf(ast).distinct().map(grafts::hide).toList();
            ast.generateCode();
            hidden.forEach(Runnable::run);
            ast.finalizeProblems();
        }));
    }

    private static Stream<SourceTypeBinding> topLevelOf(CompilationUnitDeclaration unit) {
        return unit.scope == null ? Stream.empty() : Grafts.listOf(unit.scope.topLevelTypes).stream();
    }

    private static Stream<SourceTypeBinding> classesOf(CompilationUnitDeclaration unit) {
        return Stream.concat(topLevelOf(unit), unit.localTypes.values().stream())
                .flatMap(GraftingCompiler::withMembers);
    }

    private static Stream<SourceTypeBinding> withMembers(SourceTypeBinding type) {
        return Stream.concat(
                Stream.of(type),
                Grafts.listOf(type.memberTypes).stream().flatMap(member -> withMembers((SourceTypeBinding) member)));
    }
}
