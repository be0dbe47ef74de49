package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;

/** Finds where the ordinary members of a morphing class are declared. */
public record MemberPositions(EcjRun run) {
    /** That of the class, for a member that nobody wrote. */
    public Position of(MorphingClass morph, Member member) {
        for (EcjRun.Unit unit : run.units()) {
            TypeDeclaration type = unit.topLevel(morph.name());
            Optional<Integer> offset =
                    type == null ? Optional.empty() : member.isMethod() ? method(type, member) : field(type, member);
            if (offset.isPresent()) {
                return unit.text().position(offset.get());
            }
        }
        return morph.position();
    }

    private static Optional<Integer> method(TypeDeclaration type, Member member) {
        return Stream.ofNullable(type.methods)
                .flatMap(Arrays::stream)
                .filter(method -> method.binding != null
                        && member.name().equals(new String(method.selector))
                        && member.descriptor().equals(ModelTypes.descriptorOf(method.binding)))
                .map(method -> method.sourceStart)
                .findFirst();
    }

    private static Optional<Integer> field(TypeDeclaration type, Member member) {
        return Stream.ofNullable(type.fields)
                .flatMap(Arrays::stream)
                .filter(field -> field.name != null && member.name().equals(new String(field.name)))
                .map(field -> field.sourceStart)
                .findFirst();
    }
}
