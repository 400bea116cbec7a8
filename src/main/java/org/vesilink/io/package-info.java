/** Files: scenarios, tables, SBML, and figures as SVG, PDF, PNG and CSV. */
@Internal
@NullMarked
package org.vesilink.io;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
