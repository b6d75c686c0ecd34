package org.schumannlab.study.recording;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.recording.LeftOut;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.WelchSettings;

/** Small recordings whose spectra are three Lorentzians with 1% of seeded noise. */
public final class RecordedExample {
    public static final Instant START = Instant.parse("2025-03-01T00:00:00Z");

    private RecordedExample() {}

    /** Mode 1 is at 7.7 Hz on the first day and 0.2 Hz higher on each later one. EW has twice the power of NS. */
    public static Recorded of(Instant start, Duration step, int intervals, double stepHz) {
        double[] hz = IntStream.rangeClosed(0, (int) Math.round(20 / stepHz))
                .mapToDouble(i -> 5 + i * stepHz)
                .toArray();
        Random random = new Random(1);
        List<Spectrogram.Slice> slices = new ArrayList<>();
        for (int i = 0; i < intervals; i++) {
            double first = 7.7 + 0.2 * step.multipliedBy(i).toDays();
            for (String channel : List.of("NS", "EW")) {
                double level = channel.equals("NS") ? 1 : 2;
                double[] powers = Arrays.stream(hz)
                        .map(f -> level
                                * (0.1 + line(f, first, 4) + 0.6 * line(f, 14.1, 5) + 0.4 * line(f, 20.3, 6))
                                * (1 + 0.01 * random.nextGaussian()))
                        .toArray();
                slices.add(new Spectrogram.Slice(
                        start.plus(step.multipliedBy(i)), channel, powers, (int) step.toSeconds() / 5 - 1, i % 2));
            }
        }
        return new Recorded(
                "station",
                Recorded.Origin.SAMPLES,
                RecordingRequest.of(List.of(Path.of("station"))),
                WelchSettings.DEFAULT,
                new KeptSpectra(
                        new Spectrogram(hz, step, slices, 0.1, Map.of("NS", "pT²/Hz", "EW", "pT²/Hz")),
                        List.of(new LeftOut("NS", start, start.plusSeconds(15), LeftOut.Reason.CLIPPED, 2)),
                        List.of("A note."),
                        List.of("A file was passed over.")),
                TrackSettings.STANDARD,
                RecordingView.STANDARD);
    }

    /** Two days in intervals of six hours. */
    public static Recorded twoDays() {
        return of(START, Duration.ofHours(6), 8, 0.1);
    }

    /** Gives the coils a cross-spectrum that turns with frequency and grows with time, from 100 segments in each interval. */
    public static KeptSpectra polarised(KeptSpectra spectra) {
        double[] hz = spectra.all().frequenciesHz();
        List<Spectrogram.Slice> norths = spectra.all().of("NS");
        List<Spectrogram.Slice> slices = new ArrayList<>();
        for (int i = 0; i < norths.size(); i++) {
            double[] ns = norths.get(i).powers();
            double size = 0.8 * (i + 1) / norths.size();
            List<double[]> columns = List.of(
                    ns,
                    spectra.all().of("EW").get(i).powers(),
                    IntStream.range(0, hz.length)
                            .mapToDouble(row -> size * ns[row] * Math.cos(hz[row]))
                            .toArray(),
                    IntStream.range(0, hz.length)
                            .mapToDouble(row -> size * ns[row] * Math.sin(hz[row]))
                            .toArray());
            for (int k = 0; k < columns.size(); k++) {
                slices.add(new Spectrogram.Slice(
                        norths.get(i).time(),
                        Polarisation.CHANNELS.get(k),
                        columns.get(k),
                        Double.isNaN(ns[0]) ? 0 : 100,
                        0));
            }
        }
        return spectra.withPolarisation(slices, "");
    }

    private static double line(double hz, double centre, double q) {
        return 1 / (1 + Math.pow(2 * q * (hz / centre - 1), 2));
    }
}
