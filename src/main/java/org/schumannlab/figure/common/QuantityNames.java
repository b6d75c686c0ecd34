package org.schumannlab.figure.common;

import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Band;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;

/** The names of quantities and their axes, in {@link Markup}. */
public final class QuantityNames {
    public static final AxisSpec FREQUENCY = AxisSpec.linear("Frequency", "Hz");

    private QuantityNames() {}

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

    public static String power(Component component, Units units) {
        return "|" + symbol(component, units) + "|²";
    }

    /** An axis of relative deviations. */
    public static AxisSpec against(String quantity, String reference) {
        return AxisSpec.linear(quantity + " against " + reference, "%");
    }

    /** An axis of power that both coils of a station share. */
    public static AxisSpec sharedPowerAxis(Component component, Units units) {
        return powerAxis(component, units).withQuantity(power(component, units).replaceAll("_\\{(NS|EW)}", ""));
    }

    public static AxisSpec powerAxis(Component component, Units units) {
        String unit = switch (units) {
            case OBSERVATORY -> component == Component.E ? "mV²/m²/Hz" : "pT²/Hz";
            case SI -> component == Component.E ? "V²/m²/Hz" : "A²/m²/Hz";
            case RELATIVE -> "relative";
        };
        return AxisSpec.linear(power(component, units), unit);
    }

    /** The whole band, even while a run has covered only a part of it. */
    public static AxisSpec bandAxis(Study study) {
        Band band = study.setup().band();
        return band.stopHz() > band.startHz() ? FREQUENCY.withRange(band.startHz(), band.stopHz()) : FREQUENCY;
    }
}
