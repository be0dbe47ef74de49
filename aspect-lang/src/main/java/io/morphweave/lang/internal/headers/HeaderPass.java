package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.contracts.declarations.ContractPass;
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
        ContractPass contracts = new ContractPass(sources);
        ecj.morphs().define(library);
        Attempt attempt;
        do {
            attempt = attempt(sources, contracts, ecj);
        } while (contracts.learn(
                attempt.run(), attempt.files().stream().map(FileHeaders::syntax).toList()));
        List<FileHeaders> files = attempt.files();
        VariableRegistry registry = attempt.registry();
        EcjRun run = attempt.run();
        List<MorphingClass> visible = library.stream()
                .filter(morph -> run.units().stream().allMatch(unit -> unit.topLevel(morph.name()) == null))
                .toList();
        library.stream()
                .filter(morph -> !visible.contains(morph))
                .forEach(morph -> ecj.morphs().forget(morph.name()));
        files.forEach(file -> file.declareIn(ecj.morphs()));
        Set<String> aspectNames =
                files.stream().flatMap(file -> file.aspectNames().stream()).collect(Collectors.toSet());
        Universe universe = new Universe(run.classes());
        AspectModel.Context context = new AspectModel.Context(
                run.types(), registry, new TargetRules(ecj::isInJdk, aspectNames, universe), new AdviceRules(universe));
        for (int i = 0; i < files.size(); i++) {
            files.get(i).model(run.units().get(i), context, run.classes());
        }
        files.forEach(file -> ecj.morphs().define(file.morphingClasses()));
        return new Headers(files, registry, run, visible, contracts.refinements());
    }

    private record Attempt(List<FileHeaders> files, VariableRegistry registry, EcjRun run) {}

    private static Attempt attempt(List<SourceFile> sources, ContractPass contracts, Ecj ecj) {
        VariableRegistry registry = new VariableRegistry();
        List<FileHeaders> files = sources.stream()
                .map(source -> new FileHeaders(
                        FileParser.parse(source, contracts.of(source)::erase), contracts.of(source), registry))
                .toList();
        files.forEach(file -> file.declareIn(ecj.morphs()));
        return new Attempt(files, registry, resolve(files, ecj, registry));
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
        return files.stream()
                .map(file -> file.withContracts(file.lower(true)).apply())
                .toList();
    }
}
