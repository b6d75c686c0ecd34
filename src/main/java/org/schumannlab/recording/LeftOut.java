package org.schumannlab.recording;

import java.time.Instant;
import org.schumannlab.Internal;

/** Consecutive segments of one channel and interval that were left out of its spectrum for the same reason. */
@Internal
public record LeftOut(String channel, Instant from, Instant to, Reason reason, int segments) {
    /** Why a segment was left out. */
    public enum Reason {
        CLIPPED,
        MISSING,
        DROPOUT,
        TRANSIENT
    }
}
