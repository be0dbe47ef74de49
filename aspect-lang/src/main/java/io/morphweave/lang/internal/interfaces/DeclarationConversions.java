package io.morphweave.lang.internal.interfaces;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.jspecify.annotations.Nullable;

/** Adds the conversions that a class makes by what it overrides and inherits. */
abstract class DeclarationConversions extends StatementConversions {
    /** An override may narrow an interface to a class that gains it. */
    @Override
    public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
        MethodBinding own = method.binding;
        if (scope != null && own != null && (own.isOverriding() || own.isImplementing())) {
            supertypes(own.declaringClass)
                    .flatMap(above -> Stream.of(above.getMethods(own.selector)))
                    .filter(own::areParameterErasuresEqual)
                    .forEach(above -> convert(own.returnType, above.returnType, method, scope));
        }
        return true;
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        return declare(type);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable ClassScope scope) {
        return declare(type);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable BlockScope scope) {
        return declare(type);
    }

    private boolean declare(TypeDeclaration type) {
        inheritAdded(type);
        joinResults(type);
        return true;
    }

    /** What implements an interface's method may not be written here: it is inherited, or a record's accessor. */
    private void joinResults(TypeDeclaration type) {
        ReferenceBinding own = type.binding;
        if (own == null || type.superInterfaces == null) {
            return;
        }
        List<ReferenceBinding> all =
                Stream.concat(Stream.of(own), supertypes(own)).distinct().toList();
        all.stream()
                .filter(ReferenceBinding::isInterface)
                .flatMap(above -> Stream.of(above.methods()))
                .filter(wanted -> !wanted.isStatic() && !wanted.isPrivate())
                .forEach(wanted -> all.stream()
                        .flatMap(holder -> Stream.of(holder.getMethods(wanted.selector)))
                        .filter(given ->
                                given.isPublic() && !given.isStatic() && given.areParameterErasuresEqual(wanted))
                        .forEach(given -> note(given.returnType, wanted.returnType, type, type.scope)));
    }

    /** A class may leave the prefixed methods of an interface to a superclass that gains it. */
    private void inheritAdded(TypeDeclaration type) {
        ReferenceBinding own = type.binding;
        if (own != null && own.superclass() != null && type.superInterfaces != null) {
            Stream.of(type.superInterfaces)
                    .filter(name -> name.sourceStart != type.sourceStart)
                    .flatMap(name -> name.resolvedType instanceof ReferenceBinding named && named.isValidBinding()
                            ? Stream.concat(Stream.of(named), supertypes(named))
                            : Stream.empty())
                    .filter(above -> Stream.of(above.methods()).anyMatch(method -> isLeftToAdd(method, own)))
                    .forEach(above -> note(own.superclass(), above, type, type.scope));
        }
    }

    private static boolean isLeftToAdd(MethodBinding method, ReferenceBinding inClass) {
        return method.isAbstract()
                && CharOperation.contains('$', method.selector)
                && inClass.getMethods(method.selector).length == 0;
    }

    private static Stream<ReferenceBinding> supertypes(ReferenceBinding type) {
        return Stream.concat(Stream.ofNullable(type.superclass()), Stream.of(type.superInterfaces()))
                .flatMap(above -> Stream.concat(Stream.of(above), supertypes(above)));
    }
}
