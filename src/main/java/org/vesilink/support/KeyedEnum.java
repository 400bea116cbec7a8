package org.vesilink.support;

import java.util.Locale;

/** An enum whose keys are its constants' names in lower case: {@code MONTE_CARLO} is "monte-carlo". */
public interface KeyedEnum extends Keyed {
    /** Every enum has this. */
    String name();

    @Override
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
