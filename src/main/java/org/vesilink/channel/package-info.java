/** Released molecules to received ones: free diffusion to an absorbing sphere. */
@Internal
@NullMarked
package org.vesilink.channel;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
