package counting;

import static net.bytebuddy.matcher.ElementMatchers.nameStartsWith;

import java.lang.instrument.Instrumentation;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.agent.builder.AgentBuilder;
import net.bytebuddy.dynamic.scaffold.TypeValidation;

public class CountingAgent {
  public static void premain(String options, Instrumentation instrumentation) {
    new AgentBuilder.Default(new ByteBuddy().with(TypeValidation.DISABLED))
        .disableClassFormatChanges()
        .with(AgentBuilder.TypeStrategy.Default.DECORATE)
        .with(AgentBuilder.Listener.StreamWriting.toSystemError().withErrorsOnly())
        .type(nameStartsWith("com.google.").or(nameStartsWith("advised.")))
        .transform((builder, type, loader, module, domain) -> builder.visit(CountingAdvice.ON_INSTANCE_METHODS))
        .installOn(instrumentation);
  }
}
