import java.io.Serializable;
import java.util.function.Supplier;

public interface Named {
    default Object named() {
        return (Supplier<String> & Serializable) () -> "named";
    }
}
