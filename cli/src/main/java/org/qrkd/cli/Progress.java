package org.qrkd.cli;

import java.util.concurrent.TimeUnit;
import org.qrkd.run.Monitor;

/** One line of progress on a watched terminal. A short run shows none, and the line is gone afterwards. */
final class Progress implements Monitor, AutoCloseable {
    private static final long QUIET_START = TimeUnit.SECONDS.toNanos(1);
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private int group;
    private int groups = 1;
    private String shown = "";

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    synchronized void startGroup(int index, int count) {
        group = index;
        groups = count;
    }

    @Override
    public synchronized void progress(double fraction, String step) {
        if (terminal.watched() && System.nanoTime() - start > QUIET_START) {
            show((int) (100 * (group + fraction) / groups) + "%  "
                    + (groups > 1 ? "Group " + (group + 1) + " of " + groups : step));
        }
    }

    private void show(String line) {
        if (!line.equals(shown)) {
            shown = line;
            terminal.err().print(CLEAR_LINE + line);
            terminal.err().flush();
        }
    }

    synchronized void clear() {
        show("");
    }

    @Override
    public void close() {
        clear();
    }
}
