import io.morphweave.aspects.Async;
import io.morphweave.aspects.Logged;
import io.morphweave.aspects.Memoize;
import io.morphweave.aspects.Retry;
import io.morphweave.aspects.Timed;
import java.io.IOException;

public class Shop {
    public record Item(String name, int price) {}

    private static int computed;
    private int attempts;

    String memoized() {
        return fibonacci(50) + " in " + computed + ", " + (token() == token());
    }

    @Memoize
    private static long fibonacci(int n) {
        computed++;
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }

    @Memoize
    public Object token() {
        return new Object();
    }

    int timed() {
        return total() + total();
    }

    @Timed
    private static int total() {
        return 21;
    }

    int retried() throws IOException {
        return stock("tea");
    }

    @Logged
    @Retry(delayMillis = 1, on = IOException.class)
    private int stock(String item) throws IOException {
        if (++attempts < 3) {
            throw new IOException(item);
        }
        return attempts;
    }

    @Async
    private static String greet(String name) {
        return "hello " + name;
    }

    @Async
    int attempts() {
        return attempts;
    }
}
