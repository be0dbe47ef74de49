package programs;

import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Loads, verifies and initialises each class of a jar that is on the class path. */
public class LoadAll {
  public static void main(String[] jars) throws Exception {
    int loaded = 0;
    try (var jar = new ZipFile(jars[0])) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.startsWith("com/") && name.endsWith(".class")) {
          Class.forName(name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
          loaded++;
        }
      }
    }
    System.out.print(loaded);
    System.out.println(" classes loaded");
    System.out.println(Calls.counted());
  }
}
