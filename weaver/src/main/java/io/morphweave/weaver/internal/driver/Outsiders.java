package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.read.MarkerScan;
import io.morphweave.weaver.internal.rewrite.AspectUses;
import io.morphweave.weaver.internal.rewrite.DefaultsInterface;
import io.morphweave.weaver.internal.rewrite.OutsideClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Examines the classes that a weave sees and leaves alone: the inputs that are left out, libraries, and aspects. */
final class Outsiders {
    private final Program program;
    private final ClassPath classPath;
    private final Universe universe;
    private final Planner planner;
    private final OutsideClasses classes;

    Outsiders(Program program, ClassPath classPath) {
        this.program = program;
        this.classPath = classPath;
        // A view of its own, since what these classes lack is no gap in the weave.
        this.universe = new Universe(new ClassFiles(classPath::bytes));
        this.planner = program.planner().in(universe, program::isWoven);
        this.classes = new OutsideClasses(universe, planner);
    }

    /** @param givers the inputs from which a subtype may inherit an added default method or interface */
    List<Diagnostic> check(List<Aspect> aspects, Set<String> givers) {
        List<Diagnostic> found = new ArrayList<>();
        AspectUses uses = new AspectUses(universe, planner, classPath::bytes, name -> classPath.input(name) != null);
        for (Aspect aspect : aspects) {
            found.addAll(uses.check(aspect.name()));
        }
        if (planner.mayChangeLambdas()) {
            List<String> leftOut = classPath.inputNames().stream()
                    .filter(name -> !program.isTarget(name))
                    .toList();
            found.addAll(checkAll(leftOut, program::isWoven, true));
            // Only now is it worth reading every library.
            found.addAll(givers.isEmpty() ? List.of() : checkAll(concernedLibraryClasses(), givers::contains, false));
        }
        return found;
    }

    /** Libraries seldom extend the inputs. If none does, only a lambda can have them as supertypes. */
    private List<String> concernedLibraryClasses() {
        List<String> names = classPath.libraryNames();
        Predicate<String> isInput = classPath.inputNames()::contains;
        Predicate<byte[]> isHeir =
                bytes -> ClassFiles.poolOf("?", bytes).supertypes().stream().anyMatch(isInput);
        return names.parallelStream().anyMatch(name -> shows(name, isHeir))
                ? names
                : names.parallelStream()
                        .filter(name -> shows(name, MarkerScan::mayFind))
                        .toList();
    }

    private boolean shows(String name, Predicate<byte[]> test) {
        try {
            byte[] bytes = classPath.bytes(name);
            return bytes != null && test.test(bytes);
        } catch (RuntimeException damaged) {
            return false;
        }
    }

    private List<Diagnostic> checkAll(List<String> names, Predicate<String> isGiver, boolean isLeftOut) {
        return names.stream()
                .sorted()
                .parallel()
                .flatMap(name -> check(name, isGiver, isLeftOut).stream())
                .toList();
    }

    private List<Diagnostic> check(String name, Predicate<String> isGiver, boolean isLeftOut) {
        List<Diagnostic> found = new ArrayList<>();
        try {
            ClassDef definition = universe.find(name);
            byte[] bytes = classPath.bytes(name);
            if (definition == null || bytes == null || DefaultsInterface.is(name, bytes) || program.isWoven(name)) {
                return found;
            }
            if (inherits(definition, isGiver)) {
                found.addAll(classes.check(definition, isLeftOut));
            }
            // The lambdas of an aspect's bodies run as copies in woven classes.
            if (!planner.isInAspect(definition)) {
                found.addAll(classes.checkLambdas(definition, bytes, isLeftOut));
            }
        } catch (DiagnosticException unreadable) {
            // A damaged class that the weave does not need can't be loaded either.
            return found;
        }
        found.removeIf(each -> each.code() == Code.BAD_INPUT);
        return found;
    }

    private boolean inherits(ClassDef definition, Predicate<String> isGiver) {
        return universe.supertypes(ClassType.of(definition.name())).stream()
                .anyMatch(type -> isGiver.test(type.name()));
    }
}
