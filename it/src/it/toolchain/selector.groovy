import io.morphweave.it.Jdk
import org.opentest4j.TestAbortedException

try {
    Jdk.of(25)
    true
} catch (TestAbortedException notInstalled) {
    false
}
