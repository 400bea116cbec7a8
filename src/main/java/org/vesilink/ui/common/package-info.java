/** Small controls and drawing aids that the views share. */
@Internal
@NullMarked
package org.vesilink.ui.common;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
