import java.io.*;
import java.util.*;
import java.util.function.*;

public class Uses {
  interface Stored<T> extends Supplier<T>, Serializable {}
  interface StoredFunction<A, B> extends Function<A, B>, Serializable {}

  static class Tag implements Serializable {
    String text() { return "tag"; }
    static String plain() { return "plain"; }
  }

  static class Label extends Tag {}

  private String own() { return "own"; }

  @SuppressWarnings("unchecked")
  static <T> T copy(T value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  static List<String> run() throws Exception {
    Supplier<String> bound = new Tag()::text;
    Supplier<String> inherited = new Label()::text;
    Function<Label, String> unbound = Label::text;
    Supplier<String> shared = Tag::plain;
    Supplier<String> hidden = new Uses()::own;
    Function<String, String> ofJdk = String::trim;
    Supplier<Object> ofInterface = new ArrayList<>(List.of("a")).iterator()::next;
    Stored<String> storedBound = new Label()::text;
    StoredFunction<Tag, String> storedUnbound = Tag::text;
    Stored<String> storedShared = Tag::plain;
    Stored<Integer> unadvised = "four"::length;
    return List.of(
        bound.get(), inherited.get(), unbound.apply(new Label()), shared.get(), hidden.get(), ofJdk.apply(" x "),
        "" + ofInterface.get(), copy(copy(storedBound)).get(), copy(storedUnbound).apply(new Tag()),
        copy(storedShared).get(), "" + copy(unadvised).get());
  }
}
