/** The transmitter as an SBML model. */
@Internal
@NullMarked
package org.vesilink.io.sbml;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
