package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.ModelAnnotations;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.RangeSyntax;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;

/** Checks that what a block writes as annotations and exceptions are such. */
final class TypeRules {
    private TypeRules() {}

    static void check(BlockPlan block, Probe probe, Faults faults) {
        BlockSyntax syntax = block.syntax();
        List<TypeSyntax> annotations = new ArrayList<>();
        List<TypeSyntax> exceptions = new ArrayList<>();
        for (BlockSyntax.Variable variable : syntax.variables()) {
            annotations.addAll(variable.annotations());
            if (block.roles().kindOf(variable) == TypeVar.Kind.EXCEPTIONS
                    && !variable.bounds().isEmpty()) {
                exceptions.addAll(variable.bounds());
                if (variable.bounds().size() > 1
                        || probe.bindingOf(variable.bounds().get(0)).isTypeVariable()) {
                    faults.report(
                            Code.JAVA,
                            variable.name(),
                            "the bound of the exception pack " + variable.name().text() + " must be one class");
                    return;
                }
            }
        }
        for (RangeSyntax range : syntax.ranges()) {
            range.annotations().forEach(test -> annotations.add(test.type()));
            exceptions.addAll(range.signature().thrown());
        }
        syntax.declarations()
                .forEach(
                        declaration -> exceptions.addAll(declaration.signature().thrown()));
        annotations.forEach(type -> checkAnnotation(type, probe.bindingOf(type), faults));
        for (TypeSyntax type : exceptions) {
            if (syntax.packOf(type) == null
                    && probe.bindingOf(type).findSuperTypeOriginatingFrom(TypeIds.T_JavaLangThrowable, true) == null) {
                faults.report(
                        Code.JAVA,
                        type.first(),
                        type + " cannot be thrown: it does not extend Throwable",
                        syntax.variable(type.toString()) == null
                                ? null
                                : "to match any throws clause, declare it as " + type + "*");
            }
        }
    }

    private static void checkAnnotation(TypeSyntax type, TypeBinding binding, Faults faults) {
        if (!(binding instanceof ReferenceBinding annotation) || !annotation.isAnnotationType()) {
            faults.report(Code.JAVA, type.first(), type + " is not an annotation");
        } else if (ModelAnnotations.hasSourceRetention(annotation)) {
            faults.report(
                    Code.JAVA,
                    type.first(),
                    "@" + type + " has source retention, so no class file holds it and no pattern can test it",
                    "match an annotation with class or runtime retention");
        }
    }
}
