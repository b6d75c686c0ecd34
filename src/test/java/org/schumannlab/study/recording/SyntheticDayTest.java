package org.schumannlab.study.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.fit.track.Tracker;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.io.Samples;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.Welch;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.StationDay;

@Tag("slow")
class SyntheticDayTest {
    private static final Analyses ANALYSES = new Analyses();
    private static final Study STUDY =
            Study.of(Samples.load("earth-mean")).asDayNight(Samples.load("earth-day"), Samples.load("earth-night"));

    @Test
    void itIsLabelledAndAlwaysTheSame() {
        Recording recording = SyntheticDay.of(SyntheticModel.of(STUDY), ANALYSES);
        assertThat(recording.notes().get(0)).contains("synthetic, not measured");
        assertThat(recording.channels()).extracting(Channel::unit).containsExactly("mV/m", "pT", "pT");
        assertThat(recording.start()).isEqualTo("2025-03-20T00:00:00Z");
        assertThat(recording.end()).isEqualTo("2025-03-21T00:00:00Z");
        assertThat(atNoon(SyntheticDay.of(SyntheticModel.of(STUDY), new Analyses())))
                .isEqualTo(atNoon(recording));
    }

    private static double[] atNoon(Recording recording) {
        double[] samples = new double[100];
        recording.channels().get(1).stretches().get(0).read(43_200 * 128, samples, 0, samples.length);
        return samples;
    }

    @Test
    void welchAndTheTrackerRecoverTheModelsTracks() {
        Spectrogram spectra = new Welch(SyntheticDay.of(SyntheticModel.of(STUDY), ANALYSES), SyntheticDay.WELCH)
                .compute(Progress.NONE)
                .spectrogram();
        Tracks found = Tracker.run(
                        spectra, TrackSettings.STANDARD.withModes(3), Cavity.EARTH_RADIUS_KM, Progress.NONE, part -> {})
                .tracks();
        Tracks model = StationDay.withoutSpectra(STUDY, STUDY.dayAndNight().date(), ANALYSES, Progress.NONE)
                .tracks();
        SoftAssertions.assertSoftly(softly -> {
            for (String channel : List.of("E", "NS", "EW")) {
                for (int mode = 1; mode <= 3; mode++) {
                    List<Tracks.Point> own = found.of(channel, mode);
                    List<Tracks.Point> wanted = model.of(channel, mode);
                    String name = channel + mode;
                    compare(softly, name + " f", own, wanted, Peaks.Peak::frequencyHz, 1);
                    compare(softly, name + " Q", own, wanted, Peaks.Peak::q, 1);
                    compare(softly, name + " level", own, wanted, Peaks.Peak::level, SyntheticDay.ONE_SIDED);
                }
            }
        });
    }

    /** An interval lies between two steps of the model, so it is compared with their mean. */
    private static void compare(
            SoftAssertions softly,
            String name,
            List<Tracks.Point> found,
            List<Tracks.Point> model,
            Function<Peaks.Peak, Estimate> quantity,
            double factor) {
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < 47; i++) {
            if (found.get(i).peak() != null
                    && model.get(i).peak() != null
                    && model.get(i + 1).peak() != null) {
                Estimate value = quantity.apply(found.get(i).peak());
                double expected = factor
                        * (quantity.apply(model.get(i).peak()).value()
                                + quantity.apply(model.get(i + 1).peak()).value())
                        / 2;
                rows.add(new double[] {value.value(), expected, (value.value() - expected) / value.sd()});
            }
        }
        double bias =
                rows.stream().mapToDouble(row -> row[0] / row[1] - 1).average().orElse(Double.NaN);
        double scatter = Math.sqrt(
                rows.stream().mapToDouble(row -> row[2] * row[2]).average().orElse(Double.NaN));
        softly.assertThat(rows).as(name + ": intervals with a value").hasSize(47);
        softly.assertThat(Math.abs(bias)).as(name + ": relative bias").isLessThan(name.endsWith("f") ? 0.0015 : 0.03);
        softly.assertThat(scatter).as(name + ": scatter in standard errors").isBetween(0.6, 1.3);
    }
}
