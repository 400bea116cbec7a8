/** Each parameter declared once: key, symbol, unit, default, limits, slider range and help. */
@Internal
@NullMarked
package org.vesilink.parameter;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
