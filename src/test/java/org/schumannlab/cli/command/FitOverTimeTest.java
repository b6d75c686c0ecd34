package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.Progress;
import org.schumannlab.cli.Call;
import org.schumannlab.fit.inversion.SourceDistances;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.report.SpectraCsv;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsExample;
import org.schumannlab.study.recording.FitsOverTime;

@Tag("slow")
class FitOverTimeTest {
    private static final String WAVE = "frequency_hz,nu_re,nu_re_sd,nu_re_total_sd,nu_im,nu_im_sd,nu_im_total_sd";
    private static final String HEIGHTS = errors("electric_height") + errors("magnetic_height");
    private static final String COILS = errors("mean_distance_NS") + errors("mean_distance_EW");
    private static final Spectrogram SPECTRA = FitsExample.of(4).spectra().all();

    @TempDir
    Path folder;

    private static String errors(String name) {
        return "," + name + "_km," + name + "_sd_km," + name + "_total_sd_km";
    }

    /** As the command psd writes it. */
    private Path list(int fromSlice, int toSlice) throws IOException {
        SpectraCsv table = new SpectraCsv(SPECTRA, true);
        return Files.writeString(
                folder.resolve("psd.csv"),
                SPECTRA.slices().subList(fromSlice, toSlice).stream()
                        .map(table::lines)
                        .collect(Collectors.joining("", table.header(), "")));
    }

    /** A column for each coil, in the given intervals. */
    private Path columns(boolean timed, int... intervals) throws IOException {
        StringBuilder text = new StringBuilder(timed ? "time_utc," : "").append("f_hz,ns_pt2_per_hz,ew_pt2_per_hz\n");
        double[] hz = SPECTRA.frequenciesHz();
        for (int i : intervals) {
            Spectrogram.Slice ns = SPECTRA.of("NS").get(i);
            IntStream.range(0, hz.length)
                    .forEach(row -> text.append(timed ? ns.time() + "," : "")
                            .append(hz[row] + "," + ns.power(row) + ","
                                    + SPECTRA.of("EW").get(i).power(row) + "\n"));
        }
        return Files.writeString(folder.resolve("coils.csv"), text);
    }

    private Path wave() {
        return folder.resolve("wave.csv");
    }

    private Call savedWave() throws IOException {
        return new Call(0, Files.readString(wave()), "");
    }

    private void assertTruthIn(int row) throws IOException {
        Call table = savedWave();
        Complex truth = FitsExample.TRUTH
                .modes(new double[] {table.column("frequency_hz")[row]}, Progress.NONE)
                .get(0)
                .nu();
        assertThat(table.column("nu_re")[row]).isCloseTo(truth.getReal(), within(3 * table.column("nu_re_sd")[row]));
        assertThat(table.column("nu_im")[row])
                .isCloseTo(truth.getImaginary(), within(3 * table.column("nu_im_sd")[row]));
        assertThat(table.column("nu_re_total_sd")[row]).isGreaterThan(table.column("nu_re_sd")[row]);
    }

    @Test
    void twoColumnsGiveAJointFitAndOneKeepsItsColumns() throws IOException {
        Path file = columns(false, 0);
        Call joint = Call.of("fit", file, "--column", "ns", "--column", "ew", "--save-wave", wave());
        assertThat(joint.header()).isEqualTo("frequency_hz,measured,model,used,channel");
        assertThat(joint.out()).contains(",NS\n", ",EW\n");
        assertThat(savedWave().header()).isEqualTo(WAVE + HEIGHTS + COILS);
        assertThat(savedWave().column("mean_distance_EW_km")[0])
                .isCloseTo(10_008, within(3 * savedWave().column("mean_distance_EW_sd_km")[0]));
        assertThat(savedWave().column("frequency_hz")).containsExactly(8, 14, 20);
        assertTruthIn(1);

        assertThat(Call.of("fit", columns(true, 0), "--column", "ew", "--save-wave", wave())
                        .header())
                .isEqualTo("frequency_hz,measured,model,used");
        assertThat(savedWave().header()).isEqualTo(WAVE + ",time_utc,status" + HEIGHTS + errors("mean_distance_EW"));
        assertTruthIn(1);
    }

    @Test
    void failedIntervalsAreEmptyWithTheirReasonsAndTheStudyKeepsAll() throws IOException {
        Path saved = folder.resolve("day.schumann");
        Call call = Call.of("fit", list(0, 8), "--fix", "slope", "--save-wave", wave(), "--save-profile", saved);
        assertThat(call.header()).isEqualTo("frequency_hz,measured,model,used,channel,time_utc,status");
        assertThat(call.err()).contains("No values in 2 of 4 intervals");
        List<String> rows = Files.readAllLines(wave());
        assertThat(rows).hasSize(13).startsWith(WAVE + ",time_utc,status" + HEIGHTS + COILS);
        assertThat(rows.get(4))
                .isEqualTo("8,,,,,,,2025-03-01T01:00:00Z,The interval has no usable spectrum." + ",".repeat(12));
        assertThat(rows.get(7)).startsWith("8,,,,,,,2025-03-01T02:00:00Z,").contains("does not match");
        assertThat(rows.get(10)).contains("2025-03-01T03:00:00Z,ok,");
        assertTruthIn(1);
        assertTruthIn(10);

        Study study = StudyJson.read(saved);
        FitsOverTime fits = study.recorded().fits();
        assertThat(fits.outOfDate(study)).isEmpty();
        assertThat(fits.fits().get(3).waves().get(0).nuRe().value())
                .isEqualTo(savedWave().column("nu_re")[9]);
        // Uniform lightning outside the excluded cap is a quarter of the circumference away, on average.
        for (SourceDistances distances : fits.fits().get(0).distances()) {
            assertThat(distances.meanKm().value())
                    .isCloseTo(10_008, within(3 * distances.meanKm().sd()));
            assertThat(distances.meanKm().sd()).isBetween(1.0, 1000.0);
        }
        assertThat(fits.fits().get(0).distances()).hasSize(2);
    }

    @Test
    void anIntervalDoesNotDependOnThoseBeforeIt() throws IOException {
        Call.of("fit", columns(true, 0, 3), "--column", "ew_pt2_per_hz", "--keep-lines", "--save-wave", wave())
                .header();
        List<String> second = Files.readAllLines(wave()).subList(4, 7);
        assertThat(Call.of("fit", list(6, 8), "--column", "ew", "--keep-lines", "--save-wave", wave())
                        .header())
                .isEqualTo("frequency_hz,measured,model,used,time_utc,status");
        assertThat(Files.readAllLines(wave()).subList(1, 4)).isEqualTo(second);
    }

    @Test
    void aRawRecordingTakesBothKindsOfStartAndWhiteNoiseGivesNoValues() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * 64 * 600);
        Random random = new Random(1);
        while (bytes.hasRemaining()) {
            bytes.putFloat((float) random.nextGaussian());
        }
        Path file = Files.write(folder.resolve("coil.bin"), bytes.array());
        Call call = Call.of(
                "fit",
                "--ns",
                file,
                "--samples",
                "float32be",
                "--sample-rate",
                64,
                "--start",
                "2025-03-01T12:00Z",
                "--start",
                "earth-day",
                "--band",
                "5:25",
                "--save-wave",
                wave());
        assertThat(call.code()).as(call.err()).isEqualTo(1);
        assertThat(call.err()).contains("starting from Earth, day", "No interval could be fitted");
        assertThat(Files.readAllLines(wave()).get(1)).startsWith("8,,,,,,,2025-03-01T12:00:00Z,");
    }

    @Test
    void whatCannotWorkIsRefusedWithItsCause() throws IOException {
        Path table = list(0, 8);
        Call.of("fit", table, "--save-profile", folder.resolve("p.csv")).assertRefused("one for each interval");
        Call.of("fit", table, "--segment-s", 5).assertRefused("--segment-s is for a raw recording");
        Call.of("fit", table, "--start", "2025-03-01T12:00Z").assertRefused("--start with a time");
        Call.of("fit", table, "--error-column", "x").assertRefused("--error-column is for a single spectrum");
        Call.of("fit", table, "--column", "E").assertRefused("no channel", "NS, EW");
        Call.of("fit", table, "--field", "e").assertRefused("--field is for one channel");
        Call.of("fit", table, "--save-wave", table).assertRefused("--save-wave would replace");
        Call.of("fit", table, "--save-wave", wave(), "--out", wave()).assertRefused("different files");
        Call.of("fit", table, table).assertRefused("Give one such table");
        Call.of("fit").assertRefused("DATA");
        Call.of("fit", columns(true, 0, 3), "--column", "ns", "--column", "3").assertRefused("Two of the chosen");
        Call.of("peaks", columns(false, 0), "--column", "ns", "--column", "ew").assertRefused("--column once");
    }

    @Test
    void aStudysBandAndMasksAreNamedUntilTheyAreGiven() {
        Path saved = folder.resolve("masked.schumann");
        Call first = Call.of("fit", "example", "--band", "6:30", "--mask", "14.73:15.27", "--save-profile", saved);
        assertThat(first.err()).doesNotContain("not taken");
        assertThat(Call.of("fit", "example", "--start", saved).err())
                .contains("not taken. To use them, add --band 6:30 --mask 14.73:15.27");
        Call again = Call.of("fit", "example", "--start", saved, "--band", "6:30", "--mask", "14.73:15.27");
        assertThat(again.err()).doesNotContain("not taken");
        assertThat(again.out()).isEqualTo(first.out());
    }

    @Test
    void aMismatchEmptiesTheWaveAndStandsInTheProfilesFile() throws IOException {
        Path profile = folder.resolve("profile.csv");
        Call call =
                Call.of("fit", columns(false, 2), "--column", "ns", "--save-wave", wave(), "--save-profile", profile);
        assertThat(call.err()).contains("--save-wave leaves ν empty", "does not match");
        assertThat(Files.readAllLines(wave()))
                .containsExactly(
                        WAVE + HEIGHTS + errors("mean_distance_NS"),
                        "8" + ",".repeat(15),
                        "14" + ",".repeat(15),
                        "20" + ",".repeat(15));
        assertThat(Files.readString(profile)).contains("Do not rely on this profile");
        assertThat(Call.of("resonances", profile).header()).contains("frequency_hz");
    }

    @Test
    void warningsAreListedByTimeAndSoAreTheRowsThatNoIntervalUsed() throws IOException {
        Path table = columns(true, 0, 3);
        Files.writeString(table, Files.readString(table).replaceAll("(?m)^(.*Z,24\\.6),[^,]*,", "$1,50,"));
        Call call = Call.of(
                "fit",
                table,
                "--column",
                "ns_pt2_per_hz",
                "--mask",
                "9.9:10.5",
                "--bound",
                "slope=0.3:1",
                "--save-wave",
                wave());
        assertThat(call.err())
                .contains("Warning: 2025-03-01T00:00:00Z: ", "Warning: 2025-03-01T03:00:00Z: ", "at its bound")
                .containsPattern("no interval of NS used: 10–10.4, 24\\.");
        assertThat(Files.readAllLines(wave()).subList(1, 7)).allMatch(row -> row.contains(",ok,"));
    }
}
