package org.vesilink.design;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vesilink.support.Keyed;
import org.vesilink.support.KeyedEnum;

/** What the optimiser may change beyond the paper's timings, in the order in which it takes them on. */
public enum DesignVariable implements KeyedEnum {
    RULES("Own rules"),
    PREAMBLE("Preamble"),
    RECEIVER("Receiver"),
    CODE("Code");

    public static final List<DesignVariable> ALL = List.of(values());

    private final String label;

    DesignVariable(String label) {
        this.label = label;
    }

    public static Set<DesignVariable> parse(String field, List<String> names) {
        return names.stream()
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .map(name -> Keyed.parse(field, ALL, name))
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public String label() {
        return label;
    }
}
