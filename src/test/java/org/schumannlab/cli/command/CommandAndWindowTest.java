package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.cli.Call;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.io.Samples;
import org.schumannlab.io.recording.Recordings;
import org.schumannlab.io.report.FitTables;
import org.schumannlab.io.report.JointReport;
import org.schumannlab.recording.Calibration;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.StudyFit;
import org.schumannlab.study.recording.FitsOverTime;
import org.schumannlab.study.recording.GrowingSpectra;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordingView;

/** The command fit beside the steps that the window takes, from the same samples. */
@Tag("slow")
class CommandAndWindowTest {
    private static final Path RAW = Path.of("src/test/resources/releases/1.1.0/coils.bin");
    private static final String START = "2025-03-01T12:00Z";
    private static final String READING =
            " " + RAW + " --samples int16le --sample-rate 64 --channels NS,EW --gain 0.001 --start " + START;
    private static final Study STUDY = Study.of(Samples.load(Samples.ids().get(0)));

    @TempDir
    Path folder;

    private static Recorded opened(WelchSettings welch, TrackSettings rows) {
        RecordingRequest request = RecordingRequest.of(List.of(RAW))
                .with(RecordingRequest.Setting.SAMPLES, "int16le")
                .with(RecordingRequest.Setting.SAMPLE_RATE, "64")
                .with(RecordingRequest.Setting.CHANNELS, "NS,EW")
                .with(RecordingRequest.Setting.START, START);
        WelchSettings calibrated = welch.withCalibration(WelchSettings.ALL_CHANNELS, Calibration.ofGain(0.001));
        KeptSpectra spectra = new GrowingSpectra(Recordings.open(request, Progress.NONE), calibrated)
                .compute(Progress.NONE, () -> {});
        return new Recorded(
                "coils", Recorded.Origin.SAMPLES, request, calibrated, spectra, rows, RecordingView.STANDARD);
    }

    private Call fit(String flags) {
        return Call.line("fit" + READING + flags + " --save-wave " + folder.resolve("wave.csv"));
    }

    private Call wave() throws IOException {
        return new Call(0, Files.readString(folder.resolve("wave.csv")), "");
    }

    private static void assertSame(Call command, Call window, Stream<String> columns) {
        columns.forEach(name -> {
            double[] expected = window.column(name);
            double[] found = command.column(name);
            assertThat(found).as(name).hasSameSizeAs(expected).isNotEmpty();
            for (int row = 0; row < found.length; row++) {
                // The command writes measured powers with seven digits.
                assertThat(found[row]).as(name).isNotNaN().isCloseTo(expected[row], withinPercentage(1e-4));
            }
        });
    }

    private static Stream<String> numbers(Call table) {
        return Stream.of(table.header().split(",", -1)).filter(name -> !name.matches("time_utc|status|warnings"));
    }

    @ParameterizedTest
    @CsvSource({"0.1, false", "0.03125, true"})
    void allIntervalsHaveTheWindowsTable(double stepHz, boolean chosenRows) throws IOException {
        TrackSettings rows = chosenRows
                ? new TrackSettings(null, new Interval(6, 24), List.of(new Interval(16, 16.5)), true)
                : TrackSettings.STANDARD;
        Recorded recorded = opened(WelchSettings.DEFAULT.withIntervalMinutes(4).withStepHz(stepHz), rows);
        FitsOverTime start = FitsOverTime.toContinue(STUDY.withRecording(recorded));
        List<IntervalFit> fits = new ArrayList<>();
        start.basis().fitter(recorded.spectra().all()).run(0, Progress.NONE, done -> fits.add(done.fit()));
        Call window = new Call(
                0, FitTables.all(start.withFits(fits), recorded.channels(), "").toString(), "");

        fit(" --interval-min 4 --step-hz " + stepHz + (chosenRows ? " --band 6:24 --mask 16:16.5" : ""))
                .header();
        assertThat(wave().header() + ",warnings").isEqualTo(window.header());
        assertSame(wave(), window, numbers(window));
    }

    @Test
    void oneIntervalHasTheNumbersOfFitThisSpectrum() throws IOException {
        Recorded recorded = opened(
                WelchSettings.DEFAULT.withIntervalMinutes(8).withStepHz(0.05).withBand(6.0, 24.0),
                new TrackSettings(null, new Interval(6, 24), List.of(new Interval(16, 16.5)), true));
        Instant first = recorded.spectra().first();
        Observation selected = recorded.withView(view -> view.withSelected(new RecordingView.Span(first, first)))
                .selectedObservation();
        Analyses analyses = new Analyses();
        Match match = analyses.match(
                Match.fit(StudyFit.withOpened(STUDY, selected), analyses, Progress.NONE, better -> {}), Progress.NONE);

        Call command = fit(" --interval-min 8 --step-hz 0.05 --band 6:24 --mask 16:16.5");
        assertThat(command.err()).contains("powers are halved");
        assertSame(
                command,
                new Call(0, JointReport.curves(match).toString(), ""),
                Stream.of("frequency_hz", "measured", "model", "used"));
        Call window = new Call(0, FitTables.wave(match, null).toString(), "");
        assertSame(wave(), window, numbers(window));
    }

    @Test
    void fitThisSpectrumTakesTheBandOfTheIntervals() {
        Interval band = new Interval(6, 24);
        Recorded recorded = opened(WelchSettings.DEFAULT.withIntervalMinutes(8), TrackSettings.STANDARD.withBand(band));
        Instant first = recorded.spectra().first();
        assertThat(recorded.withView(view -> view.withSelected(new RecordingView.Span(first, first)))
                        .selectedObservation()
                        .selection()
                        .band())
                .isEqualTo(band);
    }

    @Test
    void aSingleSpectrumIsHalvedForAFitIfItCountsSegments() throws IOException {
        Call psd = Call.line("psd" + READING + " --interval-min 8 --band 5:25");
        Path counted = Files.write(
                folder.resolve("counted.csv"),
                psd.out().lines().limit(202).map(line -> line.split(",", 3)[2]).toList());
        Path plain = Files.write(
                folder.resolve("plain.csv"),
                Files.readAllLines(counted).stream()
                        .map(line -> line.replaceFirst(",[^,]*$", ""))
                        .toList());
        double power = psd.column("power")[30];
        assertThat(Call.of("fit", counted).column("measured")[30]).isEqualTo(power / 2);
        assertThat(Call.of("fit", plain).column("measured")[30]).isEqualTo(power);
        assertThat(Call.of("peaks", counted).column("level"))
                .containsExactly(Call.of("peaks", plain).column("level"));
    }
}
