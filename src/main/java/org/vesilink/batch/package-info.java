/** Many links: vesicles and clusters that vary. */
@Internal
@NullMarked
package org.vesilink.batch;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
