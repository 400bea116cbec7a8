package org.vesilink.support;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers the last value made, so that an unchanged chart is the very same object and is not drawn again. */
public final class Memo<V> {
    private List<Object> key = List.of();
    private @Nullable V value;

    public V get(List<Object> inputs, Supplier<V> make) {
        if (value == null || !key.equals(inputs)) {
            value = make.get();
            key = inputs;
        }
        return value;
    }
}
