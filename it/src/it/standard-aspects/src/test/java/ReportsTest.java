import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
    private static final Logger RETRIES = Logger.getLogger("io.morphweave.aspects.Retry");

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Unwoven, it would take centuries.
    void memoizes() {
        assertEquals(2880067194370816120L, Reports.fibonacci(90));
    }

    @Test
    void retries(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("late.txt");
        // The file appears only once a failed attempt is logged.
        RETRIES.setLevel(Level.FINE);
        RETRIES.setFilter(record -> {
            try {
                Files.writeString(file, "here");
                return false;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });

        assertEquals("here", new Reports().read(file));
    }

    @Test
    void bringsNoMicrometer() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("io.micrometer.core.instrument.Metrics"));
    }
}
