/** Results turned into charts, in the units that people use. */
@Internal
@NullMarked
package org.vesilink.figure.chart;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
