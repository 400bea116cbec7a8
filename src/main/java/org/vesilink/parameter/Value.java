package org.vesilink.parameter;

import org.vesilink.support.Numbers;

/** What a parameter is set to: a number in SI units, or a keyword. */
public sealed interface Value permits Value.Amount, Keyword {
    /** The text of this value in a file. */
    String key();

    /** A number in SI units. */
    record Amount(double si) implements Value {
        public Amount {
            si += 0.0; // −0 becomes 0, so that equal settings compare equal.
        }

        @Override
        public String key() {
            return Double.isInfinite(si) ? "inf" : Numbers.exact(si);
        }
    }
}
