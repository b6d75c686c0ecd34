package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.cli.Call;

/** The field turns anticlockwise at 8 Hz, seen from above: it points east, and a quarter of a period later north. */
class PolarisationTest {

    private static final Instant START = Instant.parse("2025-03-01T12:00:00Z");

    @TempDir
    Path folder;

    private static double north(double t) {
        return 3000 * Math.sin(2 * Math.PI * 8 * t);
    }

    private static double east(double t) {
        return 3000 * Math.cos(2 * Math.PI * 8 * t);
    }

    /** Writes a file at 100 Hz, with its start in an info file. */
    private Path file(String name, double from, double seconds, DoubleUnaryOperator field) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(2 * (int) Math.round(100 * seconds)).order(ByteOrder.LITTLE_ENDIAN);
        for (int j = 0; bytes.hasRemaining(); j++) {
            bytes.putShort((short) Math.round(field.applyAsDouble(from + j / 100.0)));
        }
        Files.writeString(
                folder.resolve(name + "_info.txt"),
                "sampling period (usec): 10000\n1st sample timestamp: "
                        + DateTimeFormatter.ofPattern("dd-MM-uuuu HH:mm:ss.SSS", Locale.ROOT)
                                .withZone(ZoneOffset.UTC)
                                .format(START.plusMillis(Math.round(1000 * from)))
                        + " UTC\n");
        return Files.write(folder.resolve(name), bytes.array());
    }

    private static Call run(List<Path> ns, List<Path> ew, String... more) {
        return Call.of(Stream.of(
                        List.of("polarisation", "--ns"),
                        ns,
                        List.of("--ew"),
                        ew,
                        List.of("--samples", "int16le", "--interval-min", "1", "--band", "8:8.01"),
                        List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    private Call run(DoubleUnaryOperator ns, DoubleUnaryOperator ew, String... more) throws IOException {
        return run(List.of(file("ns", 0, 60, ns)), List.of(file("ew", 0, 60, ew)), more);
    }

    @Test
    void anAnticlockwiseFieldIsNegativeUntilACoilIsReversed() throws IOException {
        Call call = run(PolarisationTest::north, PolarisationTest::east);

        assertThat(call.header())
                .isEqualTo("time_utc,frequency_hz,ns,ew,cross_re,cross_im,coherence,bearing_deg,circularity,segments");
        assertThat(call.out().lines().skip(1))
                .singleElement()
                .asString()
                .startsWith("2025-03-01T12:00:00Z,8,")
                .endsWith(",11");
        assertThat(call.column("circularity")[0]).isCloseTo(-1, within(1e-6));
        assertThat(call.column("coherence")[0]).isCloseTo(1, within(1e-6));
        assertThat(call.err())
                .contains("changes the sign", "phase responses", "--reverse", "gains as equal")
                .doesNotContain("Warning");
        assertThat(run(PolarisationTest::north, PolarisationTest::east, "--reverse", "ew")
                        .column("cross_im")[0])
                .isEqualTo(-call.column("cross_im")[0]);
        run(PolarisationTest::north, PolarisationTest::east, "--reverse", "both")
                .assertRefused("NS or EW");
    }

    @Test
    void theBearingIsAcrossTheFieldAndFollowsTheGains() throws IOException {
        // A field along the north-east belongs to waves along the south-east.
        assertThat(run(PolarisationTest::north, PolarisationTest::north).column("bearing_deg")[0])
                .isCloseTo(135, within(1e-4));
        assertThat(run(PolarisationTest::north, PolarisationTest::north, "--reverse", "NS")
                        .column("bearing_deg")[0])
                .isCloseTo(45, within(1e-4));

        Path table = Files.writeString(folder.resolve("coil.csv"), "frequency_hz,pt_per_count\n4,4\n16,1\n");
        Call call = run(
                PolarisationTest::north, PolarisationTest::north, "--gain", "NS=0.5", "--calibration", "EW=" + table);
        assertThat(call.column("cross_re")[0] / call.column("ns")[0]).isCloseTo(4, within(1e-6));
        assertThat(call.column("bearing_deg")[0]).isCloseTo(90 + Math.toDegrees(Math.atan(4)), within(1e-4));
        run(PolarisationTest::north, PolarisationTest::north, "--gain", "NS=0.5")
                .assertRefused("in one unit");
    }

    @Test
    void aSegmentThatEitherCoilLosesIsLeftOutOfBoth() throws IOException {
        // Each coil is disturbed just where the other is clipped.
        Call call = run(
                t -> t == 12 ? 32767 : t == 42 ? 30_000 : north(t), t -> t == 42 ? 32767 : t == 12 ? 30_000 : east(t));
        Call clean = run(PolarisationTest::north, PolarisationTest::east);

        assertThat(call.column("segments")).containsExactly(7);
        for (String column : List.of("ns", "ew", "cross_im")) {
            assertThat(call.column(column)[0] / clean.column(column)[0]).isCloseTo(1, within(1e-6));
        }
        assertThat(call.err()).contains("11 segments of both coils: 4 clipped");
        Call burst = run(PolarisationTest::north, t -> (t > 21 && t < 24 ? 10 : 1) * east(t), "--transient-ratio", "4");
        assertThat(burst.column("segments")).containsExactly(9);
        assertThat(burst.column("circularity")[0]).isCloseTo(-1, within(1e-6));
    }

    @Test
    void coilsThatStartApartArePairedByTimeEvenBetweenSamples() throws IOException {
        Call call = run(
                List.of(file("ns", 0, 120, PolarisationTest::north)),
                List.of(file("ew", 20.034, 100, PolarisationTest::east)));

        assertThat(call.column("circularity")).containsExactly(new double[] {-1, -1}, within(1e-5));
        assertThat(call.column("segments")).containsExactly(6, 11);
        assertThat(call.err())
                .contains("Warning: The samples of NS and EW start up to 20.034 s apart", "20.03 s in which only NS");
    }

    @Test
    void filesArePairedByTheirOwnStartsAndNotByTheCountThroughJoinedOnes() throws IOException {
        // The second files begin 0.53 s late. That of NS is joined to the first, which EW lacks.
        List<Path> ns =
                List.of(file("ns1", 0, 60, PolarisationTest::north), file("ns2", 60.53, 60, PolarisationTest::north));

        Call call = run(ns, List.of(file("ew2", 60.53, 60, PolarisationTest::east)));

        assertThat(call.column("circularity")).containsExactly(new double[] {-1}, within(1e-6));
        assertThat(call.err()).contains("60 s in which only NS").doesNotContain("apart");
    }

    @Test
    void segmentsRunOnThroughFilesThatBothCoilsJoin() throws IOException {
        Call call = run(
                List.of(file("ns1", 0, 32, PolarisationTest::north), file("ns2", 31.75, 28, PolarisationTest::north)),
                List.of(file("ew1", 0, 32, PolarisationTest::east), file("ew2", 31.75, 28, PolarisationTest::east)));

        assertThat(call.column("segments")).containsExactly(11);
        assertThat(call.column("circularity")[0]).isCloseTo(-1, within(1e-6));
        assertThat(call.err()).doesNotContain("Warning");
    }

    @Test
    void itSaysWhatIsMissingOrAssumed() throws IOException {
        Path ns = file("ns", 0, 60, PolarisationTest::north);
        Path ew = file("ew", 100, 60, PolarisationTest::east);
        Call.of("polarisation", "--ns", ns, "--samples", "int16le")
                .assertRefused("EW is missing", "only the channel NS", "--ew");
        run(List.of(ns), List.of(ew)).assertRefused("no segment of 10 s in common");

        Files.delete(folder.resolve("ns_info.txt"));
        Files.delete(folder.resolve("ew_info.txt"));
        assertThat(run(List.of(ns), List.of(ew), "--sample-rate", "100").err())
                .contains("Warning: NS and EW lie in separate files that state no start");
    }

    @Test
    void aDeadCoilGivesAWarningAndNoDerivedValues() throws IOException {
        for (double stuck : new double[] {0, 37}) {
            Call call = run(PolarisationTest::north, t -> stuck);

            assertThat(call.err()).contains("Warning: The coil EW has no signal in 1 interval");
            assertThat(call.out()).endsWith(",,,,11\n");
            assertThat(call.column("ns")[0]).isPositive();
        }
    }

    @Test
    void anIntervalOfFewSegmentsKeepsItsNumbersWithAWarning() throws IOException {
        Call call = run(
                List.of(file("ns", 0, 70, PolarisationTest::north)),
                List.of(file("ew", 0, 70, PolarisationTest::east)));

        assertThat(call.column("segments")).containsExactly(11, 1);
        assertThat(call.column("coherence")[1]).isCloseTo(1, within(1e-6));
        assertThat(call.err())
                .contains("Warning: There are fewer than 8 segments in 1 interval, at 2025-03-01T12:01:00Z");
    }

    @Test
    void theHelpGivesTheConventions() {
        assertThat(Call.of("polarisation", "--help").out().replaceAll("\\s+", " "))
                .contains("anticlockwise", "line of travel", "squared");
    }
}
