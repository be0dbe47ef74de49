import java.io.*;
import java.lang.module.*;
import java.net.*;
import java.nio.file.*;
import java.util.*;

/** Loads a program in unusual ways. The first argument names the scene. */
public class Loaders {
  public static void premain(String unused) throws Exception {
    Class.forName("lib.Item");
  }

  public static void main(String[] args) throws Exception {
    Path[] paths = Arrays.stream(args).skip(1).map(Path::of).toArray(Path[]::new);
    ClassLoader loader = (ClassLoader) Loaders.class.getDeclaredMethod(args[0], Path[].class).invoke(null, (Object) paths);
    System.out.println(loader.loadClass("user.User").getMethod("run").invoke(null));
  }

  static ClassLoader layer(Path[] paths) {
    Configuration modules = ModuleLayer.boot().configuration().resolve(ModuleFinder.of(paths), ModuleFinder.of(), Set.of("user"));
    return ModuleLayer.boot().defineModulesWithManyLoaders(modules, ClassLoader.getSystemClassLoader()).findLoader("user");
  }

  static ClassLoader unlisted(Path[] paths) throws IOException {
    return new URLClassLoader(new URL[] {inMemory(paths[0], "/")});
  }

  /** It answers for single files only. */
  static ClassLoader terse(Path[] paths) throws IOException {
    URLClassLoader files = new URLClassLoader(new URL[] {paths[0].toUri().toURL()}, null);
    return new ClassLoader() {
      @Override protected URL findResource(String name) { return files.findResource(name); }
      @Override protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = files.getResourceAsStream(name.replace('.', '/') + ".class")) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    };
  }

  static ClassLoader growing(Path[] paths) throws Exception {
    return new URLClassLoader(new URL[] {paths[0].toUri().toURL()}) {
      {
        loadClass("lib.Item");
        addURL(paths[1].toUri().toURL());
        addURL(paths[2].toUri().toURL());
      }
    };
  }

  static URL inMemory(Path root, String path) throws IOException {
    return new URL("memory", "", -1, path, new URLStreamHandler() {
      @Override protected URLConnection openConnection(URL url) {
        return new URLConnection(url) {
          @Override public void connect() {}
          @Override public InputStream getInputStream() throws IOException {
            return Files.newInputStream(root.resolve(url.getPath().substring(1)));
          }
        };
      }
    });
  }
}
