package lib;

import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

public class Library {
  public static class Account {
    private Account() {}
    protected Account(String owner, short limit) throws IOException {}
  }
  public static class Singleton { private Singleton() {} }
  public abstract static class Task<T extends Number> { public abstract T call(); public final void run() {} }
  public sealed interface Shape permits Dot, Polygon {}
  public record Dot() implements Shape {}
  public static non-sealed class Polygon implements Shape {}
  public enum Level { LOW }
  public @interface Limit { int value(); }
  public @interface Route { String path(); Level level(); Class<? extends Number> type(); Limit limit(); int[] codes(); long wait_() default 0; }
  @Target(ElementType.FIELD) public @interface Column {}
}
