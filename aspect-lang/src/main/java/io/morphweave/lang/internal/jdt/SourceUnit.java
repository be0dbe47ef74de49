package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.internal.source.SourceFile;
import java.util.function.IntPredicate;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ModuleBinding;
import org.jspecify.annotations.Nullable;

/** A file as ecj takes it. */
record SourceUnit(SourceFile file, String text, IntPredicate isGenerated) implements ICompilationUnit {
    SourceUnit(SourceFile file, String text) {
        this(file, text, offset -> false);
    }

    @Override
    public char[] getFileName() {
        return file.path().toCharArray();
    }

    @Override
    public char[] getContents() {
        return text.toCharArray();
    }

    @Override
    public char[] getMainTypeName() {
        return file.baseName().toCharArray();
    }

    @Override
    public ModuleBinding module(LookupEnvironment environment) {
        return environment.UnNamedModule;
    }

    /** Null lets the file lie in any folder, as javac does. */
    @Override
    public char @Nullable [][] getPackageName() {
        return null;
    }
}
