package org.vesilink.scenario;

import org.vesilink.support.KeyedEnum;

/** How an error rate is found. */
public enum BerMethod implements KeyedEnum {
    EXACT,
    MONTE_CARLO;
}
