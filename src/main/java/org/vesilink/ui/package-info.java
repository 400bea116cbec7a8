/** The window. Each feature has a package, with its views beside their view-models. */
@Internal
@NullMarked
package org.vesilink.ui;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
