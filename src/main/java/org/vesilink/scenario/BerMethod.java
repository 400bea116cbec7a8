package org.vesilink.scenario;

import java.util.Locale;
import org.vesilink.support.Keyed;

/** How an error rate is found. */
public enum BerMethod implements Keyed {
    EXACT,
    MONTE_CARLO;

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
