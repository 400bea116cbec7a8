/** The tabs that chart the present scenario, and the read-out under them. */
@Internal
@NullMarked
package org.vesilink.ui.results;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
