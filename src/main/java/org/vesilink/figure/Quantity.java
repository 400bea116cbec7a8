package org.vesilink.figure;

/**
 * What an axis measures. Panels on the same quantity share their zoom and cursor.
 *
 * @param least the lowest value that it can take, below which no zoom or pan goes
 * @param most the highest
 */
public record Quantity(String name, String symbol, String unit, double least, double most) {
    public static final Quantity TIME = of("Time", "t", "s");
    public static final Quantity BER = new Quantity("Bit error rate", "BER", "", 0, 1);

    /** One that cannot be negative. */
    public static Quantity of(String name, String symbol, String unit) {
        return new Quantity(name, symbol, unit, 0, Double.POSITIVE_INFINITY);
    }
}
