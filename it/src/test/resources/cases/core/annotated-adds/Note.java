import java.lang.annotation.*;

@Retention(RetentionPolicy.RUNTIME) @Repeatable(Tags.class) @interface Tag { String value(); }
@Retention(RetentionPolicy.RUNTIME) @interface Tags { Tag[] value(); }
@Retention(RetentionPolicy.RUNTIME) @interface Rich { Class<?> type(); ElementType kind(); long[] sizes() default {}; }
@Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface Typed {}
@interface Unseen {}

public class Note implements Cloneable {
  public String text() { return "text"; }
  Note copy() throws CloneNotSupportedException { return (Note) clone(); }
}
