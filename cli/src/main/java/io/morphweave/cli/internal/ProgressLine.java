package io.morphweave.cli.internal;

/** One line on a terminal that is redrawn as work goes on, and erased at the end. */
final class ProgressLine implements AutoCloseable {
    private static final String ERASE = "\r\033[K";

    private final Terminal terminal;
    private long shownPercent = -1;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    void update(long done, long total) {
        if (terminal.interactive() && total > 0) {
            show(done * 100 / total, done, total);
        }
    }

    private void show(long percent, long done, long total) {
        if (percent > shownPercent) {
            shownPercent = percent;
            draw("weaving " + done + "/" + total + " (" + percent + "%)");
        }
    }

    @Override
    public void close() {
        if (shownPercent >= 0) {
            draw("");
        }
    }

    private void draw(String text) {
        terminal.err().print(ERASE + text);
        terminal.err().flush();
    }
}
