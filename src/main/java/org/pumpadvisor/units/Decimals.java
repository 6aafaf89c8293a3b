package org.pumpadvisor.units;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Rounding, for people and for comparison. */
public final class Decimals {
    public static final int USUAL = 3;
    public static final int AS_TYPED = 9;
    private static final int COMPARED = 12;
    private static final double[] POWERS_OF_TEN =
            IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();

    private Decimals() {}

    /** The value to so many digits, but never with whole units rounded away. */
    public static String significant(double value, int digits) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        // Away from a tie, rounding the binary value gives what rounding its decimal form would, and far sooner.
        int places = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
        double scaled = value * POWERS_OF_TEN[Math.min(places, POWERS_OF_TEN.length - 1)];
        boolean plain =
                places <= digits + 2 && Math.abs(scaled) < 1e9 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-3;
        return (plain ? BigDecimal.valueOf(Math.round(scaled), places) : round(value, digits, RoundingMode.HALF_UP))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static double toward(double value, RoundingMode side) {
        return round(settled(value), USUAL, side).doubleValue();
    }

    /** Drops the last few bits, so that a third of 2400 gpm equals a limit of 800 gpm. */
    public static double settled(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return value + 0.0;
        }
        int places = COMPARED - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (places < 0) {
            return value;
        }
        double scale = POWERS_OF_TEN[Math.min(places, POWERS_OF_TEN.length - 1)];
        return Math.rint(value * scale) / scale + 0.0;
    }

    private static BigDecimal round(double value, int digits, RoundingMode mode) {
        BigDecimal exact = BigDecimal.valueOf(value);
        int wholeDigits = exact.precision() - exact.scale();
        return exact.setScale(Math.max(0, Math.min(digits - wholeDigits, digits + 6)), mode);
    }
}
