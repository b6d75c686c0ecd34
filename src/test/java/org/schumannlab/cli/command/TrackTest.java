package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.cli.Call;

class TrackTest {
    private static final double[] MODES_HZ = {7.8, 14.1, 20.3};
    private static final List<String> FLAGS =
            List.of("--sample-rate 128 --samples float32le --channels NS --start 2025-03-01T12:00Z".split(" ", -1));

    @TempDir
    Path folder;

    private static Call call(String command, List<?> first, Object... more) {
        return Call.of(Stream.of(List.of(command), first, List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    /** Half an hour of three damped oscillators that noise drives. The last ten minutes are missing samples. */
    private Path recording() throws IOException {
        int count = 128 * 1800;
        ByteBuffer bytes = ByteBuffer.allocate(4 * count).order(ByteOrder.LITTLE_ENDIAN);
        Random random = new Random(1);
        double[] re = new double[3];
        double[] im = new double[3];
        for (int j = 0; j < count; j++) {
            double sample = random.nextGaussian();
            for (int k = 0; k < 3; k++) {
                double angle = 2 * Math.PI * MODES_HZ[k] / 128;
                double decay = Math.exp(-angle / 12);
                double turned = decay * (re[k] * Math.cos(angle) - im[k] * Math.sin(angle));
                im[k] = decay * (re[k] * Math.sin(angle) + im[k] * Math.cos(angle)) + random.nextGaussian();
                re[k] = turned + random.nextGaussian();
                sample += re[k];
            }
            bytes.putFloat(j < 2 * count / 3 ? (float) sample : Float.NaN);
        }
        return Files.write(folder.resolve("coil.bin"), bytes.array());
    }

    @Test
    void theTableOfPsdGivesTheTracksOfItsRecording() throws IOException {
        Path file = recording();
        Call direct = call("track", FLAGS, file, "--step-hz", 0.03125);
        assertThat(direct.header())
                .isEqualTo("time_utc,channel,mode,frequency_hz,frequency_sd_hz,q,q_sd,level,level_sd,status");
        List<String> rows = direct.out().lines().skip(1).toList();
        assertThat(rows).hasSize(9).endsWith("2025-03-01T12:20:00Z,NS,3,,,,,,,The interval has no usable spectrum.");
        assertThat(direct.err()).contains("3 of 9 rows have no values");

        Path table = Files.writeString(
                folder.resolve("psd.csv"),
                call("psd", FLAGS, file, "--step-hz", 0.03125).out());
        List<String> again = Call.of("track", table).out().lines().skip(1).toList();
        assertThat(again.subList(6, 9)).isEqualTo(rows.subList(6, 9));
        for (int row = 0; row < 6; row++) {
            assertThat(number(rows.get(row), 3)).isCloseTo(MODES_HZ[row % 3], within(0.2));
            for (int column = 3; column < 9; column++) {
                assertThat(number(again.get(row), column) / number(rows.get(row), column))
                        .isCloseTo(1, within(1e-5));
            }
        }
    }

    @Test
    void shortSegmentsAreToldFromATableToo() throws IOException {
        Path file = recording();
        Path table = Files.writeString(
                folder.resolve("psd.csv"),
                call("psd", FLAGS, file, "--segment-s", 2, "--step-hz", 0.1).out());
        Call.of("track", table).assertRefused("Segments of 2 s widen");
        assertThat(call("track", FLAGS, file, "--segment-s", 5).err()).contains("lower the Q of mode 1 by about 4%");
    }

    @Test
    void shortIntervalsGetAWarning() throws IOException {
        Path file = recording();
        assertThat(call("track", FLAGS, file, "--interval-min", 1).err())
                .contains("mean Q too high", "channel NS (modes 1, 2, 3)");
        assertThat(call("track", FLAGS, file, "--interval-min", 5).err()).doesNotContain("mean Q too high");
    }

    @Test
    void peaksTakesOneSpectrumOfPsdAndPointsHereForSeveral() throws IOException {
        Path file = recording();
        Path several = Files.writeString(
                folder.resolve("several.csv"), call("psd", FLAGS, file).out());
        Call.of("peaks", several, "--column", "power").assertRefused("several spectra", "schumann track");
        Path one = Files.writeString(
                folder.resolve("one.csv"),
                call("psd", FLAGS, file, "--interval-min", 30).out());
        assertThat(Call.of("peaks", one).column("frequency_hz")).containsExactly(MODES_HZ, within(0.2));
    }

    private static double number(String row, int column) {
        return Double.parseDouble(row.split(",", -1)[column]);
    }

    @Test
    void theModelsSpectraGiveTheValuesOfTheModelsDay() throws IOException {
        Path storms = Files.writeString(
                folder.resolve("storms.csv"),
                "latitude_deg,longitude_deg,intensity_c2_km2_per_s,radius_km\n10,10,1e5,0\n0,-80,8e4,0\n0,110,6e4,0\n");
        List<Object> cavity = List.of("earth-mean", "--station", "47.6,16.7", "--sources", storms);
        Call day = call("diurnal", cavity, "--date", "2025-06-21", "--step-min", 1440);
        Path table = Files.writeString(
                folder.resolve("spectra.csv"),
                call("spectrum", cavity)
                        .out()
                        .replaceAll("(?m)^(?=\\d)", "2025-06-21T00:00Z,")
                        .replace("frequency_hz", "time_utc,frequency_hz"));
        Call track = Call.of("track", table);
        for (String column : List.of("frequency_hz", "q", "level")) {
            double[] measured = track.column(column);
            double[] model = day.column(column);
            // Weak peaks fail the further tests of a measured one, and are empty.
            int[] given = IntStream.range(0, 9)
                    .filter(row -> !Double.isNaN(measured[row]))
                    .toArray();
            assertThat(given).hasSizeGreaterThanOrEqualTo(5);
            for (int row : given) {
                assertThat(measured[row]).isCloseTo(model[row], within(1e-4));
            }
        }
    }

    @Test
    void badInputIsRefusedWithItsCause() throws IOException {
        Path file = recording();
        call("track", FLAGS, file, "--band", "6:25", "--modes", 4).assertRefused("3 of the 4 modes");
        call("track", FLAGS, file, "--band", "1:5").assertRefused("no mode");
        call("track", FLAGS, file, "--segment-s", 1).assertRefused("Segments of 1 s widen", "10 s or more");
        call("track", FLAGS, file, "--segment-s", 2, "--step-hz", 0.1).assertRefused("A finer step does not help");
        call("track", FLAGS, file, "--modes", 2.5).assertRefused("--modes");
        call("track", FLAGS, file, "--scale", "db").assertRefused("--scale is for a table");
        call("track", FLAGS, file, "--out", file).assertRefused("would replace");
        Path table = Files.writeString(folder.resolve("one.csv"), "frequency_hz,power\n6,1\n7,2\n8,3\n");
        Call.of("track", table).assertRefused("one.csv", "No column holds the spectra's times");
        Call.of("track", table, "--gain", 2).assertRefused("--gain is for a raw recording");
        Call.of("track", table, table).assertRefused("one such table");
    }
}
