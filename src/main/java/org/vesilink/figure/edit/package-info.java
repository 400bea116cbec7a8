/** Applies a scenario's chart edits, and the zoom and hidden series, to a figure. */
@Internal
@NullMarked
package org.vesilink.figure.edit;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
