import io.morphweave.aspects.MemoCache;

class Drop {
    public static void main(String[] args) {
        Main.count(1);
        Main.count("a");
        MemoCache.of(Main.class, "count", int.class).invalidate(1);
        System.out.println(Main.count(1) + " " + Main.count("a"));

        Main main = new Main();
        main.echo("a");
        try {
            MemoCache.of(main, "echo").invalidateAll();
        } catch (IllegalStateException refused) {
            System.out.println(refused.getMessage());
        }
    }
}
