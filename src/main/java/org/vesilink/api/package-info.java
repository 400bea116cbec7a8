/**
 * VesiLink as a library: start from {@link org.vesilink.api.Link}. This package stays compatible from release to
 * release; every other one is internal.
 */
@NullMarked
package org.vesilink.api;

import org.jspecify.annotations.NullMarked;
