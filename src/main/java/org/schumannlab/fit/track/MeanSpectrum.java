package org.schumannlab.fit.track;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.fit.Measurement;
import org.schumannlab.noise.Component;
import org.schumannlab.recording.Spectrogram;

/** The mean of a channel's spectra over a range of intervals, as a measurement that can be fitted. */
@Internal
public final class MeanSpectrum {
    /** What the user is told of {@link #halved} powers. */
    public static final String HALVED =
            "The one-sided powers are halved, as the model’s have no factor 2. A fitted intensity is then the lightning’s.";

    private MeanSpectrum() {}

    /**
     * The mean of the spectra whose times lie from {@code first} to {@code last}, both included.
     *
     * @throws BadInputException if none of them has values
     */
    public static Measurement of(Spectrogram spectra, String channel, Instant first, Instant last) {
        List<Spectrogram.Slice> slices = spectra.of(channel).stream()
                .filter(slice -> !slice.time().isBefore(first) && !slice.time().isAfter(last))
                .toList();
        double[] hz = spectra.frequenciesHz();
        double[] powers = mean(slices, hz.length);
        if (Arrays.stream(powers).allMatch(Double::isNaN)) {
            throw new BadInputException("The channel " + channel + " has no spectrum at that time.");
        }
        String name = channel + ", " + first + (first.equals(last) ? "" : " to " + last);
        return new Measurement(name, component(channel), hz, powers, new double[0]);
    }

    /** What the channels E, NS and EW measure. Any other is taken as a magnetic antenna of unknown direction. */
    public static Component component(String channel) {
        return switch (channel) {
            case "E" -> Component.E;
            case "NS" -> Component.B_NS;
            case "EW" -> Component.B_EW;
            default -> Component.B;
        };
    }

    /** The usual name of a channel that measures this component. */
    public static String channel(Component component) {
        return switch (component) {
            case E -> "E";
            case B_NS -> "NS";
            case B_EW -> "EW";
            case B -> "B";
        };
    }

    /** Row by row, the mean of the known powers, or NaN if there is none. A spectrum counts by its segments, if known. */
    public static double[] mean(List<Spectrogram.Slice> slices, int rows) {
        double[] sums = new double[rows];
        double[] weights = new double[rows];
        for (Spectrogram.Slice slice : slices) {
            double[] powers = slice.powers();
            int weight = Math.max(1, slice.segments());
            for (int row = 0; row < rows; row++) {
                if (Double.isFinite(powers[row])) {
                    sums[row] += weight * powers[row];
                    weights[row] += weight;
                }
            }
        }
        Arrays.setAll(sums, row -> sums[row] / weights[row]);
        return sums;
    }

    /** Halves one-sided powers and their errors for a fit, as the model's spectra have no factor 2. */
    public static Measurement halved(Measurement oneSided) {
        return new Measurement(
                oneSided.name(),
                oneSided.component(),
                oneSided.frequenciesHz(),
                halves(oneSided.powers()),
                halves(oneSided.errors()));
    }

    private static double[] halves(double[] values) {
        return Arrays.stream(values).map(value -> value / 2).toArray();
    }
}
