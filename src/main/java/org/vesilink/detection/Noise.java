package org.vesilink.detection;

import org.vesilink.support.KeyedEnum;

/** How a bit's count scatters about its mean. */
public enum Noise implements KeyedEnum {
    BINOMIAL,
    POISSON;
}
