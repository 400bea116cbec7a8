/** The computations behind the questions, and where their results come from: at once, or from the window's jobs. */
@Internal
@NullMarked
package org.vesilink.question.source;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
