package org.schumannlab.result;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * Remembers the latest results of one computation, within a budget of memory. Threads never wait for each other, and
 * may compute the same thing twice.
 */
final class ResultCache<K, V> {
    private static final int MOST_ENTRIES = 40;

    /** The budget, in frequencies. The newest result is kept even if it alone is larger. */
    private static final long MOST_SIZE = 300_000;

    private final ToIntFunction<V> size;
    private final Map<K, V> recent = new LinkedHashMap<>(16, 0.75f, true);

    ResultCache(ToIntFunction<V> size) {
        this.size = size;
    }

    V get(K key, Supplier<V> compute) {
        synchronized (recent) {
            V known = recent.get(key);
            if (known != null) {
                return known;
            }
        }
        V value = compute.get();
        synchronized (recent) {
            recent.put(key, value);
            while (recent.size() > 1
                    && (recent.size() > MOST_ENTRIES
                            || recent.values().stream()
                                            .mapToLong(size::applyAsInt)
                                            .sum()
                                    > MOST_SIZE)) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return value;
    }
}
