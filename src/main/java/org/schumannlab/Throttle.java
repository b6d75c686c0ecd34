package org.schumannlab;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;

/**
 * Limits how often a long computation hands over a partial result or reports its progress. The pause is counted from the end of
 * the last action, so a slow action cannot take all the time. Several threads may share one throttle.
 */
@Internal
public final class Throttle {
    private final long pauseNanos;
    private final LongSupplier clockNanos;
    private final AtomicBoolean acting = new AtomicBoolean();
    private volatile long dueNanos;

    Throttle(long firstPauseMillis, long pauseMillis, LongSupplier clockNanos) {
        this.pauseNanos = pauseMillis * 1_000_000;
        this.clockNanos = clockNanos;
        dueNanos = clockNanos.getAsLong() + firstPauseMillis * 1_000_000;
    }

    /** A throttle that begins with a pause, so that a short computation runs no action. */
    public static Throttle everyMillis(long pauseMillis) {
        return new Throttle(pauseMillis, pauseMillis, System::nanoTime);
    }

    /** A throttle that runs its first action at once. */
    public static Throttle nowAndEveryMillis(long pauseMillis) {
        return new Throttle(0, pauseMillis, System::nanoTime);
    }

    /** Runs the action on this thread if the pause is over and no other action is running. Otherwise the action is dropped. */
    public void run(Runnable action) {
        if (isDue() && acting.compareAndSet(false, true)) {
            try {
                // Another thread may have finished an action since the first look at the clock.
                if (isDue()) {
                    action.run();
                    dueNanos = clockNanos.getAsLong() + pauseNanos;
                }
            } finally {
                acting.set(false);
            }
        }
    }

    private boolean isDue() {
        return clockNanos.getAsLong() - dueNanos >= 0;
    }
}
