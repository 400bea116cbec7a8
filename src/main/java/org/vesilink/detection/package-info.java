/** Counts to error rates: the noise models, the best threshold, and Monte Carlo. */
@Internal
@NullMarked
package org.vesilink.detection;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
