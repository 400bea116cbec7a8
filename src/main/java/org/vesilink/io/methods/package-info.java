/** The methods of a paper, written from a scenario. */
@Internal
@NullMarked
package org.vesilink.io.methods;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
