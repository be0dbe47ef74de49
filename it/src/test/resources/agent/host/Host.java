import java.io.*;
import java.lang.instrument.*;
import java.lang.ref.WeakReference;
import java.lang.reflect.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.security.ProtectionDomain;
import java.util.*;
import java.util.concurrent.*;

/** Plays the container, the other agent and the debugger. The first argument names the scene. */
public class Host {
  static Instrumentation instrumentation;
  static final List<byte[]> SEEN = new CopyOnWriteArrayList<>();

  public static void premain(String role, Instrumentation given) {
    instrumentation = given;
    given.addTransformer(new ClassFileTransformer() {
      @Override public byte[] transform(ClassLoader l, String name, Class<?> c, ProtectionDomain d, byte[] bytes) {
        if (!"lib/Book".equals(name) && name != null) return null;
        if (role.equals("rename")) {
          return new String(bytes, StandardCharsets.ISO_8859_1).replace("price", "pages").getBytes(StandardCharsets.ISO_8859_1);
        }
        SEEN.add(bytes);
        return null;
      }
    }, !role.equals("rename"));
  }

  public static void main(String[] args) throws Exception {
    Path[] paths = Arrays.stream(args).skip(1).map(Path::of).toArray(Path[]::new);
    Host.class.getDeclaredMethod(args[0], Path[].class).invoke(null, (Object) paths);
  }

  static void plugin(Path[] paths) throws Exception {
    WeakReference<ClassLoader> loader = runPlugin(paths[0]);
    for (int i = 0; i < 100 && loader.get() != null; i++) System.gc();
    System.out.println(loader.get() == null ? "collected" : "alive");
  }

  static WeakReference<ClassLoader> runPlugin(Path path) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {path.toUri().toURL()})) {
      ((Runnable) loader.loadClass("plugin.Plugin").getConstructor().newInstance()).run();
      return new WeakReference<>(loader);
    }
  }

  static void child(Path[] paths) throws Exception {
    System.out.println(call(new URLClassLoader(new URL[] {paths[0].toUri().toURL()}).loadClass("lib.Book"), "price"));
  }

  /** A loader that is no URLClassLoader, and tells only where single resources are. */
  static void opaque(Path[] paths) throws Exception {
    URLClassLoader files = new URLClassLoader(new URL[] {paths[0].toUri().toURL()}, null);
    ClassLoader loader = new ClassLoader() {
      @Override protected URL findResource(String name) { return files.findResource(name); }
      @Override protected Enumeration<URL> findResources(String name) throws IOException { return files.findResources(name); }
      @Override protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = files.getResourceAsStream(name.replace('.', '/') + ".class")) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    };
    System.out.println(call(loader.loadClass("lib.Book"), "price"));
  }

  static void generated(Path[] paths) throws Exception {
    Definer loader = new Definer();
    loader.define(Files.readAllBytes(paths[0].resolve("lib/Item.class")));
    System.out.println(call(loader.define(Files.readAllBytes(paths[0].resolve("lib/Book.class"))), "price"));
  }

  static void renamed(Path[] paths) throws Exception {
    System.out.println(call(Class.forName("lib.Book"), "pages"));
  }

  static void retransform(Path[] paths) throws Exception {
    Class<?> book = Class.forName("lib.Book");
    instrumentation.retransformClasses(book);
    System.out.println(call(book, "price"));
    instrumentation.redefineClasses(new ClassDefinition(book, Files.readAllBytes(paths[0].resolve("lib/Book.class"))));
    System.out.println(call(book, "price") + " " + call(book, "trace$name"));
  }

  /** Two threads define one class, and each waits in the middle of the weave until the other has come as far. */
  static void race(Path[] paths) throws Exception {
    byte[] book = Files.readAllBytes(paths[0].resolve("lib/Book.class"));
    CountDownLatch bothResolving = new CountDownLatch(2);
    List<String> loaded = new CopyOnWriteArrayList<>();
    Definer loader = new Definer() {
      static { registerAsParallelCapable(); }

      @Override public InputStream getResourceAsStream(String name) {
        if (name.equals("lib/Item.class")) {
          bothResolving.countDown();
          try {
            if (!bothResolving.await(1, TimeUnit.MINUTES)) System.out.println("blocked");
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
        }
        return super.getResourceAsStream(name);
      }

      @Override protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (SEEN.isEmpty()) loaded.add(name);
        return super.loadClass(name, resolve);
      }
    };
    Callable<Class<?>> define = () -> loader.define(book);
    ExecutorService pool = Executors.newFixedThreadPool(2);
    pool.invokeAll(List.of(define, define));
    pool.shutdown();
    System.out.println("met " + (bothResolving.getCount() == 0) + ", same " + Arrays.equals(SEEN.get(0), SEEN.get(1))
        + ", woven " + !Arrays.equals(SEEN.get(0), book) + ", loaded " + loaded);
  }

  /** Makes the JDK generate an accessor and a proxy, and load a class of its own with the application's loader. */
  static void jdk(Path[] paths) throws Exception {
    Method price = Class.forName("lib.Item").getMethod("price");
    for (int i = 0; i < 50; i++) price.invoke(new lib.Item());
    java.lang.reflect.Proxy.newProxyInstance(Host.class.getClassLoader(), new Class<?>[] {Runnable.class}, (p, m, a) -> null);
    Class.forName("com.sun.tools.javac.Main");
    Class.forName("java.sql.Date");
    Class.forName("io.morphweave.runtime.internal.Pack");
  }

  static Object call(Class<?> type, String method) throws Exception {
    return type.getMethod(method).invoke(type.getConstructor().newInstance());
  }

  static class Definer extends ClassLoader {
    static { registerAsParallelCapable(); }

    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }
  }
}
