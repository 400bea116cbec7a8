package org.vesilink.io;

import java.util.Locale;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Keyed;

/** The scenarios that ship with the program. */
public enum Example implements Keyed {
    UNBUFFERED("No buffer: the vesicle follows at once"),
    STRONG_BUFFER("A strong buffer: the first 1 is lost"),
    HARD_THRESHOLD("Symporters that switch at once"),
    FAST_BITS("Fast bits: MAM overtakes MEM"),
    CARGO_RUNS_OUT("Slow bits empty a small vesicle"),
    PRELOADED("A preloaded start"),
    OWN_SCHEMES("Own schemes, after a preamble"),
    LATE_WINDOW("A receiver that counts late"),
    CODED("A code that mends errors"),
    TO_FIT("A simulated pH trace to fit, on the Data tab");

    private final String label;

    Example(String label) {
        this.label = label;
    }

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String label() {
        return label;
    }

    public Scenario scenario() {
        return ScenarioFormat.read(
                JsonValue.parse(SafeFiles.resource("/examples/" + key() + ".json")), Scenario.DEFAULT);
    }
}
