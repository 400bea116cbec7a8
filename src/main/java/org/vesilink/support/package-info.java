/** Small tools that know nothing of the link: threads, number formats, polynomials. */
@Internal
@NullMarked
package org.vesilink.support;

import org.jspecify.annotations.NullMarked;
