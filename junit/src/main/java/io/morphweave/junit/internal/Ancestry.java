package io.morphweave.junit.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.engine.execution.JupiterEngineExecutionContext;
import org.junit.platform.engine.UniqueId;

/**
 * What a copy needs of the nodes above its test.
 *
 * @param engine the engine's context, which the outermost node fills in
 * @param invocations the invocation to run of each template, by the template's id
 */
record Ancestry(AtomicReference<JupiterEngineExecutionContext> engine, Map<UniqueId, TemplateInvocation> invocations) {
    Ancestry() {
        this(new AtomicReference<>(), Map.of());
    }

    Ancestry with(UniqueId template, TemplateInvocation invocation) {
        Map<UniqueId, TemplateInvocation> more = new HashMap<>(invocations);
        more.put(template, invocation);
        return new Ancestry(engine, more);
    }
}
