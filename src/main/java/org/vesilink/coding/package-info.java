/** Data bits to sent bits, and back. */
@Internal
@NullMarked
package org.vesilink.coding;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
