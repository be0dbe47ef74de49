import java.util.List;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.*;
import org.junit.platform.launcher.core.*;

/** Runs each named class or id, and prints under that name a line for each test and each failed container. */
class Outcomes implements TestExecutionListener {
    public static void main(String[] names) {
        for (String name : names) {
            System.out.println("# " + name);
            DiscoverySelector selector =
                    name.startsWith("[") ? DiscoverySelectors.selectUniqueId(name) : DiscoverySelectors.selectClass(name);
            LauncherConfig config = LauncherConfig.builder()
                    .enablePostDiscoveryFilterAutoRegistration(!name.equals("UnfilteredTest"))
                    .addLauncherSessionListeners(name.equals("SessionTest")
                            ? new LauncherSessionListener[] {new SessionTest.Fixture()} : new LauncherSessionListener[0])
                    .build();
            LauncherFactory.create(config).execute(LauncherDiscoveryRequestBuilder.request()
                    .selectors(List.of(selector))
                    .filters(EngineFilter.includeEngines("junit-jupiter", "junit-platform-suite"), TagFilter.excludeTags("excluded"))
                    .configurationParameter("only.for.the.launcher", "yes")
                    .configurationParameter("junit.jupiter.extensions.autodetection.enabled", "" + name.equals("SettingsTest"))
                    .configurationParameter("junit.jupiter.execution.timeout.test.method.default", name.equals("DefaultTimeoutTest") ? "50 ms" : "5 m")
                    .configurationParameter("junit.jupiter.execution.parallel.enabled", "" + name.startsWith("Parallel"))
                    .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
                    .configurationParameter("junit.jupiter.execution.parallel.config.strategy", "fixed")
                    .configurationParameter("junit.jupiter.execution.parallel.config.fixed.parallelism", "4")
                    .build(), new Outcomes());
        }
    }

    @Override public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        if (node.isTest() || result.getThrowable().isPresent()) {
            // JUnit 6 quotes text in a display name.
            System.out.println(node.getDisplayName().replace("\"", "") + " " + result.getStatus()
                    + result.getThrowable().map(e -> ": " + messageOf(e).replace('\n', ' ')).orElse(""));
        }
    }

    private static String messageOf(Throwable thrown) {
        return thrown instanceof ClassCastException ? thrown.getSuppressed()[0].getMessage() : String.valueOf(thrown.getMessage());
    }

    @Override public void executionSkipped(TestIdentifier node, String reason) {
        System.out.println(node.getDisplayName() + " SKIPPED: " + reason);
    }

    @Override public void reportingEntryPublished(TestIdentifier node, ReportEntry entry) {
        System.out.println(entry.getKeyValuePairs());
    }
}
