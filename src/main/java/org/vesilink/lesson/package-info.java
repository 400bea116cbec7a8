/** Guided lessons: their files, and the numbers that they quote from the model. */
@Internal
@NullMarked
package org.vesilink.lesson;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
