/** Figures as SVG, PDF, PNG and CSV, and the scenario that each picture carries. */
@Internal
@NullMarked
package org.vesilink.io.export;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
