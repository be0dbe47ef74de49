package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.FileParser;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The first pass over the sources: it makes the model of their aspects, and ignores bodies. */
public final class HeaderPass {
    private HeaderPass() {}

    public static Headers run(List<SourceFile> sources, Ecj ecj) {
        return run(sources, ecj, List.of());
    }

    /** Also takes the morphing classes on the class path. */
    public static Headers run(List<SourceFile> sources, Ecj ecj, List<MorphingClass> library) {
        VariableRegistry registry = new VariableRegistry();
        List<FileHeaders> files = sources.stream()
                .map(source -> new FileHeaders(FileParser.parse(source), registry))
                .toList();

        ecj.morphs().define(library);
        files.forEach(file -> file.declareIn(ecj.morphs()));
        EcjRun run = resolve(files, ecj, registry);
        List<MorphingClass> visible = library.stream()
                .filter(morph -> run.units().stream().allMatch(unit -> unit.topLevel(morph.name()) == null))
                .toList();
        library.stream()
                .filter(morph -> !visible.contains(morph))
                .forEach(morph -> ecj.morphs().forget(morph.name()));
        files.forEach(file -> file.declareIn(ecj.morphs()));
        Set<String> aspectNames =
                files.stream().flatMap(file -> file.aspectNames().stream()).collect(Collectors.toSet());
        AspectModel.Context context = new AspectModel.Context(
                run.types(),
                registry,
                new TargetRules(ecj::isInJdk, aspectNames),
                new AdviceRules(new Universe(run.classes())));
        for (int i = 0; i < files.size(); i++) {
            files.get(i).model(run.units().get(i), context, run.classes());
        }
        files.forEach(file -> ecj.morphs().define(file.morphingClasses()));
        return new Headers(files, registry, run, visible);
    }

    /** Only Java's own resolution shows where the word {@code dyn} is free to mean the type. */
    private static EcjRun resolve(List<FileHeaders> files, Ecj ecj, VariableRegistry registry) {
        EcjRun run = ecj.resolveSignatures(withProbes(files), registry);
        boolean namesDyn = false;
        for (int i = 0; i < files.size(); i++) {
            namesDyn |= files.get(i).findDyn(run.units().get(i));
        }
        return namesDyn ? ecj.resolveSignatures(withProbes(files), registry) : run;
    }

    private static List<LoweredText> withProbes(List<FileHeaders> files) {
        return files.stream().map(file -> file.lower(true).apply()).toList();
    }
}
