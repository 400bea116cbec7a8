/** A figure on the screen: ChartFX charts with zoom, a cursor and a legend. */
@Internal
@NullMarked
package org.vesilink.ui.chart;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
