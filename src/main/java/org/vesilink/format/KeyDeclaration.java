package org.vesilink.format;

import java.util.Objects;
import java.util.function.Function;

/**
 * One key of an object of type T, with a value of type V.
 *
 * @param getter takes the value out of the object
 * @param since the format version that brought the key
 */
record KeyDeclaration<T, V>(String name, Format<V> format, Function<T, V> getter, Presence presence, int since) {
    enum Presence {
        REQUIRED,
        OPTIONAL,
        ONLY_IF_SET
    }

    private boolean isSet(T object, T defaults) {
        return !Objects.deepEquals(getter.apply(object), getter.apply(defaults));
    }

    /** The format version that this key's value needs. */
    int version(T object, T defaults) {
        return isSet(object, defaults) ? Math.max(since, format.version(getter.apply(object))) : 1;
    }

    boolean isWritten(T object, T defaults, int version) {
        return since <= version && (presence != Presence.ONLY_IF_SET || isSet(object, defaults));
    }

    Object write(T object, int version) {
        return format.write(getter.apply(object), version);
    }
}
