package org.schumannlab.figure.common;

import java.time.ZoneOffset;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.Numbers;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.noise.Place;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.CurveSettings;

/** Says which cavity a figure shows, so that no result of one side passes for that of the whole cavity. */
public final class CavityNames {

    private CavityNames() {}

    /** A figure that shows one side as a uniform cavity says so under its plot, and in the name of the side's curves. */
    public static Figure withSideNamed(Figure figure, FigurePlan<?> plan, Study study) {
        if (!plan.result().takesSide(study)) {
            return figure;
        }
        String suffix = " (" + study.chosenSide().key() + " side, uniform)";
        return noted(figure, sideAlone(study) + storms(plan, study))
                .withSeries(figure.series().stream()
                        .map(series -> series.key().equals(CurveSettings.PROFILE)
                                ? series.withName(series.name() + suffix)
                                : series)
                        .toList());
    }

    /** A file has no window around it, so its figure also gets its caption. */
    public static Figure forExport(Figure figure, FigurePlan<?> plan, Study study) {
        return plan.result().takesSide(study)
                ? withSideNamed(figure, plan, study)
                : noted(figure, plan.caption(study, figure));
    }

    /** These sentences, followed by the cavity's two profiles and its terminator. A cavity with one profile needs no caption. */
    public static String withSides(String circumstances, Study study) {
        DayNight dayNight = study.dayNight();
        return dayNight == null
                ? ""
                : circumstances + profilesAndField(study) + " Terminator at "
                        + Numbers.plain(dayNight.terminator().angleDeg()) + "°, "
                        + Numbers.plain(dayNight.terminator().widthDeg()) + "° wide.";
    }

    /** The two profiles, and the dipole if the cavity has one. */
    public static String profilesAndField(Study study) {
        return "Day side: " + study.profile(Side.DAY).name() + ". Night side: "
                + study.profile(Side.NIGHT).name() + "."
                + study.kind()
                        .dipole()
                        .map(dipole -> " Dipole: g_{1}^{0}, g_{1}^{1}, h_{1}^{1} = "
                                + Stream.of(dipole.g10Nt(), dipole.g11Nt(), dipole.h11Nt())
                                        .map(nt -> Numbers.plain(nt).replace('-', '−'))
                                        .collect(Collectors.joining(", "))
                                + " nT.")
                        .orElse("");
    }

    public static String station(Study study) {
        return "Station at " + place(study.sources().station()) + ". ";
    }

    /** The name of the study's own spectra: its profile, or its cavity with the time. */
    public static String own(Study study) {
        if (!study.kind().hasTime()) {
            return study.profile().name();
        }
        DayNight dayNight = study.dayAndNight();
        Place sun = dayNight.placedSun();
        if (sun != null && !study.sources().hasDailyCycle()) {
            // The time then acts on nothing.
            return study.kind().label() + ", Sun over " + place(sun);
        }
        return study.kind().label() + ", " + time(study) + (sun == null ? "" : ", Sun moved to " + place(sun));
    }

    private static String time(Study study) {
        String time = study.dayAndNight()
                .time()
                .atOffset(ZoneOffset.UTC)
                .toLocalDateTime()
                .toString();
        return time.replace('T', ' ') + " UTC";
    }

    /** How strong storms with a daily cycle are in a figure of one side, if it depends on them. */
    private static String storms(FigurePlan<?> plan, Study study) {
        if (!study.sources().hasDailyCycle()) {
            return "";
        }
        if (plan.result().followsTime()) {
            return " The storms are those of " + time(study) + ".";
        }
        return plan.names(Setting.LIGHTNING, study) ? " The storms have their daily mean." : "";
    }

    /** A pin is one profile, and so always a uniform cavity. */
    public static String of(Pin pin, Study study) {
        return pin.profile().name()
                + (study.kind().isUniform()
                        ? ""
                        : study.kind().dipole().isPresent() ? " (uniform, isotropic)" : " (uniform)");
    }

    public static String sideAlone(Study study) {
        return study.chosenSide().label() + " alone, as a uniform cavity"
                + (study.kind().dipole().isPresent() ? " with no magnetic field." : ".");
    }

    /** Such as "47.6° N 16.7° E". */
    public static String place(Place place) {
        return NumberText.fixed(Math.abs(place.latitudeDeg()), 1)
                + (place.latitudeDeg() < 0 ? "° S " : "° N ")
                + NumberText.fixed(Math.abs(place.longitudeDeg()), 1)
                + (place.longitudeDeg() < 0 ? "° W" : "° E");
    }

    private static Figure noted(Figure figure, String words) {
        return figure.withNote((words + " " + figure.note()).strip());
    }
}
