/** A transmission's molecules, followed one by one. */
@Internal
@NullMarked
package org.vesilink.study.particles;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
