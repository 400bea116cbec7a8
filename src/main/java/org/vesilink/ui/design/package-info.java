/** Sweeps, sensitivities and the optimiser. */
@Internal
@NullMarked
package org.vesilink.ui.design;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
