package io.morphweave.maven.internal;

import io.morphweave.weaver.WeaveOptions;
import io.morphweave.weaver.WeaveResult;
import io.morphweave.weaver.Weaver;
import java.nio.file.Path;
import java.util.List;

/**
 * The one weave that does what all of some executions want. The goal {@code explain} starts from the same.
 *
 * @param selections one for each execution
 */
record WeaveTask(
        List<Path> inputs,
        List<Path> aspectPath,
        List<Path> expectedPath,
        List<WeaveOptions.Selection> selections,
        int release,
        boolean enablePreview,
        Path output)
        implements Task<WeaveResult> {

    @Override
    public WeaveResult run() {
        return Weaver.weave(options());
    }

    WeaveOptions options() {
        WeaveOptions.Selection first = selections.get(0);
        return WeaveOptions.builder()
                .inputs(inputs)
                .aspectPath(aspectPath)
                .expectedPath(expectedPath)
                .includes(first.includes())
                .excludes(first.excludes())
                .only(first.only())
                .furtherSelections(selections.subList(1, selections.size()))
                .dropsAspects(true)
                .release(release)
                .enablePreview(enablePreview)
                .output(output)
                .build();
    }
}
