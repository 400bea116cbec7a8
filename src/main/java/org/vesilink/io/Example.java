package org.vesilink.io;

import org.vesilink.format.JsonValue;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.KeyedEnum;

/** The scenarios that ship with the program. */
public enum Example implements KeyedEnum {
    UNBUFFERED("No buffer: the vesicle follows at once", "overview"),
    STRONG_BUFFER("A strong buffer: the first 1 is lost", "overview"),
    HARD_THRESHOLD("Symporters that switch at once", "overview"),
    FAST_BITS("Fast bits: MAM overtakes MEM", "error-rate"),
    CARGO_RUNS_OUT("Slow bits empty a small vesicle", "overview"),
    PRELOADED("A preloaded start", "overview"),
    OWN_SCHEMES("Own schemes, after a preamble", "schemes"),
    LATE_WINDOW("A receiver that counts late", "receiver"),
    CODED("A code that corrects errors", "code"),
    SOFT_DECISIONS("A convolutional code, with soft decisions", "message"),
    REAL_BATCH("A real batch in a real medium", "error-rate"),
    DUCT_WITH_FLOW("An own channel: a duct with flow", "channel"),
    THREE_DESIGNS("Three designs in one figure", "error-rate"),
    TO_FIT("A simulated pH trace to fit", "data"),
    TWO_BUFFERS("Simulated traces at two buffers, to fit together", "data");

    private final String label;
    private final String view;

    Example(String label, String view) {
        this.label = label;
        this.view = view;
    }

    /** The key of the window's view that it is about. */
    public String view() {
        return view;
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
