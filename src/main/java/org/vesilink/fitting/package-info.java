/** Fits the model to measured data, and says what they leave open. */
@Internal
@NullMarked
package org.vesilink.fitting;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
