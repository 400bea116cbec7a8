package org.vesilink.question;

import java.util.List;
import org.vesilink.figure.Figure;

/** The result of a computation that is wanted only as a figure. */
record Drawn(Figure figure, List<String> warnings) {}
