package org.schumannlab.figure.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.schumannlab.Numbers;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.SourceDistances;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsOverTime;
import org.schumannlab.study.recording.Recorded;

/** ν, the heights and the lightning's distances through a recording, from the fits of its intervals. */
public final class OverTimeFigures {
    /** The fits are kept in the study, so nothing is computed. */
    private static final Result<Result.None> KEPT =
            Result.of("the charts of the fits", study -> new Result.None()).onlyIf(study -> study.recording() != null);

    public static final FigurePlan<Result.None> NU_RE =
            wave("recording-nu-re", "Re ν", "", View.NU_OVER_TIME, JointResult.Wave::nuRe);
    public static final FigurePlan<Result.None> NU_IM = wave(
                    "recording-nu-im", "Im ν", "", View.NU_OVER_TIME, JointResult.Wave::nuIm)
            .sharingLegendWith(NU_RE);
    public static final FigurePlan<Result.None> ELECTRIC_HEIGHT = wave(
                    "recording-electric-height",
                    "Electric height",
                    "km",
                    View.HEIGHTS_OVER_TIME,
                    JointResult.Wave::electricHeightKm)
            .sharingLegendWith(NU_RE);
    public static final FigurePlan<Result.None> MAGNETIC_HEIGHT = wave(
                    "recording-magnetic-height",
                    "Magnetic height",
                    "km",
                    View.HEIGHTS_OVER_TIME,
                    JointResult.Wave::magneticHeightKm)
            .sharingLegendWith(NU_RE);
    public static final FigurePlan<Result.None> DISTANCES =
            ofDistances("recording-distances", "Distances", OverTimeFigures::distances);
    public static final FigurePlan<Result.None> MEAN_DISTANCE =
            ofDistances("recording-mean-distance", "Mean distance", OverTimeFigures::meanDistance);

    private static final int MOST_COLUMNS = 1500;

    private final Study study;
    private final Recorded recorded;
    private final RecordingAxis axis;

    private final List<IntervalFit> fits;

    private OverTimeFigures(Study study) {
        this.study = study;

        recorded = study.recorded();
        axis = RecordingAxis.of(study);
        fits = shownFits(study).map(FitsOverTime::fits).orElse(List.of());
    }

    private static FigurePlan<Result.None> wave(
            String key, String name, String unit, View view, Function<JointResult.Wave, TotalEstimate> quantity) {
        return RecordingFigures.againstTime(
                        key,
                        name,
                        view,
                        KEPT,
                        (study, none) -> new OverTimeFigures(study).wave(AxisSpec.linear(name, unit), quantity))
                .withProfileWarnings((study, figure) -> profileWarnings(study))
                .onlyIf(study -> shownFits(study).isPresent());
    }

    private static FigurePlan<Result.None> ofDistances(
            String key, String label, Function<OverTimeFigures, Figure> draw) {
        return RecordingFigures.againstTime(
                        key,
                        label,
                        View.DISTANCES_OVER_TIME,
                        KEPT,
                        (study, none) -> draw.apply(new OverTimeFigures(study)))
                .withProfileWarnings((study, figure) -> profileWarnings(study))
                .onlyIf(study -> shownFits(study)
                        .filter(kept -> kept.basis().settings().rings())
                        .isPresent());
    }

    /** The warning, if any, of the profile that the fits have started from, or will start from. */
    public static List<String> profileWarnings(Study study) {
        if (study.recording() == null) {
            return List.of();
        }
        FitsOverTime kept = study.recorded().fits();
        return ProfileWarnings.asIsotropic((kept == null ? FitsOverTime.Basis.of(study) : kept.basis()).start());
    }

    /** A mean day has none. Without them, a chart in the window has only its axes. */
    private static Optional<FitsOverTime> shownFits(Study study) {
        return study.recorded().isFolded()
                ? Optional.empty()
                : Optional.ofNullable(study.recorded().fits());
    }

    /** The frequencies at which ν and the heights can be shown. The recording's mode on show chooses one. */
    public static double[] frequenciesHz(Study study) {
        FitsOverTime kept = study.recorded().fits();
        return IntervalFit.frequenciesHz(
                kept == null ? study.setup().radiusKm() : kept.basis().radiusKm());
    }

    /** The place of the chosen one among them. */
    public static int shownFrequency(Study study) {
        return Math.min(study.recorded().view().mode(), frequenciesHz(study).length) - 1;
    }

    private Figure wave(AxisSpec y, Function<JointResult.Wave, TotalEstimate> quantity) {
        int place = shownFrequency(study);
        Function<IntervalFit, Optional<TotalEstimate>> value =
                fit -> fit.waves().stream().skip(place).findFirst().map(quantity);
        Figure figure = frame(y.quantity() + " at " + Numbers.plain(frequenciesHz(study)[place]) + " Hz", y, "")
                .withMarkers(axis.nightsAndSunLines());
        return fits.isEmpty()
                ? figure
                : figure.with(
                        points("± total error", Ink.SKY, 0, value.andThen(one -> one.map(TotalEstimate::total))),
                        points(
                                "± statistical error",
                                Ink.INDIGO,
                                0,
                                value.andThen(one -> one.map(TotalEstimate::statistical))));
    }

    private Figure meanDistance() {
        List<String> channels = recorded.channels();
        Figure figure = frame(
                        "Mean distance of the lightning",
                        AxisSpec.linear("Mean distance", "Mm"),
                        "Bands are ±1 total error.")
                .withMarkers(axis.nightsAndSunLines());
        for (String channel : fits.isEmpty() ? List.<String>of() : channels) {
            figure = figure.with(points(
                    channel,
                    Styles.ink(channels, channel),
                    channels.indexOf(channel),
                    fit -> fit.distancesOf(channel)
                            .map(SourceDistances::meanKm)
                            .map(km -> new Estimate(km.value() / 1e3, km.totalSd() / 1e3))));
        }
        return figure;
    }

    private Figure distances() {
        String channel = recorded.shownChannel();
        Figure figure = frame("Distances of the lightning, " + channel, AxisSpec.linear("Distance", "Mm"), "")
                .withMarkers(axis.sunLines());
        SourceDistances first = fits.stream()
                .flatMap(fit -> fit.distancesOf(channel).stream())
                .findFirst()
                .orElse(null);
        if (first == null) {
            return figure;
        }
        Range whole = axis.whole();
        int columns = (int) Math.max(1, Math.min(MOST_COLUMNS, Math.round(whole.span() / axis.stepHours())));
        double[][] cells = new double[first.shares().size()][columns];
        int[] counts = new int[columns];
        for (IntervalFit fit : fits) {
            int column = (int) Math.max(
                    0, Math.min(columns - 1, (axis.middle(fit.time()) - whole.min()) / whole.span() * columns));
            fit.distancesOf(channel)
                    .filter(own -> own.shares().size() == cells.length)
                    .ifPresent(own -> {
                        counts[column]++;
                        for (int ring = 0; ring < cells.length; ring++) {
                            cells[ring][column] += 100 * own.shares().get(ring);
                        }
                    });
        }
        Arrays.stream(cells).forEach(row -> Arrays.setAll(row, column -> row[column] / counts[column]));
        Range distances = new Range(first.fromKm() / 1e3, first.toKm() / 1e3);
        return figure.withY(figure.y().withRange(distances))
                .withHeatMap(HeatMap.of(AxisSpec.linear(channel + " share", "%").withZero(), whole, distances, cells));
    }

    private Series points(String name, Ink ink, int symbol, Function<IntervalFit, Optional<Estimate>> value) {
        return TrackFigures.points(name, ink, symbol, axis, fits, IntervalFit::time, value);
    }

    /** A file has no window around it, so its note says all that is doubtful. */
    private Figure frame(String title, AxisSpec y, String bands) {
        List<String> note = new ArrayList<>(List.of(bands));
        FitsOverTime kept = recorded.fits();
        if (kept != null) {
            note.add(kept.outOfDate(study));
            note.add(kept.isComplete() ? "" : kept.fits().size() + " of " + kept.count() + " intervals are fitted.");
            note.addAll(kept.remarks());
        }
        note.removeIf(String::isEmpty);
        return Figure.of(RecordingFigures.title(recorded, title), axis.spec(), y)
                .withNote(String.join(" ", note));
    }
}
