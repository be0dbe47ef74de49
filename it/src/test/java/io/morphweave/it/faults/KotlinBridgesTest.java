package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kotlin compiles {@code size} to {@code getSize()}, with a bridge {@code size()}. */
class KotlinBridgesTest {
    @Test
    void aCallThroughOneIsAdvisedOnceAndAnOriginalCallNever(@TempDir Path work) throws Exception {
        Fixtures fixtures = new Fixtures(work);
        Path program = fixtures.aspects("kotlin-bridges", Fixtures.kotlin());

        Path woven = fixtures.weave(program, "--include", "kotlin.collections.ArrayDeque", program, Fixtures.kotlin());

        assertThat(run(woven)).containsExactly("<getSize>2", "2");
    }
}
