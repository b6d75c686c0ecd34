package org.schumannlab.figure;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.noise.Component;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.DayComparison;
import org.schumannlab.study.StationDay;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;

/** A day at the station: each channel's colour map, and one mode's level, frequency and Q against time. */
public final class DayFigures {
    private static final List<Component> COILS = List.of(Component.B_NS, Component.B_EW);

    private final DayComparison day;
    private final Study study;
    private final FigureId id;
    private final TimeAxis time;
    private final Units units;
    private final int mode;

    private DayFigures(DayComparison day, FigureId id) {
        this.day = day;
        this.id = id;
        study = day.study();
        time = axis(study);
        units = study.display().units();
        mode = study.display().day().shownMode();
    }

    public static Figure of(DayComparison day, FigureId id) {
        return new DayFigures(day, id).figure();
    }

    /** The figure with a line at the study's time, for the window. */
    public static Figure withTimeMarked(Figure figure, Study study) {
        return figure.with(Marker.atX(axis(study).hours(study.dayAndNight().time()))
                .withInk(Ink.ORANGE)
                .withDash(Dash.SOLID));
    }

    private static TimeAxis axis(Study study) {
        return new TimeAxis(study.dayAndNight().date(), 1, study.sources().station());
    }

    private Figure figure() {
        return switch (id) {
            case DAY_E -> colourMap(Component.E, "Vertical electric field");
            case DAY_NS -> colourMap(Component.B_NS, "North–south coil");
            case DAY_EW -> colourMap(Component.B_EW, "East–west coil");
            case DAY_LEVEL_E -> levels("Electric", List.of(Component.E));
            case DAY_LEVEL_H -> levels("Magnetic", COILS);
            case DAY_FREQUENCY ->
                curves(
                        "Frequency",
                        "f_{" + mode + "} (Hz)",
                        StationDay.COMPONENTS,
                        peak -> peak.frequencyHz().value());
            case DAY_Q ->
                curves(
                        "Q",
                        "Q_{" + mode + "}",
                        StationDay.COMPONENTS,
                        peak -> peak.q().value());
            default -> throw new IllegalArgumentException(id + " is no figure of a day.");
        };
    }

    private Figure colourMap(Component component, String title) {
        Spectrogram spectra = day.own().spectra();
        String channel = StationDay.channel(component);
        List<Spectrogram.Slice> slices = spectra.of(channel);
        double[] largest = slices.stream()
                .mapToDouble(slice -> Arrays.stream(slice.powers()).max().orElse(0))
                .toArray();
        AxisSpec colours = AxisSpec.linear(Words.powerWithUnit(component, units))
                .withZero()
                .withLog(study.display().logScale());
        Set<Instant> computed = slices.stream().map(Spectrogram.Slice::time).collect(Collectors.toSet());
        String note = day.own().tracks().of(channel, 1).stream()
                .filter(point -> !computed.contains(point.time()))
                .map(point -> "An empty time has no spectrum. " + point.status())
                .findFirst()
                .orElse("");
        // The cells are centred on their times, so the axis begins half a step before midnight.
        double half = spectra.step().toMinutes() / 120.0;
        Figure map = TimeFigures.colourMap(
                id.key(), title, time, spectra, channel, colours, units.factor(largest, component));
        return map.withX(map.x().withRange(-half, 24 - half)).withNote(note);
    }

    private Figure levels(String field, List<Component> components) {
        double[] levels = components.stream()
                .flatMap(component -> day.own().tracks().of(StationDay.channel(component), mode).stream())
                .flatMap(point -> Stream.ofNullable(point.peak()))
                .mapToDouble(peak -> peak.level().value())
                .toArray();
        Component first = components.get(0);
        double factor = units.factor(levels, first);
        String quantity = "A_{" + mode + "} of " + Words.sharedPowerWithUnit(first, units);
        return curves(
                field + " level",
                quantity,
                components,
                peak -> factor * peak.level().value());
    }

    private Figure curves(
            String title, String quantity, List<Component> components, ToDoubleFunction<Peaks.Peak> value) {
        Figure figure = TimeFigures.frame(id.key(), title + " of mode " + mode, time, AxisSpec.linear(quantity));
        StationDay uniform = day.uniform();
        List<String> gaps = new ArrayList<>();
        for (Component component : components) {
            String channel = StationDay.channel(component);
            List<Tracks.Point> own = day.own().tracks().of(channel, mode);
            figure = figure.with(TimeFigures.curve(channel, time, own, value, Styles.ofChannel(component)));
            gaps.add(TimeFigures.gaps(channel, own));
            if (uniform != null) {
                List<Tracks.Point> track = uniform.tracks().of(channel, mode);
                figure = figure.with(TimeFigures.curve(
                        channel + ", uniform", time, track, value, Styles.ofUniformChannel(component)));
                gaps.add(TimeFigures.gaps("The uniform cavity's " + channel, track));
            }
        }
        gaps.removeIf(String::isEmpty);
        return figure.withNote(
                gaps.isEmpty() ? "" : gaps.get(0) + (gaps.size() > 1 ? " Other curves have gaps too." : ""));
    }
}
