package org.schumannlab.figure;

import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;

/**
 * Keeps all the curves of one profile alike. A further curve, such as a coil's or a sensitivity, has the profile's key
 * with a suffix. It takes the name and the look chosen for the profile, as far as it had the profile's own.
 */
public final class ProfileCurves {
    private ProfileCurves() {}

    /** The figure with the choices for each profile passed on to its further curves. */
    public static Figure inherit(Figure figure, Study study) {
        return figure.withSeries(
                figure.series().stream().map(series -> inherit(series, study)).toList());
    }

    /** A pin's name in a legend, where it must differ from that of the edited profile. */
    public static String name(Pin pin, Study study) {
        String name = pin.profile().name();
        return name.equals(study.profile().name()) ? name + " (pinned)" : name;
    }

    private static Series inherit(Series series, Study study) {
        String owner = series.key().replaceFirst("/.*", "");
        CurveSettings chosen = owner.equals(series.key())
                ? CurveSettings.NONE
                : study.chart(ChartSettings.ALL).curve(owner);
        if (owner.equals(CurveSettings.PROFILE)) {
            String cavity = CavityNames.own(study);
            String own =
                    series.name().startsWith(cavity) ? cavity : study.profile().name();
            return styled(renamed(series, own, chosen.name()), Styles.CURRENT, chosen);
        }
        for (Pin pin : study.pins()) {
            if (owner.equals(CurveSettings.keyOf(pin))) {
                String name = chosen.name().isEmpty() ? name(pin, study) : chosen.name();
                return styled(renamed(series, pin.profile().name(), name), Styles.of(pin), chosen);
            }
        }
        return series;
    }

    private static Series renamed(Series series, String own, String chosen) {
        return chosen.isEmpty() || !series.name().startsWith(own)
                ? series
                : series.withName(chosen + series.name().substring(own.length()));
    }

    private static Series styled(Series series, SeriesStyle ofProfile, CurveSettings chosen) {
        SeriesStyle style = series.style();
        if (style.ink() != ofProfile.ink()) {
            return series;
        }
        CurveSettings lined = style.dash() == ofProfile.dash() ? chosen : chosen.withLine(null);
        return series.withStyle(
                Adjustments.style(style, style.symbol() == ofProfile.symbol() ? lined : lined.withSymbol(null)));
    }
}
