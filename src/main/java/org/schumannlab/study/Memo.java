package org.schumannlab.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the last few results of one computation. Threads never wait for each other, and may compute twice. */
final class Memo<K, V> {
    private final int capacity;
    private final Map<K, V> recent = new LinkedHashMap<>(16, 0.75f, true);

    Memo(int capacity) {
        this.capacity = capacity;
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
            if (recent.size() > capacity) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return value;
    }
}
