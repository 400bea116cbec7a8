/** Design questions: sweeps, sensitivities and the optimiser. */
@Internal
@NullMarked
package org.vesilink.design;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
