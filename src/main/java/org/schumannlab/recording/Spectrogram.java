package org.schumannlab.recording;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.schumannlab.Internal;

/** Power spectra of one or more channels at evenly spaced times. A time may be absent, or have no values. Immutable. */
@Internal
public final class Spectrogram {
    /** One channel's spectrum at one time. The powers are kept to a relative 6·10⁻⁸, in four bytes each. */
    public static final class Slice {
        private final Instant time;
        private final String channel;
        private final int segments;
        private final int leftOut;

        /** The powers divided by 2^exponent, so that any unit fits into the range of a float. */
        private final float[] scaled;

        private final int exponent;

        /** A spectrum that was not averaged from known segments: a model's, or a table's. */
        public Slice(Instant time, String channel, double[] powers) {
            this(time, channel, powers, 0, 0);
        }

        /** The powers are at the spectrogram's frequencies. NaN stands for one that is not known. */
        public Slice(Instant time, String channel, double[] powers, int segments, int leftOut) {
            this.time = time;
            this.channel = channel;
            this.segments = segments;
            this.leftOut = leftOut;
            double largest = 0;
            for (double power : powers) {
                largest = Double.isFinite(power) ? Math.max(largest, Math.abs(power)) : largest;
            }
            exponent = Math.max(-900, Math.getExponent(largest) - 100);
            double factor = Math.scalb(1.0, -exponent);
            scaled = new float[powers.length];
            for (int i = 0; i < powers.length; i++) {
                scaled[i] = (float) (powers[i] * factor);
            }
        }

        /** The spectrum's time. For a recording it is the start of the interval. */
        public Instant time() {
            return time;
        }

        public String channel() {
            return channel;
        }

        /** How many segments were averaged; 0 if none was usable, or if the number is not known. */
        public int segments() {
            return segments;
        }

        /** How many segments were left out for a clipped or missing sample, or for a transient. */
        public int leftOut() {
            return leftOut;
        }

        public double power(int row) {
            return Math.scalb((double) scaled[row], exponent);
        }

        public double[] powers() {
            double factor = Math.scalb(1.0, exponent);
            double[] powers = new double[scaled.length];
            for (int i = 0; i < powers.length; i++) {
                powers[i] = scaled[i] * factor;
            }
            return powers;
        }
    }

    private final double[] frequenciesHz;
    private final Duration step;
    private final List<Slice> slices;
    private final double resolutionHz;
    private final boolean countsSegments;
    private final Map<String, String> units;

    /** A spectrogram whose resolution and units are not known. */
    public Spectrogram(double[] frequenciesHz, Duration step, List<Slice> slices) {
        this(frequenciesHz, step, slices, 0, Map.of());
    }

    /**
     * Makes a spectrogram from its spectra.
     *
     * @param frequenciesHz rising and evenly spaced
     * @param slices by time, then channel
     * @param resolutionHz see {@link #resolutionHz()}
     * @param units the unit of power by channel, as in pT²/Hz
     */
    public Spectrogram(
            double[] frequenciesHz, Duration step, List<Slice> slices, double resolutionHz, Map<String, String> units) {
        if (slices.stream().anyMatch(slice -> slice.scaled.length != frequenciesHz.length)) {
            throw new IllegalArgumentException("Every spectrum must have a power for each frequency.");
        }
        this.slices = List.copyOf(slices);
        if (IntStream.range(1, slices.size())
                .anyMatch(i -> this.slices.get(i).time.isBefore(this.slices.get(i - 1).time))) {
            throw new IllegalArgumentException("The spectra must be in the order of time.");
        }
        this.frequenciesHz = frequenciesHz.clone();
        this.step = step;
        countsSegments = slices.stream().anyMatch(slice -> slice.segments > 0);
        this.resolutionHz = resolutionHz;
        this.units = Map.copyOf(units);
    }

    /** Other spectra with the same frequencies, step, resolution and units. */
    public Spectrogram withSlices(List<Slice> others) {
        return new Spectrogram(frequenciesHz, step, others, resolutionHz, units);
    }

    /**
     * One over the length of a segment, or 0 if that is not known. Padding puts rows closer than this, but adds no
     * independent ones. Under the Hann window, the powers of rows this far apart still have a correlation of 4/9.
     */
    public double resolutionHz() {
        return resolutionHz;
    }

    /** Whether these are means of counted segments, as those of {@link Welch}: one-sided, and timed by their starts. */
    public boolean countsSegments() {
        return countsSegments;
    }

    /** The unit of a channel's powers, as in pT²/Hz; empty if it is not known. */
    public String unit(String channel) {
        return units.getOrDefault(channel, "");
    }

    /** Whether a channel's powers are known to be those of a field, in pT²/Hz or mV²/m²/Hz. */
    public boolean isCalibrated(String channel) {
        return unit(channel).matches("pT²/Hz|mV²/m²/Hz");
    }

    /** The names of the channels that have a spectrum, in the order of their first one. */
    public List<String> channels() {
        return slices.stream().map(Slice::channel).distinct().toList();
    }

    public double[] frequenciesHz() {
        return frequenciesHz.clone();
    }

    /** The time from one spectrum to the next. */
    public Duration step() {
        return step;
    }

    /** All spectra, by time, then channel. */
    public List<Slice> slices() {
        return slices;
    }

    /** One channel's spectra, in the order of time. */
    public List<Slice> of(String channel) {
        return slices.stream().filter(slice -> slice.channel.equals(channel)).toList();
    }
}
