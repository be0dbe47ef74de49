import java.io.*;

/** No aspect matches this class: only its lambdas concern the weaver. */
public class Makers {
  static String word() { return "reference"; }

  static Types.Left lambda(String text) { return (Types.Left & Types.Right) () -> text; }
  static Types.Left reference() { return (Types.Left & Types.Right) Makers::word; }
  static Types.Left narrow() { return (Types.Narrow & Types.Right) () -> "narrow"; }
  static Types.Left untouched() { return (Types.Left & Types.Plain) () -> "untouched"; }
  static Object bridged() { return (Types.Name & Types.Label) () -> "bridged"; }

  static Types.Left serialisable(String text) { return (Types.Left & Types.Right & Serializable) () -> text; }

  interface Inside {
    static Types.Left make() { return (Types.Left & Types.Right) () -> "in an interface"; }
  }

  static Types.Left copy(Types.Left value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) { out.writeObject(value); }
    return (Types.Left) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
