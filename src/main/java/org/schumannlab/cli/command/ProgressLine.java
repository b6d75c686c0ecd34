package org.schumannlab.cli.command;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;

/**
 * Standard error, with a last line that shows the progress and the time left. The line is drawn only on a terminal, and gives
 * way to any message. It needs no control character but the carriage return, so it works in every console.
 */
final class ProgressLine extends Writer {
    private static final int OUTPUT = 1;
    private static final int ERROR = 2;
    private static final double FIRST_PAUSE_SECONDS = 1;
    private static final double PAUSE_SECONDS = 0.25;

    /** The speed is that of the last quarter of the run, or of this time, since a command's stages differ in speed. */
    private static final double LEAST_SPAN_SECONDS = 3;

    private static final int BAR_LENGTH = 20;

    /** A terminal echoes Ctrl+C as two characters after the line. */
    private static final int ECHO_LENGTH = 2;

    private record Point(String stage, double seconds, double fraction) {}

    private final PrintWriter err;
    private final IntPredicate isTerminal;
    private final LongSupplier clockNanos;
    private final long startNanos;
    private final Deque<Point> recent = new ArrayDeque<>();
    private volatile double dueSeconds;
    private int shownLength;

    /** The predicate tells whether the stream with this file descriptor is a terminal. */
    ProgressLine(PrintWriter err, IntPredicate isTerminal, LongSupplier clockNanos) {
        this.err = err;
        this.isTerminal = isTerminal;
        this.clockNanos = clockNanos;
        startNanos = clockNanos.getAsLong();
    }

    /**
     * Takes the share of the work that is done. Any thread may call it, as often as it likes.
     *
     * @param stage words before the bar, for work that is counted by itself; else empty
     */
    void report(String stage, double fraction) {
        double seconds = (clockNanos.getAsLong() - startNanos) / 1e9;
        if (seconds >= dueSeconds) {
            show(new Point(stage, seconds, Math.max(0, Math.min(1, fraction))));
        }
    }

    private synchronized void show(Point now) {
        if (now.seconds < dueSeconds) {
            return;
        }
        if (recent.isEmpty() && !isTerminal.test(ERROR)) {
            dueSeconds = Double.POSITIVE_INFINITY;
            return;
        }
        dueSeconds = now.seconds + PAUSE_SECONDS;
        recent.removeIf(point -> !point.stage.equals(now.stage));
        Point from = recent.isEmpty() ? now : recent.getFirst();
        recent.add(now);
        while (recent.getFirst().seconds < now.seconds - Math.max(LEAST_SPAN_SECONDS, now.seconds / 4)) {
            from = recent.remove();
        }
        if (now.seconds >= FIRST_PAUSE_SECONDS) {
            String text = text(from, now);
            err.write("\r" + text + " ".repeat(Math.max(0, shownLength - text.length())));
            err.flush();
            shownLength = Math.max(shownLength, text.length());
        }
    }

    private static String text(Point from, Point now) {
        int filled = (int) (BAR_LENGTH * now.fraction);
        String done = now.stage + "[" + "#".repeat(filled) + "-".repeat(BAR_LENGTH - filled) + "] "
                + (int) (100 * now.fraction) + "% done";
        double speed = (now.fraction - from.fraction) / (now.seconds - from.seconds);
        return speed > 0 && now.fraction < 1
                ? done + ", about " + duration((1 - now.fraction) / speed) + " left"
                : done;
    }

    private static String duration(double seconds) {
        if (seconds <= 90) {
            return (long) Math.ceil(seconds) + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }

    /** Writes to standard output. If that is a terminal too, the line gives way. */
    void writeBeside(PrintWriter out, String text) {
        if (isShown() && isTerminal.test(OUTPUT)) {
            erase();
        }
        out.write(text);
        out.flush();
    }

    private synchronized boolean isShown() {
        return shownLength > 0;
    }

    private synchronized void erase() {
        if (shownLength > 0) {
            err.write("\r" + " ".repeat(shownLength + ECHO_LENGTH) + "\r");
            err.flush();
            shownLength = 0;
        }
    }

    @Override
    public synchronized void write(char[] text, int start, int length) {
        erase();
        err.write(text, start, length);
    }

    @Override
    public void flush() {
        err.flush();
    }

    /** Takes the line away for good. Messages still pass. */
    @Override
    public synchronized void close() {
        dueSeconds = Double.POSITIVE_INFINITY;
        erase();
    }
}
