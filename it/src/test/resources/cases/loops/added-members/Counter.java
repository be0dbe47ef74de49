public class Counter {
  int plain() { return 1; }
  int other() { return 2; }
}
