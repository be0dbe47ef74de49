package io.morphweave.junit.internal;

import io.morphweave.junit.Weave;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * JUnit has loaded a test's class before any extension runs. So this skips each of that class's methods, and reports
 * for a test what its woven copy did. In the copy it does nothing.
 */
public final class WeaveExtension implements BeforeEachCallback, InvocationInterceptor {
    private static final ExtensionContext.Namespace WEAVES = ExtensionContext.Namespace.create(WeaveExtension.class);

    /** Runs the copy here, where no time limit counts the weave and the set-up. The copy has the limits itself. */
    @Override
    public void beforeEach(ExtensionContext context) throws IOException, ClassNotFoundException {
        if (!isCopy(context)) {
            context.getStore(WEAVES).put(WovenRun.class, WovenRun.of(context, loaderFor(context)));
        }
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onlyInCopy(invocation, context);
        if (!isCopy(context)) {
            runOf(context).replayTest();
        }
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        interceptTestMethod(invocation, method, context);
    }

    @Override
    @SuppressWarnings("unchecked") // JUnit takes any collection of tests, whatever the method declares.
    public <T> T interceptTestFactoryMethod(
            Invocation<T> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        if (isCopy(context)) {
            return invocation.proceed();
        }
        invocation.skip();
        return (T) runOf(context).replayFactory();
    }

    @Override
    public void interceptBeforeAllMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onlyInCopy(invocation, context);
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onlyInCopy(invocation, context);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onlyInCopy(invocation, context);
    }

    @Override
    public void interceptAfterAllMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onlyInCopy(invocation, context);
    }

    private static void onlyInCopy(Invocation<Void> invocation, ExtensionContext context) throws Throwable {
        if (isCopy(context)) {
            invocation.proceed();
        } else {
            invocation.skip();
        }
    }

    private static boolean isCopy(ExtensionContext context) {
        return context.getRequiredTestClass().getClassLoader() instanceof WovenLoader;
    }

    private static WovenRun runOf(ExtensionContext context) {
        return Objects.requireNonNull(context.getStore(WEAVES).get(WovenRun.class, WovenRun.class));
    }

    private static ClassLoader loaderFor(ExtensionContext context) throws IOException {
        Weaving weaving = Weaving.of(context.getRequiredTestClass(), nearest(context));
        WovenClasses woven = context.getRoot()
                .getStore(WEAVES)
                .getOrComputeIfAbsent(weaving, WeaveExtension::weave, WovenClasses.class);
        return new WovenLoader(woven, weaving.loader());
    }

    private static WovenClasses weave(Weaving weaving) {
        try {
            return new WovenClasses(weaving.options());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Weave nearest(ExtensionContext context) {
        Optional<Weave> own = AnnotationSupport.findAnnotation(context.getElement(), Weave.class);
        return own.orElseGet(() -> nearest(context.getParent().orElseThrow()));
    }
}
