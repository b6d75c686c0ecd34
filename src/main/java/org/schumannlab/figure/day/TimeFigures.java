package org.schumannlab.figure.day;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.recording.Spectrogram;

/** Turns spectra over time into a colour map, and tracks into curves. They may be a model's or a recording's. */
final class TimeFigures {
    /** Logarithmic colours span this ratio at most. Weaker cells take the lowest colour. */
    private static final double MOST_CONTRAST = 100;

    private TimeFigures() {}

    /** Empty axes for curves against time, with the nights shaded. */
    static Figure frame(String title, TimeAxis time, AxisSpec y) {
        return Figure.of(title, time.spec(), y)
                .withMarkers(Stream.concat(time.nights().stream(), time.sunLines().stream())
                        .toList());
    }

    /**
     * One channel's colour map. Each cell is centred on its time and its frequency, and a time without a spectrum stays
     * empty.
     *
     * @param factor from the spectrogram's unit to that of the colour bar
     */
    static Figure colourMap(
            String title, TimeAxis time, Spectrogram spectra, String channel, AxisSpec colours, double factor) {
        Figure figure = Figure.of(title, time.spec(), QuantityNames.FREQUENCY).withMarkers(time.sunLines());
        List<Spectrogram.Slice> slices = spectra.of(channel);
        if (slices.isEmpty()) {
            return figure;
        }
        double[] hz = spectra.frequenciesHz();
        double stepHours = spectra.step().toMillis() / 3.6e6;
        double firstHours = time.hours(slices.get(0).time());
        ToIntFunction<Spectrogram.Slice> columnOf =
                slice -> (int) Math.round((time.hours(slice.time()) - firstHours) / stepHours);
        int columns = 1 + columnOf.applyAsInt(slices.get(slices.size() - 1));
        double[][] values = new double[hz.length][columns];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        for (Spectrogram.Slice slice : slices) {
            int column = columnOf.applyAsInt(slice);
            double[] powers = slice.powers();
            for (int row = 0; row < hz.length; row++) {
                values[row][column] = factor * powers[row];
            }
        }
        DoubleSummaryStatistics found = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .summaryStatistics();
        AxisSpec scale = found.getMin() < found.getMax() / MOST_CONTRAST && colours.log()
                ? colours.withRange(found.getMax() / MOST_CONTRAST, found.getMax())
                : colours;
        double halfHz = hz.length == 1 ? 0.01 * hz[0] : (hz[hz.length - 1] - hz[0]) / (hz.length - 1) / 2;
        Range hours = new Range(firstHours - stepHours / 2, firstHours + (columns - 0.5) * stepHours);
        Range frequencies = new Range(hz[0] - halfHz, hz[hz.length - 1] + halfHz);
        return figure.withY(figure.y().withRange(frequencies))
                .withHeatMap(HeatMap.of(scale, hours, frequencies, values));
    }

    /** One quantity of a track. A point without a peak leaves a gap. */
    static Series curve(
            String name,
            TimeAxis time,
            List<Tracks.Point> track,
            ToDoubleFunction<Peaks.Peak> value,
            SeriesStyle style) {
        return Curves.of(
                name,
                track,
                point -> time.hours(point.time()),
                point -> point.peak() == null ? Double.NaN : value.applyAsDouble(point.peak()),
                style);
    }

    /** A sentence with the number of gaps in a track and the reason for the first; empty if it has none. */
    static String gaps(String name, List<Tracks.Point> track) {
        List<Tracks.Point> empty =
                track.stream().filter(point -> point.peak() == null).toList();
        return empty.isEmpty()
                ? ""
                : name + " is empty at " + empty.size() + " of " + track.size() + " times, first at "
                        + TimeAxis.clock(empty.get(0).time()) + ". "
                        + empty.get(0).status();
    }
}
