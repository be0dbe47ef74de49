package io.morphweave.aspects.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words the messages of one {@code @Logged} method. The advice logs them, so that a log finds the right source. */
public final class CallLog {
    private final Logger logger;
    private final String method;
    private final boolean showsArguments;
    private final boolean showsResult;

    public CallLog(Class<?> type, String method, Class<?> resultType, boolean showsArguments, boolean showsResult) {
        this.logger = System.getLogger(type.getName());
        this.method = method;
        this.showsArguments = showsArguments;
        this.showsResult = showsResult && resultType != void.class;
    }

    public Logger logger() {
        return logger;
    }

    public boolean isOn(Level level) {
        return level != Level.OFF && logger.isLoggable(level) && !Text.isBusy();
    }

    public String called(List<?> arguments) {
        return showsArguments || arguments.isEmpty() ? Text.ofCall(method, arguments) : method + "(...)";
    }

    public String returned(@Nullable Object result) {
        return showsResult ? method + " returned " + Text.of(result) : method + " returned";
    }

    /** Repeats the arguments, since the level of the call itself may be off. */
    public String threw(List<?> arguments, Throwable failure) {
        return called(arguments) + " threw " + Text.of(failure);
    }
}
