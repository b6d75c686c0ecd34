package org.schumannlab.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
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
import org.schumannlab.study.FitsOverTime;
import org.schumannlab.study.Recorded;
import org.schumannlab.study.Study;

/** ν, the heights and the lightning's distances through a recording, from the fits of its intervals. */
@Internal
public final class OverTimeFigures {
    private static final int MOST_COLUMNS = 1500;

    private final Study study;
    private final Recorded recorded;
    private final RecordingAxis axis;
    private final FigureId id;
    private final List<IntervalFit> fits;

    private OverTimeFigures(Study study, FigureId id) {
        this.study = study;
        this.id = id;
        recorded = study.recorded();
        axis = RecordingAxis.of(study);
        FitsOverTime kept = recorded.fits();
        fits = kept == null || recorded.isFolded() ? List.of() : kept.fits();
    }

    /** The figure has only its axes while there are no fits. */
    public static Figure of(Study study, FigureId id) {
        return new OverTimeFigures(study, id).figure();
    }

    /** Whether the study has fits for this figure. A mean day has none. */
    static boolean applies(Study study, FigureId id) {
        FitsOverTime kept = study.recording() == null ? null : study.recorded().fits();
        boolean distances = id == FigureId.RECORDING_DISTANCES || id == FigureId.RECORDING_MEAN_DISTANCE;
        return kept != null
                && !study.recorded().isFolded()
                && (!distances || kept.basis().settings().rings());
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

    private Figure figure() {
        return switch (id) {
            case RECORDING_NU_RE -> wave("Re ν", "Re ν", JointResult.Wave::nuRe);
            case RECORDING_NU_IM -> wave("Im ν", "Im ν", JointResult.Wave::nuIm);
            case RECORDING_ELECTRIC_HEIGHT ->
                wave("Electric height", "Electric height (km)", JointResult.Wave::electricHeightKm);
            case RECORDING_MAGNETIC_HEIGHT ->
                wave("Magnetic height", "Magnetic height (km)", JointResult.Wave::magneticHeightKm);
            case RECORDING_MEAN_DISTANCE -> meanDistance();
            case RECORDING_DISTANCES -> distances();
            default -> throw new BadInputException(id.key() + " is no figure of the fits over time.");
        };
    }

    private Figure wave(String name, String label, Function<JointResult.Wave, TotalEstimate> quantity) {
        int place = shownFrequency(study);
        Function<IntervalFit, Optional<TotalEstimate>> value =
                fit -> fit.waves().stream().skip(place).findFirst().map(quantity);
        Figure figure = frame(name + " at " + Numbers.plain(frequenciesHz(study)[place]) + " Hz", label, "")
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
        Figure figure = frame("Mean distance of the lightning", "Mean distance (Mm)", "Bands are ±1 total error.")
                .withMarkers(axis.nightsAndSunLines());
        for (String channel : fits.isEmpty() ? List.<String>of() : channels) {
            figure = figure.with(points(
                    channel,
                    RecordingFigures.ink(channels, channel),
                    channels.indexOf(channel),
                    fit -> fit.distancesOf(channel)
                            .map(SourceDistances::meanKm)
                            .map(km -> new Estimate(km.value() / 1e3, km.totalSd() / 1e3))));
        }
        return figure;
    }

    private Figure distances() {
        String channel = recorded.shownChannel();
        Figure figure = frame("Distances of the lightning, " + channel, "Distance (Mm)", "")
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
                .withHeatMap(HeatMap.of(AxisSpec.linear(channel + " share (%)").withZero(), whole, distances, cells));
    }

    private Series points(String name, Ink ink, int symbol, Function<IntervalFit, Optional<Estimate>> value) {
        return TrackFigures.points(name, ink, symbol, axis, fits, IntervalFit::time, value);
    }

    /** A file has no window around it, so its note says all that is doubtful. */
    private Figure frame(String title, String label, String bands) {
        List<String> note = new ArrayList<>(List.of(bands));
        FitsOverTime kept = recorded.fits();
        if (kept != null) {
            note.add(kept.outOfDate(study));
            note.add(kept.isComplete() ? "" : kept.fits().size() + " of " + kept.count() + " intervals are fitted.");
            note.addAll(kept.remarks());
        }
        note.removeIf(String::isEmpty);
        return Figure.of(id.key(), RecordingFigures.title(recorded, title), axis.spec(), AxisSpec.linear(label))
                .withNote(String.join(" ", note));
    }
}
