package org.schumannlab.study.recording;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.StationDay;

@Tag("slow")
class SyntheticDayTest {
    private static final Analyses ANALYSES = new Analyses();
    private static final Study STUDY =
            Study.of(Samples.load("earth-mean")).asDayNight(Samples.load("earth-day"), Samples.load("earth-night"));

    @Test
    void itIsLabelledAndAlwaysTheSame() {
        Recording recording = SyntheticDay.of(SyntheticModel.of(STUDY), ANALYSES, Progress.NONE);
        assertThat(recording.notes().get(0)).contains("synthetic, not measured");
        assertThat(recording.channels()).extracting(Channel::unit).containsExactly("mV/m", "pT", "pT");
        assertThat(recording.start()).isEqualTo("2025-03-20T00:00:00Z");
        assertThat(recording.end()).isEqualTo("2025-03-21T00:00:00Z");
        assertThat(atNoon(SyntheticDay.of(SyntheticModel.of(STUDY), new Analyses(), Progress.NONE)))
                .isEqualTo(atNoon(recording));
    }

    private static double[] atNoon(Recording recording) {
        double[] samples = new double[100];
        recording.channels().get(1).stretches().get(0).read(43_200 * 128, samples, 0, samples.length);
        return samples;
    }

    @Test
    void welchAndTheTrackerRecoverTheModelsTracks() {
        Spectrogram spectra = new Welch(
                        SyntheticDay.of(SyntheticModel.of(STUDY), ANALYSES, Progress.NONE), SyntheticDay.WELCH)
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

    /** The numbers are those of release 1.1.0, whose solver gave spectra that differ by about 10⁻⁶. */
    @Test
    void aDayOfAnOlderStudyKeepsItsSamples() {
        Study saved = StudyJson.read(Path.of("src/test/resources/org/schumannlab/io/version-2.schumann"));
        Recording recording = ANALYSES.get(requireNonNull(saved.recorded().synthetic()), Progress.NONE);

        double[] samples = new double[6];
        for (int channel = 0; channel < 3; channel++) {
            recording.channels().get(channel).stretches().get(0).read(44_000 * 128, samples, 2 * channel, 2);
        }
        assertThat(samples)
                .containsExactly(
                        new double[] {
                            -1.1659095179473074,
                            -0.7035505471786583,
                            -2.177370408931028,
                            -2.4861372393385595,
                            -1.4259494022034223,
                            -1.8588870023667352
                        },
                        within(1e-5));
    }

    @Test
    void theCoilsOfAMagnetisedDayGiveBackTheModelsPolarisation() {
        Study study = CavityKinds.turnedTo(
                        STUDY,
                        CavityKinds.named("magnetised"),
                        List.of(Samples.load("earth-plasma-day"), Samples.load("earth-plasma-night")))
                .withSources(Sources.NONE.withStation(new Place(37.03, -3.32)).withRegions(Sources.TROPICAL_EXAMPLE));
        SyntheticModel model = SyntheticModel.of(study);
        WelchSettings welch = SyntheticDay.WELCH.withBand(6.0, 11.0);
        KeptSpectra spectra =
                new GrowingSpectra(ANALYSES.get(model, Progress.NONE), welch).compute(Progress.NONE, () -> {});
        study = study.withRecording(new Recorded(
                        SyntheticDay.NAME,
                        Recorded.Origin.SYNTHETIC,
                        new RecordingRequest(List.of(), Map.of()),
                        welch,
                        spectra,
                        TrackSettings.STANDARD,
                        RecordingView.STANDARD)
                .withSynthetic(model));

        MeanPolarisation mean = MeanPolarisation.RESULT.get(study, ANALYSES, Progress.NONE);

        // The standard error of the circularity and the coherence is about 0.006 in 17 000 segments.
        for (int half = 0; half <= 10; half++) {
            Polarisation measured = mean.measured().get(5 * half);
            Polarisation wanted = mean.model().get(2 * half);
            assertThat(measured.circularity()).isCloseTo(wanted.circularity(), within(0.025));
            assertThat(measured.coherence()).isCloseTo(wanted.coherence(), within(0.025));
            assertThat(measured.crossRe() / measured.ns()).isCloseTo(wanted.crossRe() / wanted.ns(), within(0.03));
            assertThat(measured.ew() / wanted.ew()).isCloseTo(SyntheticDay.ONE_SIDED, within(0.1));
        }
        assertThat(mean.measured().get(15).circularity()).as("at 7.5 Hz").isBetween(-0.36, -0.27);
        assertThat(StudyJson.parse(StudyJson.toText(study))).isEqualTo(study);
    }
}
