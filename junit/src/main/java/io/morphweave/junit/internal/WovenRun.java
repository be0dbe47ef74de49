package io.morphweave.junit.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.opentest4j.TestAbortedException;

/** Has JUnit run one test method from another class loader, so that callbacks and injection work as ever. */
final class WovenRun implements TestExecutionListener {
    private static final String ENGINE = "junit-jupiter";

    private final ExtensionContext context;
    private final List<Outcome> tests = new ArrayList<>();
    private final List<Throwable> containerProblems = new ArrayList<>();

    private record Outcome(String name, @Nullable Throwable problem) {
        void replay() throws Throwable {
            if (problem != null) {
                throw problem;
            }
        }
    }

    private WovenRun(ExtensionContext context) {
        this.context = context;
    }

    static WovenRun of(ExtensionContext context, ClassLoader woven) throws ClassNotFoundException {
        // Discovery would bury a weave error in the test's own class.
        woven.loadClass(context.getRequiredTestClass().getName());
        // In a suite, the id starts with the suite's own segments.
        String id = context.getUniqueId();
        LauncherDiscoveryRequest request = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectUniqueId(id.substring(id.lastIndexOf("[engine:" + ENGINE))))
                .filters(EngineFilter.includeEngines(ENGINE))
                .parentConfigurationParameters(new OuterConfiguration(context))
                .configurationParameter("junit.jupiter.execution.parallel.enabled", "false")
                // The outer run has found that the test is to run, perhaps against @Disabled.
                .configurationParameter("junit.jupiter.conditions.deactivate", "org.junit.*")
                .configurationParameter("junit.platform.output.capture.stdout", "false")
                .configurationParameter("junit.platform.output.capture.stderr", "false")
                .build();
        LauncherConfig quiet = LauncherConfig.builder()
                .enableTestExecutionListenerAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .build();
        WovenRun run = new WovenRun(context);
        OwnThread.run(woven, () -> LauncherFactory.create(quiet).execute(request, run), run.containerProblems::add);
        return run;
    }

    /** Throws what the test or its set-up threw. */
    void replayTest() throws Throwable {
        List<Throwable> problems = new ArrayList<>(containerProblems);
        for (Outcome test : tests) {
            if (test.problem() != null) {
                problems.add(0, test.problem());
            }
        }
        throwFirst(problems);
        if (tests.isEmpty()) {
            throw new ExtensionConfigurationException("among the woven classes there is no test "
                    + context.getDisplayName() + "; does an aspect change the test's arguments?");
        }
    }

    /** A test for each that the factory made, which ends as that one did. */
    List<DynamicTest> replayFactory() throws Throwable {
        throwFirst(containerProblems);
        return tests.stream()
                .map(test -> DynamicTest.dynamicTest(test.name(), test::replay))
                .toList();
    }

    /** A failure counts before an assumption that did not hold. */
    private static void throwFirst(List<Throwable> problems) throws Throwable {
        if (problems.isEmpty()) {
            return;
        }
        Throwable first = problems.stream()
                .filter(problem -> !(problem instanceof TestAbortedException))
                .findFirst()
                .orElse(problems.get(0));
        problems.stream().distinct().filter(other -> !other.equals(first)).forEach(first::addSuppressed);
        throw first;
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        record(node, result.getThrowable().orElse(null));
    }

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
        record(node, new TestAbortedException(reason));
    }

    @Override
    public void reportingEntryPublished(TestIdentifier node, ReportEntry entry) {
        context.publishReportEntry(entry.getKeyValuePairs());
    }

    private void record(TestIdentifier node, @Nullable Throwable problem) {
        if (node.isTest()) {
            tests.add(new Outcome(node.getDisplayName(), problem));
        } else if (problem != null) {
            containerProblems.add(problem);
        }
    }
}
