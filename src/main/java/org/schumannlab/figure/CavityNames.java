package org.schumannlab.figure;

import java.time.ZoneOffset;
import java.util.Set;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.noise.Place;
import org.schumannlab.study.CurveSettings;
import org.schumannlab.study.DayChoices;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.MappedStroke;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;

/** Says which cavity a figure shows, so that in a day–night study no uniform result passes for a day–night one. */
public final class CavityNames {
    private static final Set<Inputs> OF_BOTH_SIDES = Set.of(Inputs.SPECTRA, Inputs.RUNS, Inputs.DAY, Inputs.STROKE_MAP);

    private CavityNames() {}

    /** A figure that shows one side as a uniform cavity says so under its plot, and in the name of the side's curves. */
    public static Figure withSideNamed(Figure figure, FigureId id, Study study) {
        if (!id.inputs().takesSide(study)) {
            return figure;
        }
        String suffix = " (" + study.chosenSide().key() + " side, uniform)";
        return noted(figure, sideAlone(study) + storms(id, study))
                .withSeries(figure.series().stream()
                        .map(series -> series.key().equals(CurveSettings.PROFILE)
                                ? series.withName(series.name() + suffix)
                                : series)
                        .toList());
    }

    /** A file has no window around it, so a day–night figure also names its profiles and its terminator. */
    static Figure forExport(Figure figure, FigureId id, Study study) {
        Inputs inputs = id.inputs();
        if (id.tab() == FigureTab.RECORDING) {
            return noted(figure, RecordingFigures.origin(study, id));
        }
        if (!study.isDayNight() || inputs.takesSide(study) || !OF_BOTH_SIDES.contains(inputs)) {
            return withSideNamed(figure, id, study);
        }
        DayNight dayNight = study.dayAndNight();
        return noted(
                figure,
                circumstances(figure, inputs, study)
                        + "Day side: " + study.profile(Side.DAY).name()
                        + ". Night side: " + study.profile(Side.NIGHT).name()
                        + ". Terminator at "
                        + Numbers.plain(dayNight.terminator().angleDeg()) + "°, "
                        + Numbers.plain(dayNight.terminator().widthDeg()) + "° wide.");
    }

    /** The name of the study's own spectra: its profile, or the day–night cavity with its time. */
    static String own(Study study) {
        if (!study.isDayNight()) {
            return study.profile().name();
        }
        DayNight dayNight = study.dayAndNight();
        Place sun = dayNight.placedSun();
        if (sun != null && !study.sources().hasDailyCycle()) {
            // The time then acts on nothing.
            return "Day and night, Sun over " + place(sun);
        }
        return "Day and night, " + time(study) + (sun == null ? "" : ", Sun moved to " + place(sun));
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
    private static String storms(FigureId id, Study study) {
        if (!study.sources().hasDailyCycle()) {
            return "";
        }
        if (id.inputs().followsTime()) {
            return " The storms are those of " + time(study) + ".";
        }
        return switch (id) {
            case CONVERGENCE_E, CONVERGENCE_H, EXCLUSION, MODEL_ERROR_E, MODEL_ERROR_H, FIT_SPECTRUM, FIT_RESIDUALS ->
                " The storms have their daily mean.";
            default -> "";
        };
    }

    /** A pin is one profile, and so always a uniform cavity. */
    public static String of(Pin pin, Study study) {
        return pin.profile().name() + (study.isDayNight() ? " (uniform)" : "");
    }

    /** What neither the legend nor the axes tell. */
    private static String circumstances(Figure figure, Inputs inputs, Study study) {
        DayChoices.Beside beside = study.display().day().beside();
        MappedStroke stroke = study.display().stroke();
        String station = "Station at " + place(study.sources().station()) + ". ";
        return switch (inputs) {
            case SPECTRA -> station;
            case RUNS -> own(study) + ". " + station;
            case DAY ->
                station
                        + (beside == DayChoices.Beside.NONE || figure.series().isEmpty()
                                ? ""
                                : "The uniform cavity has " + beside.description() + ". ");
            case STROKE_MAP ->
                "Stroke at " + place(stroke.place()) + ", " + Numbers.plain(stroke.frequencyHz()) + " Hz. " + own(study)
                        + ". ";
            default -> "";
        };
    }

    static String sideAlone(Study study) {
        return study.chosenSide().label() + " alone, as a uniform cavity.";
    }

    /** Such as "47.6° N 16.7° E". */
    @Internal
    public static String place(Place place) {
        return Words.fixed(Math.abs(place.latitudeDeg()), 1)
                + (place.latitudeDeg() < 0 ? "° S " : "° N ")
                + Words.fixed(Math.abs(place.longitudeDeg()), 1)
                + (place.longitudeDeg() < 0 ? "° W" : "° E");
    }

    private static Figure noted(Figure figure, String words) {
        return figure.withNote((words + " " + figure.note()).strip());
    }
}
