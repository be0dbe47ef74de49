import java.io.*;
import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;

/** Prints all that reflection tells of the members that were written here. */
public class Main {
  @Retention(RetentionPolicy.RUNTIME) @interface Tag { String value() default "none"; }
  @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface Typed {}

  @Tag sealed interface Shape<T extends Comparable<T>> extends Serializable permits Point, Open {
    @Tag("default") default <E extends Exception> List<@Typed T> corners(@Tag final int limit) throws @Typed E { return List.of(); }
  }

  record Point(@Tag("x") int x, List<@Typed String> names) implements Shape<String> {
    Point { Objects.requireNonNull(names); }
  }

  static non-sealed class Open implements Shape<Integer> {
    @Tag private final Map<String, @Typed int[]> secret = new HashMap<>();
    @SafeVarargs protected final synchronized <A> int count(Set<? super A> into, A... items) { return new Inner().peek(); }
    class Inner implements Serializable { private int peek() { return secret.size(); } }
  }

  enum Level { LOW }

  public static void main(String[] args) {
    class Local implements Serializable {}
    for (Class<?> type : List.of(Main.class, Tag.class, Shape.class, Point.class, Open.class, Open.Inner.class, Level.class, Local.class)) {
      ObjectStreamClass serial = type.isInterface() ? null : ObjectStreamClass.lookup(type);
      print(type.toGenericString(), type.getAnnotations(), type.getGenericInterfaces(), type.getPermittedSubclasses(),
          type.getNestHost(), type.getNestMembers(), type.getEnclosingMethod(), serial, serial == null ? null : serial.getFields());
      for (RecordComponent part : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
        print(part, part.getAnnotatedType(), part.getAnnotations(), part.getAccessor());
      }
      for (Field field : written(type.getDeclaredFields())) {
        print(field.toGenericString(), field.getAnnotatedType(), field.getAnnotations());
      }
      for (Executable[] group : List.of(type.getDeclaredConstructors(), type.getDeclaredMethods())) {
        for (Executable code : written(group)) {
          print(code.toGenericString(), code.getAnnotations(), code.getParameters(), code.getParameterAnnotations(),
              code.getAnnotatedReturnType(), code.getAnnotatedExceptionTypes(), code instanceof Method m ? m.getDefaultValue() : null);
        }
      }
    }
    print(new Open().count(null), new Point(1, List.of("a")));
  }

  private static <M extends Member> List<M> written(M[] members) {
    return Arrays.stream(members)
        .filter(member -> !member.isSynthetic() && !member.getName().matches("(again|shared|read|readShared|mark|ended)\\$.*"))
        .filter(member -> !(Modifier.isPrivate(member.getModifiers()) && member.toString().endsWith("AbstractStringBuilder)")))
        .sorted(Comparator.comparing(Object::toString))
        .toList();
  }

  private static void print(Object... facts) { System.out.println(Arrays.deepToString(facts)); }
}
