package app;

import java.util.List;
import java.util.function.Function;

public class Kinds {
  record Point(int x) {}

  Function<String, Integer> measure(List<String> words) throws java.io.IOException {
    Runnable anonymous = new Runnable() {
      public void run() {
        words.forEach(word -> System.out.println(word.length()));
      }
    };
    anonymous.run();
    return String::length;
  }

  static class Idle {}
}

enum Colour { RED }
