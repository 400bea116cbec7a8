/** A text sent over the link. */
@Internal
@NullMarked
package org.vesilink.study.message;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
