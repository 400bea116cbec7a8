package org.vesilink.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * A JSON object, declared once by a function that builds the object from its keys:
 *
 * <pre>{@code
 * keys -> new Point(keys.required("x", NUMBER, Point::x), keys.since(2).optional("y", NUMBER, Point::y))
 * }</pre>
 *
 * To read, the function is run with the file's values. It is also run once with the defaults, only to list its keys, and that list gives the
 * writer, the schema and the format version. So it must ask for the same keys on every run.
 *
 * <p>Jackson's data binding does not serve here. It cannot overlay a file on an immutable record, or leave keys out by format version, and
 * its first use would add more than half to the time of a short command such as {@code describe}.
 */
public final class ObjectFormat<T> implements Format<T> {
    private final T defaults;
    private final Function<Keys<T>, T> declaration;
    private final List<KeyDeclaration<T, ?>> keys = new ArrayList<>();

    /** @param defaults has the value of every optional key, and any valid value for the required ones */
    public ObjectFormat(T defaults, Function<Keys<T>, T> declaration) {
        this.defaults = defaults;
        this.declaration = declaration;
        Keys.Source<T> listing = new Keys.Source<>() {
            @Override
            public <V> V valueOf(KeyDeclaration<T, V> key) {
                keys.add(key);
                return key.getter().apply(defaults);
            }

            @Override
            public boolean has(String name) {
                return false;
            }
        };
        Objects.requireNonNull(declaration.apply(new Keys<>(listing, 1)));
    }

    public List<String> names() {
        return keys.stream().map(KeyDeclaration::name).toList();
    }

    @Override
    public T read(JsonValue json, Reading reading) {
        return overlay(json, defaults, reading);
    }

    @Override
    public T overlay(JsonValue json, T base, Reading reading) {
        json.allowOnly(names());
        Keys.Source<T> file = new Keys.Source<>() {
            @Override
            public <V> V valueOf(KeyDeclaration<T, V> key) {
                V inherited = key.getter().apply(base);
                if (!has(key.name()) && key.presence() != KeyDeclaration.Presence.REQUIRED) {
                    return inherited;
                }
                JsonValue value = json.required(key.name());
                return value.read(() -> key.format().overlay(value, inherited, reading.at(key.name())));
            }

            @Override
            public boolean has(String name) {
                return json.member(name).isPresent();
            }
        };
        return declaration.apply(new Keys<>(file, 1));
    }

    @Override
    public Map<String, Object> write(T value, int version) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (KeyDeclaration<T, ?> key : keys) {
            if (key.isWritten(value, defaults, version)) {
                members.put(key.name(), key.write(value, version));
            }
        }
        return members;
    }

    @Override
    public int version(T value) {
        return keys.stream().mapToInt(key -> key.version(value, defaults)).max().orElse(1);
    }

    @Override
    public Schema schema() {
        Map<String, Schema> properties = new LinkedHashMap<>();
        keys.forEach(key -> properties.put(key.name(), key.format().schema()));
        return Schema.object(properties);
    }
}
