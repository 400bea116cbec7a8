package org.vesilink.parameter;

/** Where a parameter stands in the window. */
public enum Group {
    MAIN("Main"),
    MODULATION("Modulation"),
    VESICLE("Vesicle and cargo"),
    PROTEINS("Pumps and symporters"),
    BUFFER("Protons and buffer"),
    CHANNEL("Channel and receiver"),
    MEDIUM("A real medium"),
    BATCH("A real batch"),
    FACTORS("One vesicle of a batch"),
    METHOD("Method"),
    /** These stand with the receiver's other settings, in the window and in files. */
    WINDOW("Counting window");

    private final String label;

    Group(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
