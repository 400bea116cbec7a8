/** What a figure shows, as values that can be saved and computed again. */
@Internal
@NullMarked
package org.vesilink.figure.question;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
