package org.schumannlab.fit;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.recording.ShapedNoise;

/**
 * Writes an hour of two coils as a station's logger does: half an hour and a coil a file, in little-endian int16, with an
 * info file beside each and one calibration table. The field is seeded noise with the spectra of the daytime cavity under
 * uniform lightning and the tropical storms. The faults are those of real stations:
 *
 * <ul>
 *   <li>EW has a comb of lines 1.414 Hz apart, and both coils have a broad line at 15 Hz.
 *   <li>NS is clipped for one second, in its third interval.
 *   <li>The logger stands still for twenty minutes between the files.
 * </ul>
 */
final class SyntheticStation {
    static final Cavity CAVITY = new Cavity(Reference.profile("earth-day"));
    static final double RATE_HZ = 64;
    static final double COMB_HZ = 1.414;
    static final double LINE_HZ = 15;
    static final List<Component> COILS = List.of(Component.B_NS, Component.B_EW);

    private static final Spectrum SPECTRUM = Integration.STANDARD.spectrum(
            CAVITY.modes(CoilSpectra.HZ, Progress.NONE),
            new Lightning(5e5, 200, 0, Synthetic.tropics(new Place(37, -3)).sources()),
            Progress.NONE);
    private static final int FILE_SAMPLES = (int) (1800 * RATE_HZ);
    private static final int CLIPPED_FROM = (int) (1502 * RATE_HZ);
    private static final List<String> STARTS = List.of("04:00", "04:50");

    private SyntheticStation() {}

    /** The true one-sided density of a coil without interference, in pT²/Hz. It is constant below 4 Hz. */
    static DoubleUnaryOperator density(Component coil) {
        PolynomialSplineFunction spline = new SplineInterpolator().interpolate(CoilSpectra.HZ, SPECTRUM.power(coil));
        return hz -> 2 * spline.value(Math.max(CoilSpectra.HZ[0], hz));
    }

    /** Writes the files, and returns the arguments that name them for a command. */
    static List<Object> write(Path folder, long seed) throws IOException {
        List<Object> arguments = new ArrayList<>();
        for (int sensor = 0; sensor < COILS.size(); sensor++) {
            arguments.add(sensor == 0 ? "--ns" : "--ew");
            for (int part = 0; part < STARTS.size(); part++) {
                double[] counts = counts(COILS.get(sensor), seed + 2L * sensor + part);
                if (sensor == 0 && part == 0) {
                    Arrays.fill(counts, CLIPPED_FROM, CLIPPED_FROM + (int) RATE_HZ, Short.MAX_VALUE);
                }
                arguments.add(writeFile(folder, sensor, STARTS.get(part), counts));
            }
        }
        arguments.add("--calibration");
        arguments.add(Files.writeString(
                folder.resolve("calibration.csv"),
                IntStream.rangeClosed(5, 30)
                        .mapToObj(hz -> hz + "," + picoteslaPerCount(hz) + "\n")
                        .collect(Collectors.joining("", "frequency_hz,pt_per_count\n", ""))));
        return List.copyOf(arguments);
    }

    /** A coil's voltage grows in proportion to the frequency. */
    private static double picoteslaPerCount(double hz) {
        return 0.1 / Math.max(1, hz);
    }

    private static double[] counts(Component coil, long seed) {
        DoubleUnaryOperator natural = density(coil);
        double level = natural.applyAsDouble(14);
        DoubleUnaryOperator density = hz -> (natural.applyAsDouble(hz) + NoisySpectra.line(hz, LINE_HZ, 0.2, 3 * level))
                / Math.pow(picoteslaPerCount(hz), 2);
        double[] counts = new double[FILE_SAMPLES];
        new ShapedNoise(RATE_HZ, FILE_SAMPLES / RATE_HZ, 1, step -> density, seed).read(0, counts, 0, counts.length);
        for (int tooth = 1; coil == Component.B_EW && tooth * COMB_HZ < RATE_HZ / 2; tooth++) {
            double hz = tooth * COMB_HZ;
            double amplitude = Math.sqrt(natural.applyAsDouble(hz)) / picoteslaPerCount(hz);
            Arrays.setAll(counts, i -> counts[i] + amplitude * Math.sin(2 * Math.PI * hz * i / RATE_HZ + hz * hz));
        }
        return counts;
    }

    private static Path writeFile(Path folder, int sensor, String start, double[] counts) throws IOException {
        String name = "station_sensor_" + sensor + "_250301" + start.replace(":", "");
        ByteBuffer bytes = ByteBuffer.allocate(2 * counts.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(counts).forEach(count -> bytes.putShort((short) Math.round(count)));
        Files.write(
                folder.resolve(name + "_info.txt"),
                List.of(
                        "file name: " + name,
                        "sampling period (usec): " + 1e6 / RATE_HZ,
                        "1st sample timestamp: 01-03-2025 " + start + ":00.000 UTC",
                        "number of samples: " + counts.length));
        return Files.write(folder.resolve(name), bytes.array());
    }
}
