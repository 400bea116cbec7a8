/** The side panel that plays a lesson. */
@Internal
@NullMarked
package org.vesilink.ui.lessons;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
