/** JSON and tables as text. A JSON format is declared once, and gives its reader, its writer, its schema and its version. */
@Internal
@NullMarked
package org.vesilink.format;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
