/** The vesicle: its fluxes, equilibrium and threshold, and the solvers that follow it in time. */
@Internal
@NullMarked
package org.vesilink.transmitter;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
