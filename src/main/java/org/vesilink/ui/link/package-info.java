/** The Link tab, which plays a transmission, and the Message tab, which sends a text. */
@Internal
@NullMarked
package org.vesilink.ui.link;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
