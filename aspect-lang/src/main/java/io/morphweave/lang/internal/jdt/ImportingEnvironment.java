package io.morphweave.lang.internal.jdt;

import java.lang.module.ModuleDescriptor;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.env.AccessRestriction;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ModuleBinding;
import org.eclipse.jdt.internal.compiler.lookup.PackageBinding;
import org.eclipse.jdt.internal.compiler.lookup.PlainPackageBinding;
import org.eclipse.jdt.internal.compiler.lookup.ProblemReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.util.HashtableOfType;
import org.jspecify.annotations.Nullable;

/** Resolves {@code import module}, though all else is compiled as on a class path, and the imports of compact files. */
final class ImportingEnvironment extends LookupEnvironment {
    /** Java cannot import from the unnamed package, so the class of a compact source file is also known in this one. */
    static final char[] COMPACT_PACKAGE = "$compact".toCharArray();

    private static final char[] NO_NAME = "<exported>".toCharArray();

    private final Function<String, @Nullable ModuleDescriptor> descriptors;
    private final Map<String, ModuleBinding> modules = new HashMap<>();

    ImportingEnvironment(LookupEnvironment usual, Function<String, @Nullable ModuleDescriptor> descriptors) {
        super(usual.typeRequestor, usual.globalOptions, usual.problemReporter, usual.nameEnvironment);
        this.descriptors = descriptors;
    }

    @Override
    public void buildTypeBindings(CompilationUnitDeclaration unit, @Nullable AccessRestriction restriction) {
        super.buildTypeBindings(unit, restriction);
        SourceTypeBinding first = unit.types == null || unit.types.length == 0 ? null : unit.types[0].binding;
        if (first != null
                && first.isImplicit
                && unit.compilationResult.compilationUnit instanceof SourceUnit source
                && source.file().isMorphweave()) {
            // Java hides the name of this class, but aspects and lowered code need it.
            first.isImplicit = false;
            add(createPlainPackage(new char[][] {COMPACT_PACKAGE}), first.sourceName, first);
        }
    }

    private static void add(PackageBinding holder, char[] name, ReferenceBinding type) {
        if (holder.knownTypes == null) {
            holder.knownTypes = new HashtableOfType();
        }
        holder.knownTypes.put(name, type);
    }

    /** On a class path ecj takes any name for the unnamed module, from which it imports nothing. */
    @Override
    public @Nullable ModuleBinding getModule(char @Nullable [] name) {
        if (name == null || name.length == 0) {
            return super.getModule(name);
        }
        return modules.computeIfAbsent(
                new String(name), key -> descriptors.apply(key) == null ? null : new Imported(key));
    }

    /** Adds what the module exports to all, and what those do that it requires transitively. */
    private void collectExports(String module, Set<String> seen, Set<String> packages) {
        ModuleDescriptor descriptor = seen.add(module) ? descriptors.apply(module) : null;
        if (descriptor != null) {
            if (descriptor.isAutomatic()) {
                packages.addAll(descriptor.packages());
            }
            descriptor.exports().stream()
                    .filter(export -> !export.isQualified())
                    .forEach(export -> packages.add(export.source()));
            descriptor.requires().stream()
                    .filter(required -> required.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                    .forEach(required -> collectExports(required.name(), seen, packages));
        }
    }

    /** It has one flat list of packages, since ecj calls a class ambiguous that it reaches through two modules. */
    private final class Imported extends ModuleBinding {
        Imported(String name) {
            super(name.toCharArray(), ImportingEnvironment.this);
            Set<String> packages = new TreeSet<>();
            collectExports(name, new HashSet<>(), packages);
            exportedPackages = packages.stream()
                    .map(dotted -> createPlainPackage(CharOperation.splitOn('.', dotted.toCharArray())))
                    .filter(Objects::nonNull)
                    .toArray(PlainPackageBinding[]::new);
            // The packages belong to the unnamed module, which exports only those of which ecj has seen a class.
            ReferenceBinding placeholder = new ProblemReferenceBinding(new char[][] {NO_NAME}, null, NotFound);
            Stream.of(exportedPackages).forEach(exported -> add(exported, NO_NAME, placeholder));
        }
    }
}
