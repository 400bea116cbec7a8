/** All that a user can ask, each once: what it depends on, and its answer as warnings, a table and a figure. */
@Internal
@NullMarked
package org.vesilink.question;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
