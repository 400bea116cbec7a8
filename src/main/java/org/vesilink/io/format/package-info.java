/** The means to declare a JSON format once, and to get its reader, its writer, its schema and its version from that. */
@Internal
@NullMarked
package org.vesilink.io.format;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
