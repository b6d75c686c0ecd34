package org.schumannlab.figure;

import java.util.Locale;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.fit.Estimate;
import org.schumannlab.io.FitReport;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;

/** The names of quantities and runs, in {@link Markup}. */
public final class Words {
    static final AxisSpec FREQUENCY = AxisSpec.linear("Frequency (Hz)");

    private Words() {}

    /** The field's symbol: E_r, H_φ, B_NS. */
    public static String symbol(Component component, Units units) {
        String magnetic = letter(Component.B, units);
        return switch (component) {
            case E -> "E_{r}";
            case B -> magnetic + "_{φ}";
            case B_NS -> magnetic + "_{NS}";
            case B_EW -> magnetic + "_{EW}";
        };
    }

    /** The component's name in the head of a table. */
    public static String letter(Component component, Units units) {
        return switch (component) {
            case E -> "E";
            case B -> units == Units.OBSERVATORY ? "B" : "H";
            case B_NS -> "NS";
            case B_EW -> "EW";
        };
    }

    static String power(Component component, Units units) {
        return "|" + symbol(component, units) + "|²";
    }

    /** The label of an axis of relative deviations. */
    static String against(String quantity, String reference) {
        return quantity + " against " + reference + " (%)";
    }

    /** An axis' label, which both coils of a station share. */
    static String sharedPowerWithUnit(Component component, Units units) {
        return powerWithUnit(component, units).replaceAll("_\\{(NS|EW)}", "");
    }

    static String powerWithUnit(Component component, Units units) {
        String unit = switch (units) {
            case OBSERVATORY -> component == Component.E ? "mV²/m²/Hz" : "pT²/Hz";
            case SI -> component == Component.E ? "V²/m²/Hz" : "A²/m²/Hz";
            case RELATIVE -> "relative";
        };
        return power(component, units) + " (" + unit + ")";
    }

    /** The method with the parameter that sets its accuracy. */
    public static String run(Integration run, Study study) {
        return study.label(run.method())
                + switch (run.method()) {
                    case EXACT -> "";
                    case ZONAL -> ", to " + number(run.tolerance(), 3);
                    case SIMPSON -> ", " + count(run.steps()) + " steps";
                    case MONTE_CARLO, MONTE_CARLO_ANGLE -> ", " + count(run.trials()) + " trials";
                };
    }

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
