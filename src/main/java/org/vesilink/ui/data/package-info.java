/** The Data tab: importing measurements, and fitting the model to them. */
@Internal
@NullMarked
package org.vesilink.ui.data;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
