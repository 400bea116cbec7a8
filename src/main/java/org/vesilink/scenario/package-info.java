/** What the user has set up, and its limits. */
@Internal
@NullMarked
package org.vesilink.scenario;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
