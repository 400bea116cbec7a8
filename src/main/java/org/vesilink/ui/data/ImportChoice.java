package org.vesilink.ui.data;

import java.util.List;
import java.util.regex.Pattern;
import org.vesilink.ui.session.Wording;

/** What the user can say about a file in its preview. Each is held as text, and empty text means that it is guessed. */
enum ImportChoice {
    SHEET("Sheet", "sheet"),
    ROWS("Lines", "rows"),
    DIRECTION("Time runs", "across"),
    SEPARATOR("Separator", "separator"),
    DECIMAL("Decimal mark", "decimal"),
    ENCODING("Encoding", "encoding"),
    TABLE("Table", "table"),
    WHERE("Only rows with", "where"),
    X("Time or x", "x"),
    X_UNIT("Unit of x", "x-unit"),
    STEP("Time step", "step"),
    START("Start", "start"),
    Y("Values", "y"),
    Y_UNIT("Unit of values", "y-unit"),
    ERROR("Errors", "error"),
    CHART("Use as", "signal"),
    MEANING("Values are", "channel-values"),
    MOLECULES("Molecules released", "channel-molecules");

    static final List<ImportChoice> ALL = List.of(values());
    static final String ACROSS = "across";
    static final String DOWN = "down";

    /** The one use of a file that is no measurement. */
    static final String CHANNEL = "Own channel";

    final String label;

    /** Its option on the command line, without the dashes. */
    final String option;

    ImportChoice(String label, String option) {
        this.label = label;
        this.option = option;
    }

    /** The reader's messages name options. Here they name the controls. */
    static String reworded(String message) {
        return Pattern.compile("--([a-z]+(?:-unit)?)")
                .matcher(Wording.of(message))
                .replaceAll(found -> ALL.stream()
                        .filter(choice -> choice.option.equals(found.group(1)))
                        .findFirst()
                        .map(choice -> "“" + choice.label + "”")
                        .orElse(found.group()));
    }
}
