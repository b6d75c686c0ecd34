package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.Progress;
import org.schumannlab.cli.Call;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;

class StrokeDecayTest {
    /** ωτ = 1 at 10 Hz. */
    private static final double DECAY_MS = 1e3 / (2 * Math.PI * 10);

    private static final Study IMPULSE = Study.of(Samples.load("earth-mean"));
    private static final Study DECAYING = IMPULSE.withStorms(Storms.STANDARD.withDecayMs(DECAY_MS));

    @Test
    void theFieldLagsBy45DegreesAndHasHalfThePowerWhereOmegaTauIsOne() {
        Call impulse = Call.line("field earth-mean --distance-km 2000 --freq 10");
        Call decaying = Call.line("field earth-mean --distance-km 2000 --freq 10 --decay-ms " + DECAY_MS);
        for (String column : List.of("e_%s_v_s_per_m", "h_%s_a_s_per_m")) {
            Complex ratio = field(decaying, column).divide(field(impulse, column));
            assertThat(ratio.getReal()).isCloseTo(0.5, within(1e-14));
            assertThat(ratio.getImaginary()).isCloseTo(-0.5, within(1e-14));
        }
        assertThat(DECAYING.lightning().decayFactor(10)).isCloseTo(0.5, within(1e-14));
    }

    @Test
    void aStudyBringsItsDecayTimeAndTheFlagOverridesIt(@TempDir Path folder) {
        Path file = folder.resolve("decay.schumann");
        StudyJson.write(file, DECAYING);
        assertThat(Call.of("field", file, "--distance-km", 2000))
                .isEqualTo(Call.of("field", "earth-mean", "--distance-km", 2000, "--decay-ms", DECAY_MS));
        assertThat(Call.of("field", file, "--distance-km", 2000, "--decay-ms", 0))
                .isEqualTo(Call.of("field", "earth-mean", "--distance-km", 2000));
        Call.of("field", file, "--distance-km", 2000, "--decay-ms", -1).assertRefused("--decay-ms");
    }

    @Test
    void theFiguresFollowTheDecayTime() {
        for (FigureId id : List.of(FigureId.STROKE_E, FigureId.STROKE_H)) {
            Series impulse =
                    id.build(IMPULSE, new Analyses(), Progress.NONE).series().get(0);
            Series decaying =
                    id.build(DECAYING, new Analyses(), Progress.NONE).series().get(0);
            assertThat(impulse.size()).isPositive();
            for (int i = 0; i < impulse.size(); i++) {
                assertThat(impulse.y(i) / decaying.y(i)).isCloseTo(Math.hypot(1, impulse.x(i) / 10), within(1e-12));
            }
        }
    }

    private static Complex field(Call call, String column) {
        return new Complex(call.column(column.formatted("re"))[0], call.column(column.formatted("im"))[0]);
    }
}
