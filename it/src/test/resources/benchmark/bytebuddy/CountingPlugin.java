package counting;

import java.io.File;
import java.io.IOException;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.build.EntryPoint;
import net.bytebuddy.build.Plugin;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.dynamic.scaffold.inline.MethodNameTransformer;

public class CountingPlugin implements Plugin {
  public static void main(String[] jars) throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    new Engine.Default(new ByteBuddy().with(TypeValidation.DISABLED))
        .with(new Engine.TypeStrategy.ForEntryPoint(
            EntryPoint.Default.DECORATE, MethodNameTransformer.Suffixing.withRandomSuffix()))
        .with(new Engine.Dispatcher.ForParallelTransformation.WithThrowawayExecutorService.Factory(cores))
        .with(ClassFileLocator.ForClassLoader.ofSystemLoader())
        .apply(new File(jars[0]), new File(jars[1]), new Factory.Simple(new CountingPlugin()));
  }

  @Override
  public boolean matches(TypeDescription type) {
    return type.getName().startsWith("com.google.") && !type.isPackageType();
  }

  @Override
  public DynamicType.Builder<?> apply(DynamicType.Builder<?> builder, TypeDescription type, ClassFileLocator locator) {
    return builder.visit(CountingAdvice.ON_INSTANCE_METHODS);
  }

  @Override
  public void close() {}
}
