package io.morphweave.weaver.internal.seal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.runtime.internal.Context;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.template.Markers;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SealingTest {
    private static final Context<Void> ECHO =
            (site, access, receiver, arguments) -> receiver + Arrays.toString(arguments);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {8, 17})
    void aTemplateKeepsItsAspectsRightsInAnotherPackage(int release) throws Exception {
        Lowered lowered = new Lowered(folder, release, """
                List<Object> seen = new ArrayList<>();
                Tally tally = new Tally(new StringBuilder($this == null ? "a" : "" + new Tally($this != null ? 1 : 2)));
                new Tally(null);
                tally.calls += 2;
                total++;
                Object any = tally;
                Collections.addAll(seen, "" + tally, ((Tally) any).calls, total, secret(1), any instanceof Tally, Tally.class.getName());
                Collections.addAll(seen, new Tally[2].clone().length, (new Tally[1][3])[0].length, new Open().hidden);
                switch (Colour.valueOf("GREEN")) { case GREEN: seen.add("green"); break; default: seen.add("red"); }
                try { assert total < 0 : "checked"; } catch (AssertionError e) { seen.add(e.getMessage()); }
                IntFunction<String> reference = A::secret;
                Function<Object, Tally> maker = Tally::new;
                seen.add(maker.apply(reference.apply(2)).held);
                Supplier<String> stored = (Supplier<String> & Serializable) () -> secret(3);
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                new ObjectOutputStream(bytes).writeObject(stored);
                seen.add(((Supplier<?>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {}.readObject()).get());
                return seen;
                """);
        assertThat(lowered.runElsewhere(ECHO))
                .hasToString("[TT1, 2, 1, s1, true, p.Tally, 2, 3, 4, green, checked, s2, s3]");
    }

    @Test
    void markersHandTheirOperandsToTheContext() throws Exception {
        List<String> calls = new ArrayList<>();
        Lowered lowered = new Lowered(folder, 17, "return Site0.at($this, $mj).field += $this == null ? 1 : 2;");
        Object result = lowered.runElsewhere((site, access, receiver, arguments) -> {
            calls.add(site + " " + access + " " + receiver + Arrays.toString(arguments));
            return 40L;
        });
        assertThat(result).isEqualTo(42L);
        assertThat(calls).containsExactly("0 " + Context.GET + " self[]", "0 " + Context.SET + " self[42]");
    }

    @Test
    void sitesWorkInLocalClassesAndNothingOfTheScaffoldingIsLeft() throws Exception {
        Lowered lowered = new Lowered(folder, 17, """
                class Local { String get() throws Thrown0 { return Site0.at($this, $mj).call(2, $this == null ? "a" : "b"); } }
                return new Local().get();
                """);
        assertThat(lowered.runElsewhere(ECHO)).isEqualTo("self[2.0, b]");
        assertThat(lowered.entries).containsKey("META-INF/morphweave/p.A.aspect");
        assertThat(lowered.entries.values()).noneMatch(Scaffolding::isIn);
        ClassFiles files = new ClassFiles(name -> lowered.entries.get(name + ".class"));
        assertThat(Stream.of("p/A", "p/A$Open", "p/A$1Local", "p/Tally")
                        .filter(name -> files.find(name).annotations().stream()
                                .anyMatch(annotation -> annotation.name().endsWith("/InAspect"))))
                .containsExactly("p/A", "p/A$Open", "p/A$1Local");
    }

    @Test
    void aLambdaWithSitesIsLeftForTheWeaverToCopy() throws Exception {
        Lowered lowered =
                new Lowered(folder, 17, "LongSupplier s = () -> total + Site0.at($this, $mj).field; return s;");
        ClassFile aspect = OpenClass.parse(lowered.entries.get("p/A.class"));
        CodeReader reader = new CodeReader(aspect);
        assertThat(reader.read(aspect.getMethod("$body0")).instructions())
                .hasAtLeastOneElementOfType(Instruction.Indy.class);
        MethodInfo lambda = aspect.getMethods().stream()
                .filter(method -> method.getName().startsWith("lambda$"))
                .findFirst()
                .orElseThrow();
        assertThat(reader.read(lambda).instructions())
                .filteredOn(Instruction.MemberOp.class::isInstance)
                .extracting(use -> ((Instruction.MemberOp) use).name())
                .containsExactly("$access0", "of", "$site0$get");
    }

    @ParameterizedTest
    @CsvSource({"declared, '[pack, finally]'", "state, '[sibling, finally]'", "other, '[finally, outer]'"})
    void whatAFilterRethrowsReachesTheLaterClauses(String kind, String expected) throws Exception {
        Lowered lowered = new Lowered(folder, 17, """
                List<String> seen = new ArrayList<>();
                try {
                  try {
                    return Site0.at($this, $mj).call(0, null);
                  } catch (Thrown0 e) {
                    Site1.at(null, $mj).filter(e);
                    seen.add("pack");
                  } catch (IllegalStateException e) {
                    seen.add("sibling");
                  } finally {
                    seen.add("finally");
                  }
                } catch (RuntimeException e) {
                  seen.add("outer");
                }
                return seen;
                """);
        RuntimeException thrown = kind.equals("other") ? new ArithmeticException() : new IllegalStateException();
        Object seen = lowered.runElsewhere((site, access, receiver, arguments) -> {
            if (site == 0 || !kind.equals("declared")) {
                throw thrown;
            }
            return null;
        });
        assertThat(seen).hasToString(expected);
    }

    @Test
    void ordinaryCodeRecordsItsSitesAndSaysThatItIsNotWoven() throws Exception {
        Lowered lowered = new Lowered(folder, 17, "return null;");
        byte[] sites = OpenClass.parse(lowered.entries.get("p/Ordinary.class"))
                .getAttribute(Markers.SITES_ATTRIBUTE)
                .get();
        assertThat(AspectFormat.readSites(sites, "test")).extracting(Site::id).containsExactly(2);
        Method use = lowered.load("p.Ordinary").getMethod("use", boolean.class);
        use.setAccessible(true);
        assertThatThrownBy(() -> use.invoke(null, true))
                .cause()
                .isExactlyInstanceOf(LinkageError.class)
                .hasMessageStartingWith("p.Ordinary is not woven, and its line 7");
    }
}
