import java.nio.file.*;
import java.util.List;
import java.util.function.Consumer;
import org.hibernate.bytecode.enhance.spi.*;
import org.hibernate.bytecode.internal.bytebuddy.BytecodeProviderImpl;

/** Enhances the entities in a folder that this class's loader reads, as Hibernate's build plugins do. */
public class Enhance implements Consumer<Path> {
  public void accept(Path folder) {
    Enhancer enhancer = new BytecodeProviderImpl().getEnhancer(new DefaultEnhancementContext() {
      @Override public ClassLoader getLoadingClassLoader() { return Enhance.class.getClassLoader(); }
    });
    try {
      for (String name : List.of("base.Stored", "shop.Item")) {
        Path file = folder.resolve(name.replace('.', '/') + ".class");
        Files.write(file, enhancer.enhance(name, Files.readAllBytes(file)));
      }
    } catch (java.io.IOException e) {
      throw new java.io.UncheckedIOException(e);
    }
  }
}
