package org.schumannlab.recording;

import org.schumannlab.Internal;

/** Samples that can be read in any order, by several threads at once. A source holds nothing that needs closing. */
@Internal
@FunctionalInterface
public interface SampleSource {
    /**
     * Copies {@code count} samples, from number {@code first} on, into the array. A missing sample is NaN. Each call may
     * open a file, so read many thousands at a time.
     *
     * @throws org.schumannlab.BadInputException if a file has gone or has become shorter
     */
    void read(long first, double[] into, int offset, int count);
}
