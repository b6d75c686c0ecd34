package org.schumannlab.bench;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.schumannlab.Progress;
import org.schumannlab.io.report.SpectraCsv;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.SampleSource;
import org.schumannlab.recording.Stretch;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;

/** Two channels from samples to the text of {@code psd}, on all cores. No file is read or written. */
@State(Scope.Benchmark)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class WelchBenchmark {
    private static final WelchSettings PADDED = WelchSettings.DEFAULT.withStepHz(1.0 / 32);

    private final double[] noise = new Random(1).doubles(1 << 20).toArray();

    @Benchmark
    public long psdDay() {
        return characters(256, 24, PADDED);
    }

    /** Padded to 8193 samples, for which there is no fast FFT. */
    @Benchmark
    public long psdDayOddRate() {
        return characters(1e6 / 3906, 24, PADDED);
    }

    @Benchmark
    public long psdTenDays() {
        return characters(256, 240, PADDED);
    }

    @Benchmark
    public long psdHourOfSound() {
        return characters(48_000, 1, WelchSettings.DEFAULT);
    }

    private long characters(double rateHz, int hours, WelchSettings settings) {
        SampleSource source = (first, into, offset, count) ->
                System.arraycopy(noise, (int) (first % (noise.length - count)), into, offset, count);
        List<Stretch> stretches = List.of(new Stretch(Instant.EPOCH, Math.round(3600 * rateHz * hours), source));
        List<Channel> channels = List.of(new Channel("NS", "", 2, stretches), new Channel("EW", "", 2, stretches));
        Welch welch = new Welch(new Recording(rateHz, channels, List.of(), List.of()), settings);
        SpectraCsv table = new SpectraCsv(welch.spectrogram(List.of()), false);
        AtomicLong characters = new AtomicLong();
        welch.stream(part -> characters.addAndGet(table.lines(part.slice()).length()), Progress.NONE);
        return characters.get();
    }
}
