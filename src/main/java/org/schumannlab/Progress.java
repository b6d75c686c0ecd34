package org.schumannlab;

import java.util.concurrent.CancellationException;

/** How a computation reports its advance and learns that it should stop. Called from any thread. */
public interface Progress {
    /** Reports nothing and never cancels. */
    Progress NONE = fraction -> {};

    /** Takes the share of the work that is done, from 0 to 1. */
    void report(double fraction);

    /** Whether the work is no longer wanted. */
    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link java.util.concurrent.CancellationException} if the work is no longer wanted. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** The progress of a step that spans the given shares of this work. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction) {
                whole.report(from + (to - from) * fraction);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
