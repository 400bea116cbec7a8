/** The Watch tab: the animation, which plays a transmission, and the message, which sends a text. */
@Internal
@NullMarked
package org.vesilink.ui.link;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
