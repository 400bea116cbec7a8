/** Reads tables of numbers out of what instruments and spreadsheets write. */
@Internal
@NullMarked
package org.vesilink.io.data;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
