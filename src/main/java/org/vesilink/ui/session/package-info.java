/** The open scenario with its history and file, and the background work that follows it. */
@Internal
@NullMarked
package org.vesilink.ui.session;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
