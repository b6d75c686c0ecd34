package org.schumannlab.study;

import java.util.List;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;

/** Keeps the choices for a chart's curves with the profiles that they were made for. */
final class CurveChoices {
    private CurveChoices() {}

    /** A name given to the profile's curves stays if the profile is edited or renamed, and goes if it is replaced. */
    static ChartSettings afterProfile(ChartSettings chart, NamedProfile before, NamedProfile after) {
        return after.profile().equals(before.profile())
                        || unmarked(after.name()).equals(unmarked(before.name()))
                ? chart
                : chart.withCurvesOf(CurveSettings.PROFILE, curve -> curve.withName(""));
    }

    /** The choices for a pin's curves go with the pin, so that the next pin in its slot does not inherit them. */
    static ChartSettings afterPins(ChartSettings chart, List<Pin> before, List<Pin> after) {
        ChartSettings kept = chart;
        for (Pin old : before) {
            if (after.stream()
                    .noneMatch(pin -> pin.slot() == old.slot()
                            && pin.profile().profile().equals(old.profile().profile()))) {
                kept = kept.withCurvesOf(CurveSettings.keyOf(old), curve -> CurveSettings.NONE);
            }
        }
        return kept;
    }

    /** The name without the marks that an edit or a fit adds. */
    private static String unmarked(String name) {
        return FitMark.removedFrom(name).replace(" (edited)", "");
    }
}
