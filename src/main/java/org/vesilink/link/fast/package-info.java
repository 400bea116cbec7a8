/** The fast path of a link: tables of what each pulse does to a vesicle. */
@Internal
@NullMarked
package org.vesilink.link.fast;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
