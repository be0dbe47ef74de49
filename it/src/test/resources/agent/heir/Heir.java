package kin;

import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;

public class Heir extends Base {
  public int value() {
    return 1;
  }

  public static class Main {
    /** Takes the class file, if any, from which to define the superclass. */
    public static void main(String[] files) throws Exception {
      for (String file : files) {
        MethodHandles.lookup().defineClass(Files.readAllBytes(Path.of(file)));
      }
      System.out.println(new Heir().value());
    }
  }
}
