package org.vesilink.detection;

import java.util.Locale;
import org.vesilink.support.Keyed;

/** How a bit's count scatters about its mean. */
public enum Noise implements Keyed {
    BINOMIAL,
    POISSON;

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
