package org.schumannlab.figure.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.MeanPolarisation;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordingView;

/** The circularity, bearing and coherence of a recording's coils: against time and frequency, and as a mean beside the model's. */
public final class PolarisationFigures {

    private static final double HALF_TURN_DEG = 180;

    /** The colours reach this quantile of the cells' sizes, so that lines and bursts do not take them all. */
    private static final double HIGH_QUANTILE = 0.99;

    /** A quantity of the polarisation, with its two figures. */
    public enum Quantity {
        CIRCULARITY(
                AxisSpec.linear("Circularity"), HeatMap.Shades.SIGNED, "Negative is anticlockwise, seen from above."),
        BEARING(
                AxisSpec.linear("Bearing", "°").withRange(0, HALF_TURN_DEG).withTickStep(45),
                HeatMap.Shades.CYCLIC,
                "The waves’ line of travel, east of north."),
        COHERENCE(AxisSpec.linear("Coherence"), HeatMap.Shades.RISING, "The squared coherence, |cross|²/(NS·EW).");

        @SuppressWarnings("ImmutableEnumChecker") // It is a record of values.
        private final AxisSpec axis;

        private final HeatMap.Shades shades;
        private final String meaning;

        Quantity(AxisSpec axis, HeatMap.Shades shades, String meaning) {
            this.axis = axis;
            this.shades = shades;
            this.meaning = meaning;
        }

        private double of(Polarisation value) {
            return switch (this) {
                case CIRCULARITY -> value.circularity();
                case BEARING -> value.bearingDeg();
                case COHERENCE -> value.coherence();
            };
        }

        private String key() {
            return "recording-" + name().toLowerCase(Locale.ROOT);
        }
    }

    /** The three quantities' conventions in one line, for the window. */
    public static final String CONVENTIONS =
            "Negative circularity is anticlockwise from above. The bearing is the line of travel, east of north. The coherence is squared.";

    private PolarisationFigures() {}

    public static FigurePlan<PolarisationCells> againstTime(Quantity quantity) {
        return new FigurePlan<>(
                        quantity.key(),
                        quantity.axis.quantity(),
                        View.POLARISATION,
                        PolarisationCells.RESULT,
                        (study, cells) -> map(study, cells, quantity))
                .withSettingsIf(RecordingFigures::takesStudysStation, Setting.STATION)
                .sharingXWith(RecordingFigures.SPECTROGRAM)
                .withWarnings(PolarisationCells::warnings)
                .withCaption((study, figure) -> caption(study, quantity));
    }

    public static FigurePlan<MeanPolarisation> mean(Quantity quantity) {
        FigurePlan<MeanPolarisation> plan = new FigurePlan<>(
                        quantity.key() + "-mean",
                        "Mean " + quantity.name().toLowerCase(Locale.ROOT),
                        View.POLARISATION,
                        MeanPolarisation.RESULT,
                        (study, mean) -> curves(study, mean, quantity))
                .withSettingsIf(RecordingFigures::takesStudysStation, Setting.STATION)
                .withSettingsIf(Recorded::showsModel, Setting.LIGHTNING, Setting.TERMINATOR, Setting.DIPOLE)
                .withWarnings(MeanPolarisation::warnings)
                .withCaption((study, figure) -> caption(study, quantity));
        if (quantity == Quantity.CIRCULARITY) {
            return plan;
        }
        FigurePlan<?> first = mean(Quantity.CIRCULARITY);
        return plan.sharingXWith(first).sharingLegendWith(first);
    }

    private static String caption(Study study, Quantity quantity) {
        Recorded recorded = study.recorded();
        return sentences(
                RecordingFigures.originAndStation(study),
                quantity.meaning,
                recorded.view().reversed() ? "One coil is reversed." : "",
                gains(recorded));
    }

    private static String gains(Recorded recorded) {
        return recorded.isCalibrated(Polarisation.NS) ? "" : "Not calibrated: the coils’ gains are taken as equal.";
    }

    private static Figure map(Study study, PolarisationCells cells, Quantity quantity) {
        Recorded recorded = study.recorded();
        RecordingAxis axis = RecordingAxis.of(study);
        SpectrogramCells grid = cells.grids().get(0);
        double[][] values =
                cells.of(value -> quantity.of(value.reversedIf(recorded.view().reversed())));
        AxisSpec colours = quantity.axis;
        if (quantity != Quantity.BEARING) {
            double reach = reach(values);
            colours = colours.withRange(quantity == Quantity.CIRCULARITY ? -reach : 0, reach);
        }
        return Figure.of(
                        RecordingFigures.title(recorded, quantity.axis.quantity()),
                        axis.spec(),
                        QuantityNames.FREQUENCY.withRange(grid.frequencies()))
                .withMarkers(axis.sunLines())
                .withHeatMap(HeatMap.of(colours, grid.hours(), grid.frequencies(), values)
                        .withShades(quantity.shades))
                .withNote(sentences(grid.note(), cells.blankNote()));
    }

    /** The least multiple of 0.1 that is above the size of nearly all values. */
    private static double reach(double[][] values) {
        int[] counts = new int[10];
        Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .forEach(value -> counts[Math.min(counts.length - 1, (int) (counts.length * Math.abs(value)))]++);
        Arrays.parallelPrefix(counts, Integer::sum);
        int last = 0;
        while (counts[last] < HIGH_QUANTILE * counts[counts.length - 1]) {
            last++;
        }
        return (last + 1.0) / counts.length;
    }

    private static Figure curves(Study study, MeanPolarisation mean, Quantity quantity) {
        Recorded recorded = study.recorded();
        Figure figure = Figure.of(
                        RecordingFigures.title(
                                recorded, "Mean " + quantity.name().toLowerCase(Locale.ROOT)),
                        QuantityNames.FREQUENCY,
                        quantity.axis.withZero())
                .withNote(remarks(study, mean));
        if (mean.segments() == 0) {
            return figure;
        }
        figure = figure.with(Series.of(
                recorded.origin() == Recorded.Origin.SYNTHETIC ? "Synthetic" : "Measured",
                recorded.spectra().all().frequenciesHz(),
                mean.measured().stream()
                        .mapToDouble(value ->
                                quantity.of(value.reversedIf(recorded.view().reversed())))
                        .toArray(),
                SeriesStyle.points(Styles.ink(List.of(Polarisation.NS), Polarisation.NS), Symbol.CIRCLE)
                        .withSymbol(Symbol.CIRCLE, 2.5)));
        return mean.model().isEmpty() ? figure : figure.with(model(mean, quantity));
    }

    /** The line of the bearing breaks where it passes from 180° to 0°. */
    private static Series model(MeanPolarisation mean, Quantity quantity) {
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < mean.model().size(); i++) {
            double hz = mean.modelHz().get(i);
            double value = quantity.of(mean.model().get(i));
            if (i > 0 && Math.abs(value - rows.get(rows.size() - 1)[1]) > HALF_TURN_DEG / 2) {
                rows.add(new double[] {(hz + mean.modelHz().get(i - 1)) / 2, Double.NaN});
            }
            rows.add(new double[] {hz, value});
        }
        return Curves.of(
                "Model",
                rows,
                row -> row[0],
                row -> row[1],
                SeriesStyle.line(Ink.FOREGROUND).withWidth(1.5));
    }

    /** What the means are of. */
    private static String remarks(Study study, MeanPolarisation mean) {
        if (mean.segments() == 0) {
            return "No segment of these intervals could be used in both coils.";
        }
        Recorded recorded = study.recorded();
        RecordingView.Span span = recorded.view().selected();
        String model = mean.model().isEmpty()
                ? ""
                : "Model: " + study.kind().label().toLowerCase(Locale.ROOT) + " cavity at " + mean.modelTimes()
                        + (mean.modelTimes() == 1 ? " time" : " times") + " of that span."
                        + (mean.model().stream().allMatch(value -> Double.isNaN(value.bearingDeg()))
                                ? " It has no bearing."
                                : "");
        return sentences(
                "Mean of " + NumberText.count(mean.segments()) + " segments, "
                        + (span == null ? "the whole recording" : recorded.describe(span)) + ".",
                model);
    }

    /** The text under the charts in the window. */
    public static String explanation(Study study, MeanPolarisation mean) {
        return sentences(remarks(study, mean), gains(study.recorded()));
    }

    private static String sentences(String... all) {
        return Stream.of(all).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }
}
