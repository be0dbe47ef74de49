import java.io.File;
import java.util.*;
import org.osgi.framework.*;

/** Installs bundles, and calls the classes of the last. Its arguments are a storage folder, what is boot delegated, and jars. */
public class Container {
  public static void main(String[] args) throws Exception {
    var framework = new org.apache.felix.framework.FrameworkFactory().newFramework(Map.of(
        "org.osgi.framework.storage", args[0],
        "org.osgi.framework.bootdelegation", args[1],
        "org.osgi.framework.bundle.parent", "app"));
    framework.start();
    try {
      Bundle last = null;
      for (String jar : List.of(args).subList(2, args.length)) {
        last = framework.getBundleContext().installBundle(new File(jar).toURI().toString());
      }
      System.out.println(last.loadClass("user.User").getMethod("run").invoke(null));
    } finally {
      framework.stop();
    }
  }
}
