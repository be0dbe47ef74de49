import java.io.IOException;

class Cart {
  int total() { return 20; }
  void save(boolean fails) throws IOException { if (fails) throw new IOException("disk"); }
}
