package org.schumannlab.figure.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.track.TrackedSpectrum;
import org.schumannlab.noise.Sources;
import org.schumannlab.recording.Calibration;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordingView;
import org.schumannlab.study.recording.SelectedSpectra;

/** A recording's spectrogram, and the spectrum of its selected intervals. */
public final class RecordingFigures {
    public static final FigurePlan<SpectrogramCells> SPECTROGRAM = new FigurePlan<>(
                    "recording-spectrogram",
                    "Spectrogram",
                    View.SPECTROGRAM,
                    SpectrogramCells.RESULT,
                    RecordingFigures::spectrogram)
            .withSettings(Setting.LOG_SCALE)
            .withSettingsIf(RecordingFigures::takesStudysStation, Setting.STATION)
            .withCaption((study, figure) -> originAndStation(study));

    public static final FigurePlan<SelectedSpectra> SPECTRUM = new FigurePlan<>(
                    "recording-spectrum",
                    "Selected spectrum",
                    View.SELECTION,
                    SelectedSpectra.RESULT,
                    RecordingFigures::spectrum)
            .withSettings(Setting.LOG_SCALE, Setting.TRACKS)
            .onlyIf(study -> study.recorded().view().selected() != null)
            .withCaption((study, figure) -> origin(study));

    /** Beyond this ratio between those quantiles, linear colours would hide the weak modes. */
    private static final double MOST_LINEAR_CONTRAST = 50;

    private RecordingFigures() {}

    /** Declares a further figure on the spectrogram's time axis. */
    static <R> FigurePlan<R> againstTime(
            String key, String label, View view, Result<R> result, BiFunction<Study, R, Figure> draw) {
        return new FigurePlan<>(key, label, view, result, draw)
                .withSettings(Setting.TRACKS)
                .withSettingsIf(RecordingFigures::takesStudysStation, Setting.STATION)
                .sharingXWith(SPECTROGRAM)
                .withCaption((study, figure) -> originAndStation(study));
    }

    private static Figure spectrogram(Study study, SpectrogramCells grid) {
        Recorded recorded = study.recorded();
        RecordingAxis axis = RecordingAxis.of(study);
        String channel = recorded.shownChannel();
        Range bulk = grid.bulk();
        AxisSpec colours = AxisSpec.linear(
                        channel + " power", recorded.spectra().all().unit(channel))
                .withLog(study.display().logScale() || (bulk != null && bulk.max() > MOST_LINEAR_CONTRAST * bulk.min()))
                .withRange(bulk);
        return Figure.of(
                        title(recorded, "Spectrogram of " + channel),
                        axis.spec(),
                        QuantityNames.FREQUENCY.withRange(grid.frequencies()))
                .withMarkers(axis.sunLines())
                .withHeatMap(HeatMap.of(colours, grid.hours(), grid.frequencies(), grid.cells()))
                .withNote(grid.note());
    }

    /** Channels of another unit than the chosen one's are left out, since they would need another axis. */
    private static Figure spectrum(Study study, SelectedSpectra selected) {
        Recorded recorded = study.recorded();

        RecordingView.Span span = recorded.view().selected();
        String unit = recorded.spectra().all().unit(recorded.shownChannel());
        Figure figure = Figure.of(
                title(
                        recorded,
                        span == null ? "Spectrum" : recorded.describe(span).replaceFirst("^m", "M")),
                QuantityNames.FREQUENCY,
                AxisSpec.linear("Power", unit)
                        .withZero()
                        .withLog(study.display().logScale()));
        if (span == null) {
            return figure;
        }
        for (Map.Entry<String, Measurement> mean : selected.byChannel().entrySet()) {
            figure = figure.with(Series.of(
                    mean.getKey(),
                    mean.getValue().frequenciesHz(),
                    mean.getValue().powers(),
                    SeriesStyle.line(Styles.ink(recorded.channels(), mean.getKey()))
                            .withWidth(1)));
        }
        return figure.series().isEmpty()
                ? figure.withNote("No segment of these intervals could be used.")
                : withFits(figure, recorded, selected.fits());
    }

    /** Adds each channel's fitted curve and masks. Only the chosen channel gets its single Lorentzians, since more would hide the data. */
    private static Figure withFits(Figure spectra, Recorded recorded, Map<String, TrackedSpectrum> fits) {
        List<Series> curves = new ArrayList<>(spectra.series());
        List<Marker> masks = new ArrayList<>();
        fits.forEach((channel, fit) -> {
            Ink ink = Styles.ink(recorded.channels(), channel);
            fit.lines()
                    .forEach(line -> masks.add(
                            Marker.betweenX(line.fromHz(), line.toHz()).withInk(ink)));
            Measurement sum = fit.sum();
            if (sum != null) {
                curves.add(Series.of(
                        channel + ", fit",
                        sum.frequenciesHz(),
                        sum.powers(),
                        SeriesStyle.line(ink).withWidth(2.25)));
                if (channel.equals(recorded.shownChannel())) {
                    curves.add(Series.of(
                            channel + ", Lorentzians",
                            apart(fit.modes(), Measurement::frequenciesHz),
                            apart(fit.modes(), Measurement::powers),
                            SeriesStyle.line(Ink.FOREGROUND, Dash.DASHED).withWidth(1)));
                }
            }
        });
        recorded.tracking().masks().forEach(mask -> masks.add(Marker.betweenX(mask.fromHz(), mask.toHz())));
        return spectra.withSeries(curves)
                .withMarkers(masks)
                .withNote(masks.isEmpty() ? "" : "Shaded frequencies are masked in the fit.");
    }

    /** One column of several curves, with a gap after each. */
    private static double[] apart(List<Measurement> curves, Function<Measurement, double[]> column) {
        return curves.stream()
                .flatMapToDouble(
                        curve -> DoubleStream.concat(DoubleStream.of(column.apply(curve)), DoubleStream.of(Double.NaN)))
                .toArray();
    }

    /** The first spectrum of each channel, on a logarithmic axis. */
    public static Figure preview(Spectrogram spectra) {
        List<String> units =
                spectra.channels().stream().map(spectra::unit).distinct().toList();
        Figure figure = Figure.of(
                "preview",
                "Spectrum of the start",
                QuantityNames.FREQUENCY,
                AxisSpec.log("Power", String.join(", ", units)));
        for (String channel : spectra.channels()) {
            figure = figure.with(Series.of(
                    channel,
                    spectra.frequenciesHz(),
                    spectra.of(channel).get(0).powers(),
                    SeriesStyle.line(Styles.ink(spectra.channels(), channel)).withWidth(1.25)));
        }
        return figure;
    }

    /** The gains by which the samples will be multiplied, by channel. */
    public static Figure calibration(Map<String, Calibration> tables) {
        List<String> channels = List.copyOf(tables.keySet());
        List<String> units = tables.entrySet().stream()
                .map(table -> table.getValue().gainUnit(table.getKey()))
                .distinct()
                .toList();
        Figure figure = Figure.of(
                "calibration",
                "The samples are multiplied by this gain",
                AxisSpec.log("Frequency", "Hz"),
                AxisSpec.log("Gain", String.join(", ", units)));
        for (Map.Entry<String, Calibration> table : tables.entrySet()) {
            figure = figure.with(Series.of(
                    table.getKey().isEmpty() ? "Gain" : table.getKey(),
                    table.getValue().frequenciesHz().stream()
                            .mapToDouble(hz -> hz)
                            .toArray(),
                    table.getValue().gains().stream().mapToDouble(gain -> gain).toArray(),
                    SeriesStyle.line(Styles.ink(channels, table.getKey()))));
        }
        return figure;
    }

    /** Where the recording is from. A file must say that, since it has no window around it. */
    static String origin(Study study) {
        Recorded recorded = study.recorded();
        return recorded.origin() == Recorded.Origin.SYNTHETIC ? "Synthetic, not measured." : recorded.name() + ".";
    }

    /** The station's place matters to a figure that marks its sunrise. */
    static String originAndStation(Study study) {
        return origin(study)
                + (study.recorded().spectra().isDated()
                        ? (hasDefaultStation(study) ? " Default station at " : " Station at ")
                                + CavityNames.place(Recorded.placeIn(study)) + "."
                        : "");
    }

    static boolean takesStudysStation(Study study) {
        return study.recording() != null && study.recorded().place() == null;
    }

    /** Whether a measured recording is shown for the default station, which need not be where it was made. */
    public static boolean hasDefaultStation(Study study) {
        Recorded recorded = study.recording();
        return recorded != null
                && recorded.origin() != Recorded.Origin.SYNTHETIC
                && Recorded.placeIn(study).equals(Sources.NONE.station());
    }

    static String title(Recorded recorded, String title) {
        return title + (recorded.origin() == Recorded.Origin.SYNTHETIC ? " (synthetic)" : "");
    }
}
