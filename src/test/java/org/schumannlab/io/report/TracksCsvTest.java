package org.schumannlab.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.noise.Component;

class TracksCsvTest {
    private static final Instant TIME = Instant.parse("2025-03-01T00:30:00Z");

    private static List<String> rows(DoubleUnaryOperator power) {
        double[] hz = IntStream.rangeClosed(64, 112).mapToDouble(i -> i / 10.0).toArray();
        Measurement measurement = new Measurement(
                "NS", Component.B_NS, hz, Arrays.stream(hz).map(power).toArray(), new double[0]);
        Sample sample = new Sample(measurement, Selection.standard(measurement).withMaskLines(false));
        return TracksCsv.table(new Tracks(Tracks.analyse(TIME, "NS", sample, 1, Cavity.EARTH_RADIUS_KM)))
                .toString()
                .lines()
                .toList();
    }

    @Test
    void aLorentzianGivesItsOwnNumbers() {
        List<String> rows = rows(hz -> 0.1 + 2 / (1 + Math.pow(2 * 4.5 * (hz / 7.9 - 1), 2)));
        assertThat(rows.get(0))
                .isEqualTo("time_utc,channel,mode,frequency_hz,frequency_sd_hz,q,q_sd,level,level_sd,status");
        assertThat(rows.get(1)).startsWith("2025-03-01T00:30:00Z,NS,1,").endsWith(",ok");
        String[] cells = rows.get(1).split(",", -1);
        assertThat(IntStream.of(3, 5, 7)
                        .mapToDouble(i -> Double.parseDouble(cells[i]))
                        .toArray())
                .containsExactly(new double[] {7.9, 4.5, 2}, within(1e-8));
    }

    @Test
    void aDipGivesNoNumbersButAReason() {
        assertThat(rows(hz -> 3 - 2 / (1 + Math.pow(2 * 4.5 * (hz / 7.9 - 1), 2)))
                        .get(1))
                .startsWith("2025-03-01T00:30:00Z,NS,1,,,,,,,")
                .contains("no peak of mode 1")
                .doesNotContain("Try");
    }
}
