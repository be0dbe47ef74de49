package io.morphweave.it.guarantee;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.programs.Program;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.read.ClassFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** What was proved is what is woven: the checker, which asks JDT, and the weaver, which reads class files, see the same members. */
class ModelAgreementTest {
    @Property(tries = 8, maxDiscardRatio = 1)
    @AddLifecycleHook(Seeded.class)
    void theCheckerAndTheWeaverDescribeAProgramAlike(@ForAll(supplier = Seeded.class) long seed) {
        Program program = Programs.generate(seed);
        ClassPath jdk = new ClassPath(Map.of(), List.of());
        Universe weaver = new Universe(new ClassFiles(
                name -> program.classes().containsKey(name) ? program.classes().get(name) : jdk.bytes(name)));
        try (Bench bench = new Bench(program.classes())) {
            assertAlike(program, bench.model(Map.of("Empty", "class Empty {}")).orElseThrow(), weaver);
            Optional<Universe> fromSource = bench.model(program.sources());
            // Ecj refuses a few programs that javac accepts.
            Assume.that(fromSource.isPresent());
            assertAlike(program, fromSource.orElseThrow(), weaver);
        }
    }

    private static void assertAlike(Program program, Universe checker, Universe weaver) {
        for (String name : program.classes().keySet()) {
            // Nothing outside an anonymous class can name it.
            if (!weaver.find(name).simpleName().isEmpty()) {
                assertThat(describe(checker, name))
                        .as(() -> name + " in\n" + program)
                        .containsExactlyInAnyOrderElementsOf(describe(weaver, name));
            }
        }
    }

    private static List<String> describe(Universe universe, String name) {
        ClassDef definition = universe.find(name);
        ClassType self = universe.selfType(definition);
        List<String> lines = new ArrayList<>();
        lines.add(names(definition.annotations()) + " " + definition.is(Flags.PUBLIC) + " " + definition.is(Flags.FINAL)
                + " " + universe.supertypes(self));
        for (Member.Kind kind : Member.Kind.values()) {
            for (Member member : universe.members(self, kind)) {
                Signature signature = member.signature();
                lines.add("%s %x %s %s throws %s; %s"
                        .formatted(
                                names(member.annotations()),
                                member.flags(),
                                signature.typeParameters().stream()
                                        .map(variable -> variable + " extends " + variable.bounds())
                                        .toList(),
                                member,
                                signature.exceptions(),
                                member.descriptor()));
            }
        }
        return lines;
    }

    private static List<String> names(List<Annotation> annotations) {
        return annotations.stream().map(Annotation::name).sorted().toList();
    }
}
