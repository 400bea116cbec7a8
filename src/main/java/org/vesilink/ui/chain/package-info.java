/** The views that set the link up: own schemes, the preamble, the receiver and the code. */
@Internal
@NullMarked
package org.vesilink.ui.chain;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
