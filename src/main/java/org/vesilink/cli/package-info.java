/** The command line. No subcommand needs a display. */
@Internal
@NullMarked
package org.vesilink.cli;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
