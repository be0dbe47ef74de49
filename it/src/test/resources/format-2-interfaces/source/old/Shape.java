package old;

/** Its class file says Java 6, as do the others of this package. */
@Viewed
public interface Shape {
  Object MARK = Log.note("Shape is initialised");

  int area();
}
