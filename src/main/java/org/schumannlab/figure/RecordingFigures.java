package org.schumannlab.figure;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Sources;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Recorded;
import org.schumannlab.study.RecordingView;
import org.schumannlab.study.Study;

/** A recording's spectrogram, and the spectrum of its selected intervals. */
@Internal
public final class RecordingFigures {
    /** Beyond these, a cell of the spectrogram is the mean of several. */
    private static final int MOST_COLUMNS = 1500;

    private static final int MOST_ROWS = 500;

    /** The colours span the cells between these quantiles, so that lines and bursts do not take them all. */
    private static final double LOW_QUANTILE = 0.01;

    private static final double HIGH_QUANTILE = 0.997;

    /** Beyond this ratio between those quantiles, linear colours would hide the weak modes. */
    private static final double MOST_LINEAR_CONTRAST = 50;

    private RecordingFigures() {}

    public static Figure spectrogram(Study study) {
        Recorded recorded = study.recorded();
        RecordingAxis axis = RecordingAxis.of(study);
        Spectrogram spectra = recorded.shownSpectra();
        String channel = recorded.shownChannel();
        double[] hz = spectra.frequenciesHz();
        Range whole = axis.whole();
        double stepHours = spectra.step().toMillis() / 3.6e6;
        long intervals = Math.max(1, Math.round(whole.span() / stepHours));
        long perColumn = (intervals + MOST_COLUMNS - 1) / MOST_COLUMNS;
        int perRow = (hz.length + MOST_ROWS - 1) / MOST_ROWS;
        int columns = (int) ((intervals + perColumn - 1) / perColumn);
        double[][] cells = new double[(hz.length + perRow - 1) / perRow][columns];
        int[][] counts = new int[cells.length][columns];
        double columnHours = stepHours * perColumn;
        for (Spectrogram.Slice slice : spectra.of(channel)) {
            int column =
                    (int) Math.max(0, Math.min(columns - 1, (axis.middle(slice.time()) - whole.min()) / columnHours));
            double[] powers = slice.powers();
            for (int row = 0; row < hz.length; row++) {
                if (Double.isFinite(powers[row])) {
                    cells[row / perRow][column] += powers[row];
                    counts[row / perRow][column]++;
                }
            }
        }
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < columns; column++) {
                cells[row][column] /= counts[row][column];
            }
        }
        double stepHz = (hz[hz.length - 1] - hz[0]) / (hz.length - 1);
        Range frequencies = new Range(hz[0] - stepHz / 2, hz[0] + stepHz * (cells.length * perRow - 0.5));
        Range bulk = bulk(cells);
        AxisSpec colours = AxisSpec.linear(withUnit(channel + " power", spectra.unit(channel)))
                .withLog(study.display().logScale() || (bulk != null && bulk.max() > MOST_LINEAR_CONTRAST * bulk.min()))
                .withRange(bulk);
        return Figure.of(
                        FigureId.RECORDING_SPECTROGRAM.key(),
                        title(recorded, "Spectrogram of " + channel),
                        axis.spec(),
                        Words.FREQUENCY.withRange(frequencies))
                .withMarkers(axis.sunLines())
                .withHeatMap(HeatMap.of(
                        colours, new Range(whole.min(), whole.min() + columns * columnHours), frequencies, cells))
                .withNote(perColumn == 1 ? "" : "Each column is the mean of " + perColumn + " intervals.");
    }

    /** Channels of another unit than the chosen one's are left out, since they would need another axis. */
    public static Figure spectrum(Study study) {
        Recorded recorded = study.recorded();
        Spectrogram spectra = recorded.shownSpectra();
        RecordingView.Span span = recorded.view().selected();
        String unit = spectra.unit(recorded.shownChannel());
        Figure figure = Figure.of(
                FigureId.RECORDING_SPECTRUM.key(),
                title(
                        recorded,
                        span == null ? "Spectrum" : recorded.describe(span).replaceFirst("^m", "M")),
                Words.FREQUENCY,
                AxisSpec.linear(withUnit("Power", unit))
                        .withZero()
                        .withLog(study.display().logScale()));
        if (span == null) {
            return figure;
        }
        for (String channel : recorded.channelsLikeShown()) {
            if (Recorded.hasValues(spectra, channel, span)) {
                figure = figure.with(Series.of(
                        channel,
                        spectra.frequenciesHz(),
                        MeanSpectrum.of(spectra, channel, span.first(), span.last())
                                .powers(),
                        SeriesStyle.line(ink(recorded.channels(), channel)).withWidth(1.25)));
            }
        }
        return figure.series().isEmpty() ? figure.withNote("No segment of these intervals could be used.") : figure;
    }

    /** The first spectrum of each channel, on a logarithmic axis. */
    public static Figure preview(Spectrogram spectra) {
        List<String> units =
                spectra.channels().stream().map(spectra::unit).distinct().toList();
        Figure figure = Figure.of(
                "preview",
                "Spectrum of the start",
                Words.FREQUENCY,
                AxisSpec.log(withUnit("Power", String.join(", ", units))));
        for (String channel : spectra.channels()) {
            figure = figure.with(Series.of(
                    channel,
                    spectra.frequenciesHz(),
                    spectra.of(channel).get(0).powers(),
                    SeriesStyle.line(ink(spectra.channels(), channel)).withWidth(1.25)));
        }
        return figure;
    }

    /** What a file must say, since it has no window around it. */
    static String origin(Study study, FigureId id) {
        Recorded recorded = study.recorded();
        return (recorded.origin() == Recorded.Origin.SYNTHETIC ? "Synthetic, not measured." : recorded.name() + ".")
                + (id == FigureId.RECORDING_SPECTRUM
                                || id == FigureId.RECORDING_TRACE
                                || !recorded.spectra().isDated()
                        ? ""
                        : (hasDefaultStation(study) ? " Default station at " : " Station at ")
                                + CavityNames.place(study.sources().station()) + ".");
    }

    /** Whether a measured recording is shown for the default station, which need not be where it was made. */
    public static boolean hasDefaultStation(Study study) {
        Recorded recorded = study.recording();
        return recorded != null
                && recorded.origin() != Recorded.Origin.SYNTHETIC
                && study.sources().station().equals(Sources.NONE.station());
    }

    static String title(Recorded recorded, String title) {
        return title + (recorded.origin() == Recorded.Origin.SYNTHETIC ? " (synthetic)" : "");
    }

    static String withUnit(String quantity, String unit) {
        return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }

    /** E, NS and EW have the colours that they have in the model's day. */
    static Ink ink(List<String> channels, String channel) {
        Component component = MeanSpectrum.component(channel);
        return component != Component.B ? Styles.ofChannel(component).ink() : Ink.cycle(channels.indexOf(channel));
    }

    private static @Nullable Range bulk(double[][] cells) {
        double[] sorted = Arrays.stream(cells)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return null;
        }
        double low = sorted[(int) (LOW_QUANTILE * sorted.length)];
        double high = sorted[(int) (HIGH_QUANTILE * sorted.length)];
        return low < high ? new Range(low, high) : null;
    }
}
