public class Greeter {
    public final String greet() {
        return "hello";
    }
}
