/** The stages joined for one parameter set, with the fast paths. */
@Internal
@NullMarked
package org.vesilink.link;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
