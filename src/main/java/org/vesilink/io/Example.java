package org.vesilink.io;

import org.vesilink.format.JsonValue;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.KeyedEnum;

/** The scenarios that ship with the program. */
public enum Example implements KeyedEnum {
    UNBUFFERED("No buffer: the vesicle follows at once"),
    STRONG_BUFFER("A strong buffer: the first 1 is lost"),
    HARD_THRESHOLD("Symporters that switch at once"),
    FAST_BITS("Fast bits: MAM overtakes MEM"),
    CARGO_RUNS_OUT("Slow bits empty a small vesicle"),
    PRELOADED("A preloaded start"),
    OWN_SCHEMES("Own schemes, after a preamble"),
    LATE_WINDOW("A receiver that counts late"),
    CODED("A code that corrects errors"),
    SOFT_DECISIONS("A convolutional code, with soft decisions"),
    REAL_BATCH("A real batch in a real medium"),
    THREE_DESIGNS("Three designs in one figure"),
    TO_FIT("A simulated pH trace to fit, on the Data tab"),
    TWO_BUFFERS("Simulated traces at two buffers, to fit together");

    private final String label;

    Example(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** For a legend: "Strong buffer". */
    public String shortName() {
        return name().charAt(0) + key().substring(1).replace('-', ' ');
    }

    public Scenario scenario() {
        return ScenarioFormat.read(
                JsonValue.parse(SafeFiles.resource("/examples/" + key() + ".json")), Scenario.DEFAULT);
    }
}
