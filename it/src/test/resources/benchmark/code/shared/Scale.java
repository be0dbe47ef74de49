package code;

/** What the delegate forwards. */
public interface Scale {
    int apply(int value);
}
