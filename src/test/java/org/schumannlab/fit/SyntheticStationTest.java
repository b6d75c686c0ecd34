package org.schumannlab.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cli.Call;

/** The commands from raw files to the wave, against the truth of a {@link SyntheticStation}. */
class SyntheticStationTest {
    private static final List<String> CHANNELS = List.of("NS", "EW");
    private static final List<String> TIMES = Stream.of("04:00", "04:10", "04:20", "04:50", "05:00", "05:10")
            .map(time -> "2025-03-01T" + time + ":00Z")
            .toList();

    @TempDir
    static Path folder;

    private static List<Object> files;
    private static List<Map<String, String>> spectra;

    /** A table of the two coils' mean spectra over the hour. */
    private static Path hour;

    @BeforeAll
    static void record() throws IOException {
        files = SyntheticStation.write(folder, 1);
        spectra = rows(onFiles("psd"));
        Map<Double, Double> ns = meanSpectrum("NS");
        Map<Double, Double> ew = meanSpectrum("EW");
        hour = Files.writeString(
                folder.resolve("hour.csv"),
                ns.keySet().stream()
                        .map(hz -> hz + "," + ns.get(hz) + "," + ew.get(hz) + "\n")
                        .collect(Collectors.joining("", "frequency_hz,NS,EW\n", "")));
    }

    private static Call onFiles(Object... command) {
        return Call.of(Stream.concat(Arrays.stream(command), files.stream()).toArray());
    }

    private static List<Map<String, String>> rows(Call call) {
        assertThat(call.code()).as(call.err()).isZero();
        return rows(call.out());
    }

    private static List<Map<String, String>> rows(String table) {
        List<String[]> lines = table.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",", -1))
                .toList();
        String[] names = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> names[i], i -> cells[i])))
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        assertThat(row).containsKey(column);
        return Double.parseDouble(row.get(column));
    }

    private static Map<Double, Double> meanSpectrum(String channel) {
        return spectra.stream()
                .filter(row -> row.get("channel").equals(channel))
                .collect(Collectors.groupingBy(
                        row -> number(row, "frequency_hz"),
                        TreeMap::new,
                        Collectors.averagingDouble(row -> number(row, "power"))));
    }

    private static DoubleUnaryOperator density(String channel) {
        return SyntheticStation.density(SyntheticStation.COILS.get(CHANNELS.indexOf(channel)));
    }

    /** The Lorentzians of the spectrum with no noise and no interference. */
    private static List<Peaks.Peak> truePeaks(String channel) {
        double[] hz = IntStream.rangeClosed(64, 237).mapToDouble(i -> i / 10.0).toArray();
        return Peaks.of(
                        Synthetic.sample(
                                hz, Arrays.stream(hz).map(density(channel)).toArray()),
                        3,
                        Cavity.EARTH_RADIUS_KM)
                .peaks();
    }

    @Test
    void theGapHasNoSpectraAndTheClippedSegmentsAreLeftOut() {
        assertThat(spectra.stream().map(row -> row.get("time_utc")).distinct()).containsExactlyElementsOf(TIMES);
        // Ten minutes hold 119 segments, and the clipped second lies in two of them.
        assertThat(spectra.stream()
                        .filter(row -> number(row, "segments") != 119)
                        .map(row -> row.get("time_utc") + " " + row.get("channel") + " " + row.get("segments"))
                        .distinct())
                .containsExactly(TIMES.get(2) + " NS 117");
    }

    /** A row of the hour has 3.8% of noise. The mean of about a hundred rows, half of them independent, has 0.5%. */
    @ParameterizedTest
    @ValueSource(strings = {"NS", "EW"})
    void theCalibratedSpectrumIsTheTrueOneBetweenTheLines(String channel) {
        DoubleUnaryOperator density = density(channel);
        double[] ratios = meanSpectrum(channel).entrySet().stream()
                .filter(row -> Math.abs(row.getKey() - SyntheticStation.LINE_HZ) > 1
                        && Math.abs(Math.IEEEremainder(row.getKey(), SyntheticStation.COMB_HZ)) > 0.3)
                .mapToDouble(row -> row.getValue() / density.applyAsDouble(row.getKey()))
                .toArray();
        assertThat(Arrays.stream(ratios).boxed())
                .hasSizeGreaterThan(100)
                .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(4 * 0.038)));
        assertThat(Arrays.stream(ratios).average().orElseThrow()).isCloseTo(1, within(3 * 0.005));
    }

    @Test
    void theTracksHoldTheTruePeaksWithinTheirErrors() {
        List<Map<String, String>> points = rows(onFiles("track"));
        assertThat(points)
                .hasSize(TIMES.size() * 2 * 3)
                .allMatch(point -> point.get("status").equals("ok"));
        Map<String, List<Peaks.Peak>> truths = Map.of("NS", truePeaks("NS"), "EW", truePeaks("EW"));
        assertThat(points).allSatisfy(point -> {
            Peaks.Peak truth = truths.get(point.get("channel")).get((int) number(point, "mode") - 1);
            assertThat(number(point, "frequency_sd_hz")).isLessThan(0.3);
            assertThat(number(point, "frequency_hz"))
                    .isCloseTo(truth.frequencyHz().value(), within(4 * number(point, "frequency_sd_hz")));
            assertThat(number(point, "q")).isCloseTo(truth.q().value(), within(4 * number(point, "q_sd")));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"NS", "EW"})
    void thePeaksOfTheHourAreTheTrueOnes(String channel) {
        List<Map<String, String>> found = rows(Call.of("peaks", hour, "--column", channel));
        for (Peaks.Peak truth : truePeaks(channel)) {
            assertThat(number(found.get(truth.mode() - 1), "frequency_hz"))
                    .isCloseTo(truth.frequencyHz().value(), withinPercentage(1));
        }
    }

    @Test
    void theJointFitOfTheHourMasksTheLinesAndGivesTheTrueWave() throws IOException {
        Path wave = folder.resolve("hour-wave.csv");
        Call call = Call.of("fit", hour, "--column", "NS", "--column", "EW", "--save-wave", wave);
        assertThat(call.err()).contains("Converged", "the channels agree");
        assertThat(rows(call))
                .filteredOn(SyntheticStationTest::isOnALine)
                .hasSizeGreaterThan(25)
                .allMatch(row -> number(row, "used") == 0);
        assertThat(rows(call))
                .filteredOn(row -> row.get("channel").equals("NS")
                        && Math.abs(number(row, "frequency_hz") - SyntheticStation.LINE_HZ) > 1)
                .allMatch(row -> number(row, "used") == 1);
        assertTrueWaves(wave, 1);
    }

    @Test
    void theFitOfEachIntervalGivesTheTrueWave() throws IOException {
        Path wave = folder.resolve("interval-waves.csv");
        Call call = onFiles("fit", "--save-wave", wave);
        assertThat(rows(call))
                .filteredOn(SyntheticStationTest::isOnALine)
                .isNotEmpty()
                .allMatch(row -> number(row, "used") == 0);
        assertTrueWaves(wave, TIMES.size());
    }

    private static boolean isOnALine(Map<String, String> row) {
        double hz = number(row, "frequency_hz");
        return Math.abs(hz - SyntheticStation.LINE_HZ) < 0.35
                || (row.get("channel").equals("EW")
                        && Math.abs(Math.IEEEremainder(hz, SyntheticStation.COMB_HZ)) < 0.07);
    }

    /** The cavity is uniform, so the statistical errors alone must cover the truth. */
    private static void assertTrueWaves(Path table, int fits) throws IOException {
        assertThat(rows(Files.readString(table))).hasSize(3 * fits).allSatisfy(row -> {
            Complex nu =
                    SyntheticStation.CAVITY.mode(number(row, "frequency_hz")).nu();
            assertThat(number(row, "nu_re"))
                    .isCloseTo(nu.getReal(), within(4 * number(row, "nu_re_sd")))
                    .isCloseTo(nu.getReal(), withinPercentage(3));
            assertThat(number(row, "nu_im")).isCloseTo(nu.getImaginary(), within(4 * number(row, "nu_im_sd")));
        });
    }
}
