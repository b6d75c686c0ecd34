package org.schumannlab.figure.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.Progress;
import org.schumannlab.figure.Adjustments;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.recording.Recordings;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Stretch;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.AxisSettings;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordingView;
import org.schumannlab.study.recording.SyntheticDay;
import org.schumannlab.study.recording.SyntheticModel;

public class RecordedTraceTest {
    /** The time of the example's one clipped sample, in hours. */
    public static final double SPIKE_HOURS = 4.25;

    private static final Study PLAIN = Study.of(Samples.load("earth-mean"));

    @TempDir
    Path folder;

    /** An hour of noise within ±1 from 04:00 at 128 Hz, with one sample of 20, and with none from 04:40 to 04:45. */
    public static Study example(Path folder) throws IOException {
        Random random = new Random(1);
        ByteBuffer bytes = ByteBuffer.allocate(4 * 3600 * 128).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; bytes.hasRemaining(); i++) {
            bytes.putFloat(i == 900 * 128 ? 20 : i / 128 / 300 == 8 ? Float.NaN : 2 * random.nextFloat() - 1);
        }
        RecordingRequest request = RecordingRequest.of(List.of(Files.write(folder.resolve("coil.bin"), bytes.array())))
                .with(RecordingRequest.Setting.SAMPLE_RATE, "128")
                .with(RecordingRequest.Setting.SAMPLES, "float32le")
                .with(RecordingRequest.Setting.CHANNELS, "NS")
                .with(RecordingRequest.Setting.START, "2025-03-01T04:00:00Z");
        return PLAIN.withRecording(recorded(Recorded.Origin.SAMPLES, request, Recordings.open(request, Progress.NONE)));
    }

    private static Recorded recorded(Recorded.Origin origin, RecordingRequest request, Recording recording) {
        WelchSettings welch = WelchSettings.DEFAULT.withClip(origin == Recorded.Origin.SAMPLES ? 10.0 : null);
        Welch.Result result = new Welch(recording, welch).compute(Progress.NONE);
        KeptSpectra spectra = new KeptSpectra(result.spectrogram(), result.leftOut(), List.of(), List.of());
        return new Recorded("Example", origin, request, welch, spectra, TrackSettings.STANDARD, RecordingView.STANDARD);
    }

    private static Figure figure(Study study) {
        return FigureId.RECORDING_TRACE.build(study, new Analyses(), Progress.NONE);
    }

    private static Study zoomed(Study study, double fromHours, double seconds) {
        AxisSettings.Limits limits = new AxisSettings.Limits(fromHours, fromHours + seconds / 3600, "h UTC");
        return Adjustments.change(
                study,
                FigureId.RECORDING_SPECTROGRAM,
                chart -> chart.withX(chart.x().withZoom(limits)));
    }

    private static double[] values(Figure figure) {
        Series line = figure.series().get(0);
        return IntStream.range(0, line.size()).mapToDouble(line::y).toArray();
    }

    @Test
    void theWholeTraceHasTheSpikeTheGapAndTheMarks() throws IOException {
        Figure figure = figure(example(folder));
        assertThat(figure.x().label()).isEqualTo("Time on 2025-03-01 (h UTC)");
        assertThat(values(figure)).contains(20).containsOnlyOnce(Double.NaN);
        assertThat(figure.series().get(0).name()).isEqualTo("Least and greatest of each 64 samples");
        assertThat(figure.note()).contains("2 clipped, 60 with missing samples");
        assertThat(figure.markers()).hasSize(2);
        assertThat(figure.markers().get(1).from()).isCloseTo(4 + 40.0 / 60, within(1e-11));
    }

    @Test
    void theExportShowsTheSpanOfTheSpectrogramDownToSingleSamples() throws IOException {
        Figure figure = figure(zoomed(example(folder), SPIKE_HOURS - 0.1 / 3600, 0.2));
        Series line = figure.series().get(0);
        assertThat(figure.x().clock()).isTrue();
        assertThat(3600 * figure.x().range().span()).isCloseTo(0.2, within(1e-9));
        assertThat(line.name()).isEqualTo("Every sample");
        assertThat(line.size()).as("25 in the span, and one beyond each end").isEqualTo(27);
        assertThat(line.x(13)).isEqualTo(SPIKE_HOURS);
        assertThat(line.y(13)).isEqualTo(20);
    }

    @Test
    void withoutItsFileTheFigureIsEmptyAndSaysWhy() throws IOException {
        Study study = example(folder);
        Files.delete(folder.resolve("coil.bin"));
        assertThat(figure(study).series()).isEmpty();
        assertThat(figure(study).note()).contains("The samples cannot be read.", "coil.bin");
    }

    @Test
    void aSyntheticDayKeepsItsSamplesThroughEditsAndSaving() {
        Study study = PLAIN.asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
                .withSources(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE));
        SyntheticModel model = SyntheticModel.of(study);
        Channel day = new Analyses().get(model, Progress.NONE).channels().get(1);
        Stretch whole = day.stretches().get(0);
        Channel start = new Channel(
                day.name(),
                day.unit(),
                day.clipLevel(),
                List.of(new Stretch(whole.start(), 600 * 128, whole.source())));
        Study made = zoomed(
                study.withRecording(recorded(
                                Recorded.Origin.SYNTHETIC,
                                new RecordingRequest(List.of(), Map.of()),
                                new Recording(SyntheticDay.RATE_HZ, List.of(start), List.of(), List.of()))
                        .withSynthetic(model)),
                0,
                0.99);
        Study edited = made.asUniform().withSources(Sources.NONE.withStation(new Place(-30, 100)));
        Study reopened = StudyJson.parse(StudyJson.toText(edited));
        assertThat(reopened.recorded().synthetic()).isEqualTo(model);

        double[] samples = new double[128];
        whole.read(0, samples, 0, samples.length);
        Figure figure = figure(reopened);
        assertThat(values(figure)).isEqualTo(samples);
        assertThat(figure.title()).isEqualTo("Trace of NS (synthetic)");
        assertThat(figure.note()).contains("Synthetic, not measured.");
    }
}
