/** The scenario's file, exports, and what the window remembers between runs. */
@Internal
@NullMarked
package org.vesilink.ui.files;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
