package org.vesilink.format;

import java.util.function.Function;

/** What the declaration of an object asks for its values. Each call declares one key; see {@link ObjectFormat}. */
public final class Keys<T> {
    /** Finds a declared key's value. */
    interface Source<T> {
        <V> V valueOf(KeyDeclaration<T, V> key);

        boolean has(String name);
    }

    private final Source<T> source;
    private final int since;

    Keys(Source<T> source, int since) {
        this.source = source;
        this.since = since;
    }

    /** For a key that came with a later format version than 1. A file gets that version once the key differs from its default. */
    public Keys<T> since(int version) {
        return new Keys<>(source, version);
    }

    public <V> V required(String name, Format<V> format, Function<T, V> getter) {
        return source.valueOf(new KeyDeclaration<>(name, format, getter, KeyDeclaration.Presence.REQUIRED, since));
    }

    /** A file may leave this key out. It is written even at its default, so that the file means the same if a default ever changes. */
    public <V> V optional(String name, Format<V> format, Function<T, V> getter) {
        return source.valueOf(new KeyDeclaration<>(name, format, getter, KeyDeclaration.Presence.OPTIONAL, since));
    }

    /** A file may leave this key out, and it is written only where it differs from its default. */
    public <V> V onlyIfSet(String name, Format<V> format, Function<T, V> getter) {
        return source.valueOf(new KeyDeclaration<>(name, format, getter, KeyDeclaration.Presence.ONLY_IF_SET, since));
    }

    /** Whether the file that is being read has this key. */
    public boolean has(String name) {
        return source.has(name);
    }
}
