/** Bits to an LED schedule: the schemes and their loading times. */
@Internal
@NullMarked
package org.vesilink.modulation;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
