/** The program's entry point. */
@Internal
@NullMarked
package org.vesilink;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
