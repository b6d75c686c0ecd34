package org.schumannlab.result;

import java.util.Optional;
import java.util.function.Consumer;
import org.schumannlab.Internal;
import org.schumannlab.Progress;

/**
 * All the inputs of one result, with the function that gives it. Implement it as a record whose {@link #compute} reads
 * nothing but its components. Equal records then have equal results, so the record is the key in every cache, and tells when
 * running work is no longer wanted.
 */
@Internal
public interface Computation<R> {
    /**
     * Computes the result. Callers ask a {@link Memory} for it instead.
     *
     * @param memory gives the results that this one is made from
     * @param partial takes unfinished results that are worth showing
     */
    R compute(Memory memory, Progress progress, Consumer<R> partial);

    /** The memory that the result and these inputs hold, in units of one frequency of a spectrum: about 50 bytes. */
    int cost(R result);

    /**
     * What is computed in this one's place during a drag: itself, a draft with a coarser result, or nothing if it is so slow that it
     * must wait for the release.
     */
    default Optional<Computation<R>> duringDrag() {
        return Optional.of(this);
    }

    /** False for a result that also depends on something outside, such as files that may go. */
    default boolean isRemembered() {
        return true;
    }
}
