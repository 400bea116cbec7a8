/** Draws figures onto any surface, so that the screen and every file format show the same marks. */
@Internal
@NullMarked
package org.vesilink.figure.paint;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
