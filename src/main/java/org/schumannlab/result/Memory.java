package org.schumannlab.result;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.schumannlab.Internal;
import org.schumannlab.Progress;

/** Remembers the latest results of each class of computation, so that all who need one share it. Thread-safe. */
@Internal
public class Memory {
    /** A result with its cost. */
    private record Entry(Object result, int cost) {}

    private final Map<Class<?>, ResultCache<Computation<?>, Entry>> caches = new ConcurrentHashMap<>();

    public final <R> R get(Computation<R> computation, Progress progress) {
        return get(computation, progress, partial -> {});
    }

    /** The remembered result, or else a new one, whose unfinished states go to {@code partial}. */
    @SuppressWarnings("unchecked") // An entry holds the result of the computation that is its key.
    public final <R> R get(Computation<R> computation, Progress progress, Consumer<R> partial) {
        if (!computation.isRemembered()) {
            return computation.compute(this, progress, partial);
        }
        return (R) caches.computeIfAbsent(computation.getClass(), type -> new ResultCache<>(Entry::cost))
                .get(computation, () -> {
                    R result = computation.compute(this, progress, partial);
                    return new Entry(result, computation.cost(result));
                })
                .result();
    }
}
