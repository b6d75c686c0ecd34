package org.schumannlab.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.Reference.Row;

/** Against SciPy's csd. Each row is held to its own size. */
class PolarisationReferenceTest {

    @TestFactory
    Stream<DynamicTest> theCrossSpectrumIsThatOfSciPy() {
        return Reference.rows("csd").stream()
                .collect(Collectors.groupingBy(row -> row.cells().get("case"), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(rows -> DynamicTest.dynamicTest(rows.getKey(), () -> check(rows.getValue())));
    }

    private static void check(List<Row> rows) {
        Row first = rows.get(0);
        double rate = first.get("rate_hz");
        double step = first.get("step_hz");
        double[] ns = new double[(int) first.get("samples")];
        double[] ew = new double[ns.length];
        for (int j = 0; j < ns.length; j++) {
            double mains = 2 * Math.PI * 49.97 * j / rate;
            ns[j] = 300 + noise(j) + 100 * Math.sin(mains);
            ew[j] = -70 + noise(j + 3) + noise(j + 10_000_000) + 40 * Math.cos(mains);
        }
        Recording recording = new Recording(rate, List.of(channel("EW", ew), channel("NS", ns)), List.of(), List.of());
        WelchSettings settings = WelchSettings.DEFAULT
                .withSegmentSeconds(first.get("segment_s"))
                .withStepHz(step == 0 ? null : step)
                .withBand(first.get("from_hz"), first.get("to_hz"));

        Spectrogram spectra = new Welch(recording, settings)
                .polarisation()
                .compute(Progress.NONE)
                .spectrogram();

        assertThat(spectra.channels()).isEqualTo(Polarisation.CHANNELS);
        List<Polarisation> found = Polarisation.of(
                spectra.slices().stream().map(Spectrogram.Slice::powers).toList());
        for (Row row : rows) {
            int i = (int) row.get("row");
            Polarisation value = found.get(i);
            assertThat(spectra.frequenciesHz()[i]).isCloseTo(row.get("frequency_hz"), within(1e-8));
            assertThat(value.ns() / row.get("ns")).isCloseTo(1, within(1e-7));
            assertThat(value.ew() / row.get("ew")).isCloseTo(1, within(1e-7));
            assertThat(Math.hypot(value.crossRe() - row.get("cross_re"), value.crossIm() - row.get("cross_im")))
                    .as("row %s", i)
                    .isLessThan(1e-7 * Math.hypot(row.get("cross_re"), row.get("cross_im")));
        }
    }

    private static Channel channel(String name, double[] samples) {
        return new Channel(name, "", Double.POSITIVE_INFINITY, List.of(Stretch.of(Instant.EPOCH, samples)));
    }

    /** As in csd.py. */
    private static double noise(int index) {
        long z = (index + 1L) * 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return (z >>> 11) / 0x1p53 - 0.5;
    }
}
