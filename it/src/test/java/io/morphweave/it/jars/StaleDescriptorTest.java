package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A dependency that holds an aspect's descriptor and not its class, as after Shade has relocated that. */
class StaleDescriptorTest {
    @Test
    void stopsOnlyAWeaveThatNamesTheAspect(@TempDir Path root) throws IOException {
        Work work = new Work(root);
        Map<String, byte[]> entries = Zips.read(work.aspect(Work.MARK));
        entries.keySet().removeIf(name -> name.endsWith(".class"));
        Path stale = Zips.write(work.fresh(".jar"), entries);
        Path classes = work.javac(List.of(), Work.PART);
        Path source = Files.writeString(root.resolve("Part.mj"), Work.PART);
        String warning = "warning[bad-input]: aspect marks.Mark is not used: " + stale;

        Outcome woven = Work.weave(stale, work.fresh(""), classes);
        Outcome compiled = Tools.morphweave("compile", "-cp", stale, "-d", work.fresh(""), source);
        Outcome named = Work.weave(stale, work.fresh(""), "--only", "Mark", classes);

        assertThat(woven.succeeded().err()).contains(warning);
        assertThat(compiled.succeeded().err()).contains(warning);
        assertThat(named.exitedWith(1).err()).contains("missing beside its descriptor");
    }
}
