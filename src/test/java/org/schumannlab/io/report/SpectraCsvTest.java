package org.schumannlab.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.Spectrogram.Slice;

class SpectraCsvTest {
    private static SpectraCsv table(double... hz) {
        return new SpectraCsv(new Spectrogram(hz, Duration.ofMinutes(10), List.of(), 0, Map.of("a,b", "pT²/Hz")), true);
    }

    @Test
    void aLineHasItsTimeChannelFrequencyPowerCountAndUnit() {
        Slice slice = new Slice(Instant.EPOCH, "a,b", new double[] {0, Double.NaN, 0.03125, 1}, 7, 0);
        assertThat(table(0, 0.1, 0.2, 0.3).lines(slice)).isEqualTo("""
                        1970-01-01T00:00:00Z,"a,b",0,0,7,pT^2/Hz
                        1970-01-01T00:00:00Z,"a,b",0.1,,7,pT^2/Hz
                        1970-01-01T00:00:00Z,"a,b",0.2,3.1250000e-2,7,pT^2/Hz
                        1970-01-01T00:00:00Z,"a,b",0.3,1.0000000,7,pT^2/Hz
                        """);
    }

    @Test
    void powersOfAnySizeReadBack() {
        SpectraCsv table = table(8);
        Random random = new Random(1);
        for (int exponent = -290; exponent <= 300; exponent++) {
            for (double digits : new double[] {1, 1 - 4e-9, 1 - 6e-8, 1 + 9 * random.nextDouble()}) {
                double power = digits * Math.pow(10, exponent);
                String cell = table.lines(new Slice(Instant.EPOCH, "E", new double[] {power}))
                        .split(",", -1)[3];
                assertThat(Double.parseDouble(cell) / power).isCloseTo(1, within(1.1e-7));
            }
        }
    }
}
