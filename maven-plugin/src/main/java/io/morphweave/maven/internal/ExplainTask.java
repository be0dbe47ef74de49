package io.morphweave.maven.internal;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.weaver.Explanation;
import io.morphweave.weaver.Explanation.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Explains a weave.
 *
 * @param file where the report goes; null to have it returned
 */
record ExplainTask(
        WeaveTask weave,
        List<String> questions,
        Format format,
        @Nullable Path file) implements Task<ExplainTask.Result> {
    record Result(String report, List<Diagnostic> diagnostics) {}

    @Override
    public Result run() throws IOException {
        Explanation explanation = Explanation.of(weave.options(), questions);
        StringBuilder report = new StringBuilder();
        if (file == null) {
            explanation.write(format, report);
        } else {
            explanation.write(format, file);
        }
        return new Result(report.toString(), explanation.diagnostics());
    }
}
