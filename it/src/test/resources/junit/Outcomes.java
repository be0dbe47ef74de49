import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.*;
import org.junit.platform.launcher.core.*;

/** Runs the named test classes, and prints a line for each test and each failed container. */
class Outcomes implements TestExecutionListener {
    public static void main(String[] classes) {
        LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request()
                .selectors(Stream.of(classes).map(DiscoverySelectors::selectClass).toList())
                .configurationParameter("only.for.the.launcher", "yes")
                .build(), new Outcomes());
    }

    @Override public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        if (node.isTest() || result.getThrowable().isPresent()) {
            System.out.println(node.getDisplayName() + " " + result.getStatus()
                    + result.getThrowable().map(e -> ": " + e.getMessage().replace('\n', ' ')).orElse(""));
        }
    }

    @Override public void reportingEntryPublished(TestIdentifier node, ReportEntry entry) {
        System.out.println(entry.getKeyValuePairs());
    }
}
