/** Classes that the weave does not see. */
public class Library {
    public static class Base {}

    public static class Left extends Base {}

    public static class Right extends Base {}

    public static class Absent {}
}
