package forwarders;

/** Prints each call whose advice does not run as often as it should. */
public final class Runs {
    public static int count;

    public static void once(Runnable call) {
        expect(1, call);
    }

    /** For a method that a person wrote, and that calls another. Not every such call is a site. */
    public static void twice(Runnable call) {
        if (!Boolean.getBoolean("sites")) {
            expect(2, call);
        }
    }

    public static void expect(int times, Runnable call) {
        count = 0;
        call.run();
        if (count != times) {
            StackTraceElement[] stack = new Throwable().getStackTrace();
            System.out.println(count + " times at " + stack[stack[1].getClassName().equals("Main") ? 1 : 2]);
        }
    }
}
