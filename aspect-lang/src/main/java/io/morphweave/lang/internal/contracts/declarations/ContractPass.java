package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.AliasSyntax;
import io.morphweave.lang.internal.syntax.FileSyntax;
import io.morphweave.typesystem.Code;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;

/**
 * The part of the header pass that deals with refined types. Only resolved signatures show which names are those of
 * aliases, so sources that have any refined type are parsed and resolved once more.
 */
public final class ContractPass {
    private final Map<SourceFile, ContractFile> files = new LinkedHashMap<>();
    private final Refinements refinements = new Refinements();
    private boolean isAttributed;

    public ContractPass(List<SourceFile> sources) {
        for (SourceFile source : sources) {
            ContractFile file = new ContractFile(source);
            file.add(edits -> file.aliases().forEach(alias -> AliasClasses.declare(alias, edits)));
            files.put(source, file);
        }
    }

    public ContractFile of(SourceFile source) {
        return Objects.requireNonNull(files.get(source));
    }

    public Refinements refinements() {
        return refinements;
    }

    /** Learns from the resolved signatures, and tells whether that has changed any file's tokens or edits. */
    public boolean learn(EcjRun run, List<FileSyntax> syntax) {
        Map<TypeNames, FileSyntax> all = new LinkedHashMap<>();
        for (int i = 0; i < syntax.size(); i++) {
            ContractFile file = of(syntax.get(i).file());
            EcjRun.Unit unit = run.units().get(i);
            if (file.isParsed() && !syntax.get(i).isFatal() && unit.ast().scope != null) {
                all.put(new TypeNames(file, unit), syntax.get(i));
                refinements.add(file.file(), file.landmarks());
            }
        }
        if (isAttributed) {
            // These are in predicates, which the run before has not seen.
            all.keySet()
                    .forEach(names -> names.uses()
                            .keySet()
                            .forEach(span -> refinements.reject(Uses.misplaced(names.file(), span.start()))));
            return false;
        }
        boolean yieldsToJava = false;
        for (TypeNames names : all.keySet()) {
            yieldsToJava |= names.knowsKeyword()
                    && names.file().aliases().removeIf(alias -> alias.refined() == null && isInClass(names, alias));
        }
        return yieldsToJava || attribute(all, run);
    }

    private static boolean isInClass(TypeNames names, AliasSyntax alias) {
        TypeDeclaration[] topLevel = names.unit().ast().types;
        return topLevel == null || !Arrays.asList(topLevel).contains(names.classOf(alias));
    }

    private boolean attribute(Map<TypeNames, FileSyntax> all, EcjRun run) {
        Aliases aliases = new Aliases(refinements, List.copyOf(all.keySet()));
        all.forEach((names, syntax) -> {
            ContractFile file = names.file();
            if (file.types().isEmpty()
                    && file.aliases().isEmpty()
                    && names.uses().isEmpty()) {
                return;
            }
            isAttributed = true;
            Uses uses = new Uses(names, aliases, refinements);
            if (!run.isMalformed(file.file())) {
                Declarations.claim(names, syntax, uses, refinements);
                if (names.unit().problems().stream().noneMatch(EcjRun::isSyntaxError)
                        && syntax.diagnostics().isEmpty()) {
                    uses.misplaced().forEach(refinements::reject);
                    rejectLocalAliases(names);
                }
            }
        });
        return isAttributed;
    }

    private void rejectLocalAliases(TypeNames names) {
        for (AliasSyntax alias : names.file().aliases()) {
            TypeDeclaration declared = names.classOf(alias);
            if (declared != null && names.isInBody(declared)) {
                refinements.reject(names.file()
                        .error(Code.SYNTAX, alias.name().start(), "a refined type cannot be named inside a body")
                        .withFix("declare " + alias.name().text()
                                + " at the top level, or as a member of a class there"));
            }
        }
    }
}
