package org.vesilink.fitting;

/** Below or above the optimum. */
enum Side {
    LOWER(-1),
    UPPER(1);

    private final int sign;

    Side(int sign) {
        this.sign = sign;
    }

    int sign() {
        return sign;
    }

    double bound(FitVariable variable) {
        return this == LOWER ? variable.lowerBound() : variable.upperBound();
    }
}
