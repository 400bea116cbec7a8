/** The left side of the window: parameters, bits and schemes. */
@Internal
@NullMarked
package org.vesilink.ui.controls;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
