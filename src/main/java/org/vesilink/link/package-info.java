/** The stages joined, for one parameter set. */
@Internal
@NullMarked
package org.vesilink.link;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
