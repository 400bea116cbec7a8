package org.vesilink.support;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers the results that were last asked for. Threads can share it; two that ask at once may both compute. */
public final class RecentResults<K, V> {
    private final Map<K, V> results;

    public RecentResults(int capacity) {
        results = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > capacity;
            }
        });
    }

    public V get(K key, Function<K, V> compute) {
        V known = results.get(key);
        V result = known != null ? known : compute.apply(key);
        results.put(key, result);
        return result;
    }
}
