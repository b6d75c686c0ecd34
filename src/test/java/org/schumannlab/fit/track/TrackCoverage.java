package org.schumannlab.fit.track;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.NoisySpectra;
import org.schumannlab.fit.Peaks;
import org.schumannlab.recording.Spectrogram;

/** How often the tracks' errors cover the truth of {@link NoisySpectra}. Its main method prints the manual's table. */
record TrackCoverage(Tracks tracks) {
    static final IntFunction<DoubleUnaryOperator> CLEAN = i -> NoisySpectra::resonances;

    /** The comb throughout. In half of the intervals also a strong pair of lines, or a broad line, beside mode 2. */
    static final IntFunction<DoubleUnaryOperator> DISTURBED = i -> hz -> NoisySpectra.resonances(hz)
            + NoisySpectra.comb(hz, 6)
            + (i % 40 < 10 ? NoisySpectra.line(hz, 14.8, 0.03, 8) + NoisySpectra.line(hz, 15.15, 0.02, 100) : 0)
            + (i % 40 >= 30 ? NoisySpectra.line(hz, 15, 0.2, 1 + i % 5) : 0);

    static TrackCoverage of(Spectrogram spectra) {
        return new TrackCoverage(
                Tracker.run(spectra, TrackSettings.STANDARD, Cavity.EARTH_RADIUS_KM, Progress.NONE, partial -> {})
                        .tracks());
    }

    List<Peaks.Peak> peaks() {
        return tracks.points().stream()
                .map(Tracks.Point::peak)
                .filter(Objects::nonNull)
                .toList();
    }

    double shareWithValues() {
        return (double) peaks().size() / tracks.points().size();
    }

    /** The share of all frequencies, Q and levels that lie within this many standard errors of the truth. */
    double within(double sds) {
        return peaks().stream()
                .flatMapToDouble(peak -> IntStream.range(0, 3).mapToDouble(k -> deviation(peak, k)))
                .map(z -> Math.abs(z) < sds ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static double deviation(Peaks.Peak peak, int quantity) {
        Estimate estimate = List.of(peak.frequencyHz(), peak.q(), peak.level()).get(quantity);
        return (estimate.value() - NoisySpectra.truth(peak.mode())[quantity]) / estimate.sd();
    }

    public static void main(String[] arguments) {
        Map<String, IntFunction<DoubleUnaryOperator>> cases = new LinkedHashMap<>();
        cases.put("clean", CLEAN);
        cases.put("disturbed", DISTURBED);
        cases.put("weak broad line", i -> hz -> NoisySpectra.resonances(hz) + NoisySpectra.line(hz, 15, 0.35, 0.7));
        cases.forEach((name, density) -> {
            for (int[] shape : new int[][] {{512, 1}, {512, 4}}) {
                TrackCoverage found = of(NoisySpectra.of(400, shape[0], shape[1], 7, density));
                System.out.printf(
                        Locale.ROOT,
                        "%s, segment and padding %s: values %.3f, within 1 sd %.3f, 2 sd %.3f, 4 sd %.4f%n",
                        name,
                        Arrays.toString(shape),
                        found.shareWithValues(),
                        found.within(1),
                        found.within(2),
                        found.within(4));
            }
        });
    }
}
