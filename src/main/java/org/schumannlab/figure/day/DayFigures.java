package org.schumannlab.figure.day;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.noise.Component;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.day.DayComparison;
import org.schumannlab.study.day.StationDay;

/** A day at the station: each channel's colour map, and one mode's level, frequency and Q against time. */
public final class DayFigures {
    public static final FigurePlan<DayComparison> MAP_E =
            map("day-e", "Spectra, electric", Component.E, "Vertical electric field");
    public static final FigurePlan<DayComparison> MAP_NS = map(
                    "day-ns", "Spectra, north–south coil", Component.B_NS, "North–south coil")
            .sharingXWith(MAP_E);
    public static final FigurePlan<DayComparison> MAP_EW = map(
                    "day-ew", "Spectra, east–west coil", Component.B_EW, "East–west coil")
            .sharingXWith(MAP_E);
    public static final FigurePlan<DayComparison> LEVEL_E = mode(
                    "day-level-e", "Electric level", day -> day.levels("Electric", List.of(Component.E)))
            .withSettings(Setting.UNITS);
    public static final FigurePlan<DayComparison> LEVEL_H = mode(
                    "day-level-coils",
                    "Magnetic level",
                    day -> day.levels("Magnetic", List.of(Component.B_NS, Component.B_EW)))
            .withSettings(Setting.UNITS)
            .sharingXWith(LEVEL_E);
    public static final FigurePlan<DayComparison> FREQUENCY = mode(
                    "day-frequency",
                    "Frequency",
                    day -> day.curves(
                            "Frequency",
                            AxisSpec.linear("f_{" + day.mode + "}", "Hz"),
                            StationDay.COMPONENTS,
                            peak -> peak.frequencyHz().value()))
            .sharingXWith(LEVEL_E);
    public static final FigurePlan<DayComparison> Q = mode(
                    "day-q",
                    "Q",
                    day -> day.curves(
                            "Q",
                            AxisSpec.linear("Q_{" + day.mode + "}"),
                            StationDay.COMPONENTS,
                            peak -> peak.q().value()))
            .sharingXWith(LEVEL_E);

    private final DayComparison day;
    private final Study study;

    private final TimeAxis time;
    private final Units units;
    private final int mode;

    private DayFigures(Study study, DayComparison day) {
        this.study = study;
        this.day = day;
        time = axis(study);
        units = study.display().units();
        mode = study.display().day().shownMode();
    }

    private static FigurePlan<DayComparison> map(String key, String label, Component component, String title) {
        return plan(key, label, View.DAY_SPECTRA, day -> day.colourMap(component, title))
                .withSettings(Setting.BAND, Setting.STEP, Setting.UNITS, Setting.LOG_SCALE);
    }

    private static FigurePlan<DayComparison> mode(String key, String label, Function<DayFigures, Figure> draw) {
        return plan(key, label, View.DAY_MODES, draw).withSettings(Setting.DAY_MODES);
    }

    private static FigurePlan<DayComparison> plan(
            String key, String label, View view, Function<DayFigures, Figure> draw) {
        return new FigurePlan<>(
                        key, label, view, DayComparison.RESULT, (study, day) -> draw.apply(new DayFigures(study, day)))
                .withSettings(
                        Setting.DAY_STEP,
                        Setting.LIGHTNING,
                        Setting.RATE,
                        Setting.MOMENT,
                        Setting.DECAY,
                        Setting.TERMINATOR,
                        Setting.DIPOLE,
                        Setting.TIME)
                .withWarnings(day -> day.own().warnings())
                .withProfileWarnings(DayFigures::profileWarnings)
                .withCaption(DayFigures::caption);
    }

    private static List<String> profileWarnings(Study study, Figure figure) {
        Stream<Side> beside = switch (study.display().day().beside()) {
            case DAY -> Stream.of(Side.DAY);
            case NIGHT -> Stream.of(Side.NIGHT);
            case NONE, MEAN -> Stream.empty();
        };
        return Stream.concat(
                        ProfileWarnings.of(study).stream(),
                        beside.filter(side -> !figure.series().isEmpty())
                                .flatMap(side ->
                                        ProfileWarnings.of(study.withDayNight(old -> old.withSide(side))
                                                        .uniformSide())
                                                .stream())
                                .map(warning -> "In the uniform cavity, " + warning))
                .distinct()
                .toList();
    }

    private static String caption(Study study, Figure figure) {
        DayChoices.Beside beside = study.display().day().beside();
        boolean alone = beside == DayChoices.Beside.NONE || figure.series().isEmpty();
        return CavityNames.withSides(
                CavityNames.station(study) + (alone ? "" : "The uniform cavity has " + beside.description() + ". "),
                study);
    }

    /** The figure with a line at the study's time, for the window. */
    public static Figure withTimeMarked(Study study, Figure figure) {
        return figure.with(Marker.atX(axis(study).hours(study.dayAndNight().time()))
                .withInk(Ink.ORANGE)
                .withDash(Dash.SOLID));
    }

    private static TimeAxis axis(Study study) {
        return new TimeAxis(study.dayAndNight().date(), 1, study.sources().station());
    }

    private Figure colourMap(Component component, String title) {
        Spectrogram spectra = day.own().spectra();
        String channel = StationDay.channel(component);
        List<Spectrogram.Slice> slices = spectra.of(channel);
        double[] largest = slices.stream()
                .mapToDouble(slice -> Arrays.stream(slice.powers()).max().orElse(0))
                .toArray();
        AxisSpec colours = QuantityNames.powerAxis(component, units)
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
        Figure map = TimeFigures.colourMap(title, time, spectra, channel, colours, units.factor(largest, component));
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
        AxisSpec power = QuantityNames.sharedPowerAxis(first, units);
        AxisSpec quantity = power.withQuantity("A_{" + mode + "} of " + power.quantity());
        return curves(
                field + " level",
                quantity,
                components,
                peak -> factor * peak.level().value());
    }

    private Figure curves(
            String title, AxisSpec quantity, List<Component> components, ToDoubleFunction<Peaks.Peak> value) {
        Figure figure = TimeFigures.frame(title + " of mode " + mode, time, quantity);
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
