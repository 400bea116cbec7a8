package org.vesilink.ui.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesilink.support.Keyed;
import org.vesilink.support.KeyedEnum;

/** The views within the window's tabs. Settings and lessons name them by their keys. */
public enum Page implements KeyedEnum {
    OVERVIEW(MainTab.OVERVIEW, "Overview"),
    LINK(MainTab.WATCH, "Animation"),
    MESSAGE(MainTab.WATCH, "Message"),
    ERROR_RATE(MainTab.ERRORS, "Error rate"),
    WHY(MainTab.ERRORS, "Why bits fail"),
    SCHEMES(MainTab.DESIGN, "Schemes"),
    RECEIVER(MainTab.DESIGN, "Receiver"),
    CODE(MainTab.DESIGN, "Error correction"),
    SWEEP(MainTab.DESIGN, "Sweep"),
    SENSITIVITY(MainTab.DESIGN, "Sensitivity"),
    OPTIMISE(MainTab.DESIGN, "Optimise"),
    DATA(MainTab.DATA, "Data"),
    PAPER(MainTab.FIGURES, "Figures");

    public static final List<Page> ALL = List.of(values());
    /** These set the link up, and the next three ask questions of it. */
    public static final List<Page> CHAIN = List.of(SCHEMES, RECEIVER, CODE);

    public static final List<Page> STUDIES = List.of(SWEEP, SENSITIVITY, OPTIMISE);
    /** The key of a former tab, which is now one of the figures. */
    public static final String TIMING = "timing";

    /** The key of the figure that shows an own channel. */
    public static final String CHANNEL = "channel";

    private final MainTab tab;
    private final String label;

    Page(MainTab tab, String label) {
        this.tab = tab;
        this.label = label;
    }

    /** Also by the key of a former tab, which saved files may have. */
    public static Optional<Page> named(String key) {
        return Keyed.find(ALL, key)
                .or(() -> Optional.ofNullable(Map.of("chain", SCHEMES, "design", SWEEP, TIMING, PAPER, CHANNEL, PAPER)
                        .get(key)));
    }

    public MainTab tab() {
        return tab;
    }

    @Override
    public String label() {
        return label;
    }
}
