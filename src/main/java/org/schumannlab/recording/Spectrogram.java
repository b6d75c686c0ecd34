package org.schumannlab.recording;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.Internal;

/** Power spectra of one or more channels at evenly spaced times. A time may be absent, or have no values. Immutable. */
@Internal
public final class Spectrogram {
    /** One channel's spectrum at one time. */
    public static final class Slice {
        private final Instant time;
        private final String channel;
        private final double[] powers;

        /** The powers are at the spectrogram's frequencies. NaN stands for one that is not known. */
        public Slice(Instant time, String channel, double[] powers) {
            this.time = time;
            this.channel = channel;
            this.powers = powers.clone();
        }

        public Instant time() {
            return time;
        }

        public String channel() {
            return channel;
        }

        public double[] powers() {
            return powers.clone();
        }
    }

    private final double[] frequenciesHz;
    private final Duration step;
    private final List<Slice> slices;

    /**
     * A spectrogram.
     *
     * @param frequenciesHz rising and evenly spaced
     * @param slices by time, then channel
     */
    public Spectrogram(double[] frequenciesHz, Duration step, List<Slice> slices) {
        if (slices.stream().anyMatch(slice -> slice.powers.length != frequenciesHz.length)) {
            throw new IllegalArgumentException("Every spectrum must have a power for each frequency.");
        }
        if (IntStream.range(1, slices.size()).anyMatch(i -> slices.get(i).time.isBefore(slices.get(i - 1).time))) {
            throw new IllegalArgumentException("The spectra must be in the order of time.");
        }
        this.frequenciesHz = frequenciesHz.clone();
        this.step = step;
        this.slices = List.copyOf(slices);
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
