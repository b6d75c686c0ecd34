package org.schumannlab;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text for messages and fields, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** The shortest text that reads back as the same number: 200, 0.1, 1e-12. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -4 && (exponent < 6 || (exponent < 16 && decimal.precision() > 3))) {
            return decimal.toPlainString();
        }
        return decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** As {@link #plain}, after rounding to the given number of significant digits. */
    public static String rounded(double value, int digits) {
        return plain(round(value, digits));
    }

    /** The value rounded to the given number of significant digits. */
    public static double round(double value, int digits) {
        // Powers of ten up to 10²² are exact, so the quotient is the double nearest to the rounded decimal.
        double shift = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
        if (digits > 0 && digits <= 9 && shift >= 0 && shift <= 22) {
            double scale = Math.pow(10, shift);
            double whole = Math.rint(value * scale);
            if (Math.abs(value * scale - whole) < 0.499) {
                return whole / scale;
            }
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }
}
