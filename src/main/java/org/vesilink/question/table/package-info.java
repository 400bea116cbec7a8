/** An answer's columns, from which its JSON, its CSV, its text table and the window's table come. */
@Internal
@NullMarked
package org.vesilink.question.table;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
