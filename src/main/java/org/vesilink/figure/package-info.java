/** What to draw, as plain records: figures, panels, axes and marks. */
@Internal
@NullMarked
package org.vesilink.figure;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
