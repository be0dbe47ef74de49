package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ImportReference;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileConstants;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.impl.JavaFeature;
import org.eclipse.jdt.internal.compiler.lookup.TypeConstants;

/**
 * A file with fields or methods outside any class. Java makes all that it declares the members of one implicit class.
 * Aspects and morphing classes stay at the top level, and see those members through imports.
 */
public final class CompactSource {
    /** Stands before the name of a class that stays at the top level. */
    public static final String TOP_LEVEL = "/*top level*/";

    private CompactSource() {}

    /** Finishes a file that was just parsed. Any other than a compact one is left alone. */
    static void arrange(CompilationUnitDeclaration unit, SourceUnit source, CompilerOptions options) {
        if (!unit.isSimpleCompilationUnit()) {
            return;
        }
        TypeDeclaration implicit = unit.types[0];
        name(implicit, source.file());
        Map<Boolean, List<TypeDeclaration>> classes = Stream.of(implicit.memberTypes)
                .collect(Collectors.partitioningBy(
                        type -> source.text().startsWith(TOP_LEVEL, type.sourceStart - TOP_LEVEL.length())));
        List<TypeDeclaration> lifted = classes.getOrDefault(true, List.of());
        if (!lifted.isEmpty() && JavaFeature.COMPACT_SOURCE_AND_INSTANCE_MAIN_METHODS.isSupported(options)) {
            lifted.forEach(type -> type.enclosingType = null);
            implicit.memberTypes = classes.getOrDefault(false, List.of()).toArray(TypeDeclaration[]::new);
            unit.types = Stream.concat(Stream.of(implicit), lifted.stream()).toArray(TypeDeclaration[]::new);
            Stream<ImportReference> added = Stream.of(
                    // Ecj implies this one only in a file of one class.
                    importAll(ClassFileConstants.AccModule, TypeConstants.JAVA_BASE),
                    importAll(ClassFileConstants.AccDefault, ImportingEnvironment.COMPACT_PACKAGE, implicit.name),
                    importAll(ClassFileConstants.AccStatic, ImportingEnvironment.COMPACT_PACKAGE, implicit.name));
            unit.imports = Stream.concat(Stream.ofNullable(unit.imports).flatMap(Stream::of), added)
                    .toArray(ImportReference[]::new);
        }
    }

    /** Ecj takes only {@code .java} off the file's name. */
    private static void name(TypeDeclaration implicit, SourceFile file) {
        String name = file.baseName();
        if (!name.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")
                && Stream.of(implicit.methods).anyMatch(method -> Arrays.equals(method.selector, TypeConstants.MAIN))) {
            throw new DiagnosticException(Diagnostic.error(
                            Code.JAVA,
                            file.position(0),
                            "a compact source file gives its name to its class, and " + name + " is no Java name")
                    .withFix("rename the file"));
        }
        implicit.name = name.toCharArray();
        Stream.of(implicit.methods)
                .filter(AbstractMethodDeclaration::isDefaultConstructor)
                .forEach(constructor -> constructor.selector = implicit.name);
    }

    private static ImportReference importAll(int modifiers, char[]... name) {
        return new ImportReference(name, new long[name.length], true, modifiers);
    }
}
