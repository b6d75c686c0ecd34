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

/** Against SciPy. The noise lies up to 130 dB below the mains, and each row is held to its own size. */
class WelchReferenceTest {
    @TestFactory
    Stream<DynamicTest> theSpectraAreThoseOfSciPy() {
        return Reference.rows("welch").stream()
                .collect(Collectors.groupingBy(row -> row.cells().get("case"), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(rows -> DynamicTest.dynamicTest(rows.getKey(), () -> check(rows.getValue())));
    }

    private static void check(List<Row> rows) {
        Row first = rows.get(0);
        double rate = first.get("rate_hz");
        double step = first.get("step_hz");
        Stretch stretch = Stretch.of(Instant.EPOCH, samples((int) first.get("samples"), rate));
        Recording recording = new Recording(
                rate, List.of(new Channel("NS", "", Double.POSITIVE_INFINITY, List.of(stretch))), List.of(), List.of());
        WelchSettings settings = WelchSettings.DEFAULT
                .withSegmentSeconds(first.get("segment_s"))
                .withStepHz(step == 0 ? null : step)
                .withBand(first.get("from_hz"), first.get("to_hz"));
        Spectrogram spectra =
                new Welch(recording, settings).compute(Progress.NONE).spectrogram();
        double[] hz = spectra.frequenciesHz();
        assertThat(spectra.slices()).hasSize(1);
        assertThat(hz).hasSize((int) first.get("rows"));
        for (Row row : rows) {
            int i = (int) row.get("row");
            assertThat(hz[i]).isCloseTo(row.get("frequency_hz"), within(1e-9));
            assertThat(spectra.slices().get(0).power(i) / row.get("power"))
                    .as("%s Hz", hz[i])
                    .isCloseTo(1, within(1e-7));
        }
    }

    /** As in welch.py. */
    private static double[] samples(int count, double rate) {
        double[] samples = new double[count];
        for (int j = 0; j < count; j++) {
            long z = (j + 1L) * 0x9E3779B97F4A7C15L;
            z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
            z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
            double t = j / rate;
            double noise = (z >>> 11) / 0x1p53 - 0.5;
            samples[j] =
                    300 + noise + 0.3 * Math.sin(2 * Math.PI * 7.83 * t) + 1000 * Math.sin(2 * Math.PI * 49.97 * t);
        }
        return samples;
    }
}
