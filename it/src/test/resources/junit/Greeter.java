class Greeter {
    enum Name { ANN, BOB }

    String greet(String name) { return "hi " + name; }
}
