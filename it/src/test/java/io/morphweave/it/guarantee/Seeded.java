package io.morphweave.it.guarantee;

import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Runs a property over seeds, the same in every run. {@code -Dguarantee.tries} sets how many, and {@code -Dguarantee.seed} picks others.
 */
public final class Seeded implements AroundPropertyHook, ArbitrarySupplier<Long> {
    /** A smaller seed gives no smaller program, so these do not shrink. */
    @Override
    public Arbitrary<Long> get() {
        return Arbitraries.randomValue(random -> (long) random.nextInt(Integer.MAX_VALUE));
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        context.attributes().setSeed(System.getProperty("guarantee.seed", "1"));
        Optional.ofNullable(Integer.getInteger("guarantee.tries")).ifPresent(context.attributes()::setTries);
        return property.execute();
    }
}
