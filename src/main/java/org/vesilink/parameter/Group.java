package org.vesilink.parameter;

/** Where a parameter stands in the window. */
public enum Group {
    MAIN("Main", 1),
    MODULATION("Modulation", 1),
    VESICLE("Vesicle and cargo", 1),
    PROTEINS("Pumps and symporters", 1),
    BUFFER("Protons and buffer", 1),
    CHANNEL("Channel and receiver", 1),
    MEDIUM("A real medium", 3),
    BATCH("A real batch", 3),
    FACTORS("One vesicle of a batch", 3),
    METHOD("Method", 1),
    /** These stand with the receiver's other settings, in the window and in files. */
    WINDOW("Counting window", 2);

    private final String label;
    private final int formatVersion;

    Group(String label, int formatVersion) {
        this.label = label;
        this.formatVersion = formatVersion;
    }

    public String label() {
        return label;
    }

    /** The version of the file format that brought its parameters. */
    public int formatVersion() {
        return formatVersion;
    }
}
