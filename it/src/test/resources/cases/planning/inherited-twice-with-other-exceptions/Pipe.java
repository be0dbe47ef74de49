import java.io.IOException;

@interface Own {}

class Pipe {
  public int size() throws IOException { return 1; }

  public String text() throws IOException { return "pipe"; }
}

interface Quiet {
  int size();

  Object text();
}

class QuietPipe extends Pipe implements Quiet {
  @Own public int size() { return 2; }

  @Own public String text() { return "quiet"; }
}
