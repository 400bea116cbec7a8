package org.vesilink.format;

import java.util.Optional;
import java.util.function.Function;

/** How one kind of value stands in a JSON file. {@link Formats} has the usual ones, and {@link ObjectFormat} joins them into objects. */
public interface Format<T> {
    T read(JsonValue json, Reading reading);

    /** Reads a value that may be incomplete. What it leaves out comes from {@code base}. */
    default T overlay(JsonValue json, T base, Reading reading) {
        return read(json, reading);
    }

    /** The value as {@link Json} writes it, without the keys of later format versions than this one. */
    Object write(T value, int version);

    Schema schema();

    /** The lowest format version that can hold the value. */
    default int version(T value) {
        return 1;
    }

    /** For a key whose absence means something, with {@link Keys#onlyIfSet}. */
    default Format<Optional<T>> optional() {
        return as(Optional::of, Optional::orElseThrow);
    }

    /** The same text in the file, for another type in the program. */
    default <U> Format<U> as(Function<T, U> fromFile, Function<U, T> toFile) {
        Format<T> inFile = this;
        return new Format<>() {
            @Override
            public U read(JsonValue json, Reading reading) {
                return json.read(() -> fromFile.apply(inFile.read(json, reading)));
            }

            @Override
            public Object write(U value, int version) {
                return inFile.write(toFile.apply(value), version);
            }

            @Override
            public Schema schema() {
                return inFile.schema();
            }

            @Override
            public int version(U value) {
                return inFile.version(toFile.apply(value));
            }
        };
    }
}
