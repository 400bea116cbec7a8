package org.vesilink.figure;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.modulation.Scheme;

/** All that a mark stands for, such as a scheme at a buffer. A mark without tags is left out of read-outs and tables. */
public record Series(List<Tag> tags) {
    public static final Series NONE = new Series(List.of());

    public static Series of(Tag... tags) {
        return new Series(List.of(tags));
    }

    public static Series of(String role) {
        return of(Tag.role(role));
    }

    public static Series of(Scheme scheme) {
        return of(Tag.of(scheme));
    }

    /** With a tag before the others. */
    public Series under(Tag tag) {
        return new Series(Stream.concat(Stream.of(tag), tags.stream()).toList());
    }

    public Series and(Tag tag) {
        return new Series(Stream.concat(tags.stream(), Stream.of(tag)).toList());
    }

    public Series and(String role) {
        return and(Tag.role(role));
    }

    public boolean has(Tag.Kind kind) {
        return tags.stream().anyMatch(tag -> tag.kind() == kind);
    }

    /** For people to read. */
    public String name() {
        return tags.stream().map(Tag::label).collect(Collectors.joining(", "));
    }
}
