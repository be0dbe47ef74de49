package extra;

public interface Named {
    Named self();
}
