/** Whole questions asked of a scenario: a transmission, a BER study, the loading times. */
@Internal
@NullMarked
package org.vesilink.study;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
