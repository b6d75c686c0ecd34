package org.schumannlab.figure.common;

import java.util.Locale;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.fit.Estimate;
import org.schumannlab.io.FitReport;

/** Numbers as figures and tables show them, with true signs. */
public final class NumberText {
    private NumberText() {}

    /** A rounded number with a true minus sign and power of ten, and no factor 1 before that. */
    public static String number(double value, int digits) {
        return Markup.number(value, digits).replaceFirst("^(−?)1×", "$1");
    }

    /** A value with its standard error, as plain text with true signs. */
    public static String estimate(Estimate estimate) {
        return Markup.plain(
                FitReport.estimate(estimate).replaceAll("e(-?\\d+)", "×10^{$1}").replace('-', '−'));
    }

    /** A number with a fixed count of decimals. */
    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replace('-', '−');
    }

    /** A whole number, in groups of three from 10 000 on. */
    public static String count(long value) {
        return value < 10_000
                ? Long.toString(value)
                : String.format(Locale.ROOT, "%,d", value).replace(',', '\u00a0');
    }
}
