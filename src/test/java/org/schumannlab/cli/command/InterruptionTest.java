package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.ChildJvm;
import org.schumannlab.Progress;
import org.schumannlab.cli.Call;
import org.schumannlab.cli.Main;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.report.SpectraCsv;
import org.schumannlab.io.report.TracksCsv;
import org.schumannlab.io.spectrum.SpectraImport;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.recording.FitsExample;
import org.schumannlab.study.recording.FitsOverTime;

@Timeout(300)
class InterruptionTest {
    private static final String EARLIER = "an earlier result\n";
    private static final int TERMINATED = 143;

    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();
    private final Interruption interruption = new Interruption();
    private final Outputs outputs = new Outputs(
            new PrintWriter(printed),
            new ProgressLine(new PrintWriter(new StringWriter()), descriptor -> false, () -> 0),
            interruption);

    /** Starts a command with far more work than it can do before the condition holds, and sends it SIGTERM then. */
    private Call terminated(Callable<Boolean> condition, Object... args) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(Main.class.getName()));
        Stream.of(args).map(String::valueOf).forEach(arguments::add);
        Path out = folder.resolve("stdout");
        Path err = folder.resolve("stderr");
        Process process = ChildJvm.of(arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            while (process.isAlive() && !condition.call()) {
                Thread.sleep(10);
            }
            process.destroy();
            Call call = new Call(process.waitFor(), Files.readString(out), Files.readString(err));
            assertThat(call.code()).as(call.err()).isEqualTo(TERMINATED);
            assertThat(call.err()).doesNotContain("% done", "\r", "unexpected");
            assertThat(drafts()).isEmpty();
            return call;
        } finally {
            process.destroyForcibly();
        }
    }

    private List<Path> drafts() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".tmp")).toList();
        }
    }

    /** Checks the mark, and that every line has the header's cells. Returns the number of intervals. */
    private static int intervalsOf(String table, int rowsInInterval) {
        List<String> lines = table.lines().toList();
        int intervals = (lines.size() - 2) / rowsInInterval;
        assertThat(intervals).isPositive();
        assertThat(lines).hasSize(2 + intervals * rowsInInterval);
        assertThat(lines.get(lines.size() - 1))
                .startsWith("# INCOMPLETE: interrupted after " + intervals + " interval");
        assertThat(lines.stream()
                        .map(line -> line.replaceAll("\"[^\"]*\"|[^,]", ""))
                        .distinct())
                .hasSize(1);
        return intervals;
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java can only kill a process there.")
    void psdKeepsWholeIntervalsBesideTheEarlierFileAndReadsThemBack() throws Exception {
        byte[] noise = new byte[4 * 64 * 60 * 2000];
        new Random(1).nextBytes(noise);
        Path raw = Files.write(folder.resolve("coils.bin"), noise);
        Path out = Files.writeString(folder.resolve("day.csv"), EARLIER);
        Call call = terminated(
                () -> drafts().stream().anyMatch(draft -> draft.toFile().length() > 0),
                "psd",
                raw,
                "--samples",
                "int16le",
                "--sample-rate",
                64,
                "--channels",
                "NS,EW",
                "--start",
                "2025-03-01T00:00Z",
                "--interval-min",
                1,
                "--step-hz",
                0.005,
                "--band",
                "5:25",
                "--out",
                out);
        Path partial = folder.resolve("day.incomplete.csv");
        assertThat(out).hasContent(EARLIER);
        assertThat(call.err()).contains("schumann: Interrupted.", "in " + partial, out + " is unchanged");
        int intervals = intervalsOf(Files.readString(partial), 2 * 4001);
        SpectraImport read = SpectraImport.read(partial, Progress.NONE);
        assertThat(read.spectrogram().slices()).hasSize(2 * intervals);
        assertThat(read.assumptions())
                .filteredOn(note -> note.contains("interrupted"))
                .singleElement()
                .asString()
                .startsWith("The table is marked as incomplete: interrupted after " + intervals + " interval");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java can only kill a process there.")
    void fitKeepsTheSameIntervalsInAllItsOutputs() throws Exception {
        Spectrogram spectra = FitsExample.of(1000).spectra().all();
        SpectraCsv csv = new SpectraCsv(spectra, true);
        Path table = Files.writeString(
                folder.resolve("psd.csv"),
                spectra.slices().stream().map(csv::lines).collect(Collectors.joining("", csv.header(), "")));
        Path wave = Files.writeString(folder.resolve("wave.csv"), EARLIER);
        Path older = Files.writeString(folder.resolve("wave.incomplete.csv"), EARLIER);
        Call call = terminated(
                () -> Files.readString(folder.resolve("stdout")).contains("T03:00:00Z"),
                "fit",
                table,
                "--save-wave",
                wave,
                "--save-profile",
                folder.resolve("day.schumann"));
        assertThat(wave).hasContent(EARLIER);
        assertThat(older).hasContent(EARLIER);
        assertThat(folder.resolve("day.schumann")).doesNotExist();
        Path partial = folder.resolve("wave.incomplete-2.csv");
        Path study = folder.resolve("day.incomplete.schumann");
        assertThat(call.err()).contains("on standard output", "in " + partial, "in " + study);
        int intervals = intervalsOf(Files.readString(partial), 3);
        assertThat(call.out()).endsWith("# INCOMPLETE: interrupted after " + intervals + " intervals,,,,,,\n");
        FitsOverTime fits = FitsOverTime.toContinue(StudyJson.read(study));
        assertThat(fits.fits()).hasSize(intervals);
        assertThat(fits.count()).isEqualTo(1000);
    }

    @Test
    void anIntervalThatLacksAChannelIsLeftOut() {
        assertThatThrownBy(() -> outputs.stream("time,channel\n", null, rows -> {
                    rows.addPart(Instant.EPOCH, "0,NS\n");
                    rows.addPart(Instant.EPOCH, "0,EW\n");
                    rows.addPart(Instant.ofEpochSecond(1), "1,NS\n");
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(printed.toString())
                .isEqualTo("time,channel\n0,NS\n0,EW\n# INCOMPLETE: interrupted after 1 interval,\n");
    }

    @Test
    void tracksKeepWhatWasHandedOver() throws IOException {
        BaseCommand command = new TrackCommand();
        command.setOutputs(outputs);
        Path out = folder.resolve("tracks.csv");
        assertThatThrownBy(() -> command.writeTracks(
                        finished -> {
                            finished.accept(new Tracks(Tracks.empty(Instant.EPOCH, "NS", 3, "No power.")));
                            throw new CancellationException();
                        },
                        TracksCsv::table,
                        out.toString()))
                .isInstanceOf(CancellationException.class);
        assertThat(out).doesNotExist();
        assertThat(intervalsOf(Files.readString(folder.resolve("tracks.incomplete.csv")), 3))
                .isOne();
    }

    @Test
    void withNothingFinishedNoFileIsMadeOrChanged() throws IOException {
        Path out = Files.writeString(folder.resolve("day.csv"), EARLIER);
        assertThatThrownBy(() -> outputs.stream("time\n", out.toString(), rows -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(interruption.stop()).contains("nothing was written");
        assertThatThrownBy(() -> outputs.write(new CsvWriter("late"), out.toString()))
                .isInstanceOf(CancellationException.class);
        assertThat(out).hasContent(EARLIER);
        assertThat(folder.toFile().list()).containsExactly("day.csv");
    }
}
