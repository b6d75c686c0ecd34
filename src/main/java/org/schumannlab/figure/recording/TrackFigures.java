package org.schumannlab.figure.recording;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.fit.track.Tracker;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordedTracks;

/** One mode's frequency, Q or level through a recording: points with a band of one standard error, and the model's line. */
public final class TrackFigures {
    private static final Quantity AMPLITUDE = new Quantity(
            "Level", "A", recorded -> recorded.spectra().all().unit(recorded.shownChannel()), Peaks.Peak::level, true);

    public static final FigurePlan<RecordedTracks> FREQUENCY = plan(
            "recording-frequency", new Quantity("Frequency", "f", recorded -> "Hz", Peaks.Peak::frequencyHz, false));
    public static final FigurePlan<RecordedTracks> Q = plan(
                    "recording-q", new Quantity("Q", "Q", recorded -> "", Peaks.Peak::q, false))
            .sharingLegendWith(FREQUENCY);
    public static final FigurePlan<RecordedTracks> LEVEL =
            plan("recording-level", AMPLITUDE).sharingLegendWith(FREQUENCY);

    private static final List<Symbol> SYMBOLS = List.of(Symbol.CIRCLE, Symbol.SQUARE, Symbol.TRIANGLE, Symbol.DIAMOND);

    /** The model of one date is repeated on each day. Over more days than this, the seasons would make that wrong. */
    private static final int MOST_MODEL_DAYS = 35;

    /**
     * One of a peak's values.
     *
     * @param isPower whether it has its channel's unit, so that the model is scaled to it
     */
    private record Quantity(
            String name,
            String symbol,
            Function<Recorded, String> unit,
            Function<Peaks.Peak, Estimate> value,
            boolean isPower) {}

    private final Study study;
    private final RecordedTracks tracks;
    private final Recorded recorded;
    private final RecordingAxis axis;
    private final int mode;
    private final Quantity quantity;

    private TrackFigures(Study study, RecordedTracks tracks, Quantity quantity) {
        this.study = study;
        this.tracks = tracks;
        this.quantity = quantity;
        recorded = study.recorded();
        axis = RecordingAxis.of(study);
        mode = tracks.shownMode(recorded.view());
    }

    private static FigurePlan<RecordedTracks> plan(String key, Quantity quantity) {
        return RecordingFigures.againstTime(
                        key,
                        quantity.name,
                        View.TRACKS,
                        RecordedTracks.RESULT,
                        (study, tracks) -> new TrackFigures(study, tracks, quantity).figure())
                .withSettingsIf(
                        Recorded::showsModel, Setting.LIGHTNING, Setting.DECAY, Setting.TERMINATOR, Setting.DIPOLE)
                .withWarnings(RecordedTracks::warnings);
    }

    /** What the tracks lack, and what the model is. */
    public static String remarks(Study study, RecordedTracks tracks) {
        return new TrackFigures(study, tracks, AMPLITUDE).remarks();
    }

    private Figure figure() {
        boolean level = quantity.isPower;
        List<Series> measured = new ArrayList<>();
        List<Series> model = new ArrayList<>();
        for (String channel : level ? recorded.channelsLikeShown() : recorded.channels()) {
            List<Tracks.Point> own = tracks.measured().of(channel, mode);
            measured.add(measured(channel, own));
            List<Tracks.Point> day = modelOf(channel);
            if (!day.isEmpty()) {
                model.add(model(channel, day, level ? scale(own, day) : 1));
            }
        }
        measured.addAll(model);
        return Figure.of(
                        RecordingFigures.title(recorded, quantity.name + " of mode " + mode),
                        axis.spec(),
                        AxisSpec.linear(quantity.symbol + "_{" + mode + "}", quantity.unit.apply(recorded)))
                .withMarkers(axis.nightsAndSunLines())
                .withSeries(measured)
                .withNote(("Bands are ±1 standard error. " + remarks()).strip());
    }

    private Series measured(String channel, List<Tracks.Point> track) {
        return points(
                channel,
                Styles.ink(recorded.channels(), channel),
                recorded.channels().indexOf(channel),
                axis,
                track,
                Tracks.Point::time,
                point -> Optional.ofNullable(point.peak()).map(quantity.value));
    }

    /** A point for each interval, with a band of one standard error that bridges no gap in the recording. */
    static <T> Series points(
            String name,
            Ink ink,
            int symbolIndex,
            RecordingAxis axis,
            List<T> intervals,
            Function<T, Instant> time,
            Function<T, Optional<Estimate>> estimate) {
        double longest = 1.5 * axis.stepHours();
        List<double[]> rows = new ArrayList<>();
        for (T interval : intervals) {
            double hours = axis.middle(time.apply(interval));
            double before = rows.isEmpty() ? hours : rows.get(rows.size() - 1)[0];
            if (hours - before > longest) {
                rows.add(new double[] {(before + hours) / 2, Double.NaN, Double.NaN});
            }
            Estimate value = estimate.apply(interval).orElse(new Estimate(Double.NaN, Double.NaN));
            rows.add(new double[] {hours, value.value(), value.sd()});
        }
        IntFunction<double[]> column =
                i -> rows.stream().mapToDouble(row -> row[i]).toArray();
        Symbol symbol = SYMBOLS.get(symbolIndex % SYMBOLS.size());
        double[] values = column.apply(1);
        return Series.of(
                        name,
                        column.apply(0),
                        values,
                        SeriesStyle.points(ink, symbol)
                                .withSymbol(symbol, rows.size() > 500 ? 2 : rows.size() > 60 ? 3 : 5))
                .withBand(Curves.offset(values, column.apply(2), -1), Curves.offset(values, column.apply(2), 1));
    }

    /** The model's track is empty for a channel whose direction is not known. */
    private List<Tracks.Point> modelOf(String channel) {
        Tracks model = tracks.model();
        return model == null || axis.days() > MOST_MODEL_DAYS ? List.of() : model.of(channel, mode);
    }

    private Series model(String channel, List<Tracks.Point> day, double factor) {
        Range whole = axis.whole();
        List<double[]> rows = new ArrayList<>();
        for (int repeat = -1; repeat <= axis.days(); repeat++) {
            for (Tracks.Point point : day) {
                double hours = 24 * repeat + hourOfDay(point.time());
                if (hours > whole.min() - 0.51 && hours < whole.max() + 0.51) {
                    rows.add(new double[] {hours, factor * value(point)});
                }
            }
        }
        return Curves.of(
                channel + ", model",
                rows,
                row -> row[0],
                row -> row[1],
                Styles.ofChannel(MeanSpectrum.component(channel)));
    }

    /** The median ratio of the measured level to the model's at the nearest time of day. */
    private double scale(List<Tracks.Point> own, List<Tracks.Point> day) {
        double[] ratios = own.stream()
                .mapToDouble(point -> value(point)
                        / value(day.get(
                                Math.floorMod(Math.round(axis.middle(point.time()) / 24 * day.size()), day.size()))))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return ratios.length == 0 ? Double.NaN : ratios[ratios.length / 2];
    }

    private double value(Tracks.Point point) {
        Peaks.Peak peak = point.peak();
        return peak == null ? Double.NaN : quantity.value.apply(peak).value();
    }

    private String remarks() {
        List<Tracks.Point> shown = tracks.measured().points().stream()
                .filter(point -> point.mode() == mode)
                .toList();
        List<Tracks.Point> empty =
                shown.stream().filter(point -> point.peak() == null).toList();
        String gaps = empty.isEmpty()
                ? ""
                : "No value in " + empty.size() + " of " + shown.size() + " spectra. "
                        + (empty.size() > 1 ? "The first: " : "") + empty.get(0).status();
        String raw = recorded.lacksCalibration() ? "Not calibrated: the receiver’s response can shift the peaks." : "";
        Tracker.Result fit = tracks.fit();
        return Stream.of(modelRemark(), raw, gaps, fit == null ? "" : String.join(" ", fit.warnings()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private String modelRemark() {
        if (!tracks.noModel().isEmpty()) {
            return "The model has no day. " + tracks.noModel();
        }
        if (tracks.model() == null) {
            return "";
        }
        if (axis.days() > MOST_MODEL_DAYS) {
            return "The model is drawn for up to " + MOST_MODEL_DAYS + " days, or for the mean day.";
        }
        if (recorded.channels().stream().allMatch(channel -> modelOf(channel).isEmpty())) {
            return "The model is drawn for channels named NS, EW or E.";
        }
        return "Model: "
                + (study.kind().isUniform()
                        ? "uniform cavity"
                        : study.kind().label().toLowerCase(Locale.ROOT))
                + (axis.days() > 1 || recorded.isFolded()
                        ? " on " + recorded.spectra().middleDate()
                        : "")
                + (quantity.isPower ? ", its level scaled to each channel." : ".")
                + (recorded.channels().stream()
                                .flatMap(channel -> modelOf(channel).stream())
                                .anyMatch(point -> point.peak() == null)
                        ? " Its curves break where it has no clear peak."
                        : "");
    }

    private static double hourOfDay(Instant time) {
        return time.atOffset(ZoneOffset.UTC).toLocalTime().toSecondOfDay() / 3600.0;
    }
}
