package org.schumannlab.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.schumannlab.Progress;
import org.schumannlab.daynight.Sun;
import org.schumannlab.fit.CoilSpectra;
import org.schumannlab.fit.NoisySpectra;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.recording.ShapedNoise;

/**
 * A station's day: two coils at 256 Hz in hourly int16 files, with an info file beside each and a calibration table for each coil.
 * The field is seeded noise with the spectra of the day-night cavity, under uniform lightning and the tropical storms with their
 * daily cycle. A local background is added, and a broad line at 15 Hz. EW also has a comb of lines 1.414 Hz apart.
 */
final class SyntheticDay {
    private static final Instant START = Instant.parse("2025-03-20T00:00:00Z");
    private static final int HOURS = 24;
    private static final double RATE_HZ = 256;
    private static final int FILE_SAMPLES = (int) (3600 * RATE_HZ);
    private static final double COMB_HZ = 1.414;
    private static final List<Component> COILS = List.of(Component.B_NS, Component.B_EW);
    private static final List<String> CHANNELS = List.of("NS", "EW");
    private static final Lightning LIGHTNING = new Lightning(
            5e4, 200, 0, Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE).withStation(new Place(37, -3)));

    private SyntheticDay() {}

    /** Writes those of the first hours that the folder lacks, and returns the arguments that name them for a command. */
    static List<String> write(Path folder, int hours) throws IOException {
        Files.createDirectories(folder);
        List<String> arguments = new ArrayList<>(List.of("--samples", "int16le", "--band", "6:25"));
        for (int coil = 0; coil < COILS.size(); coil++) {
            arguments.add("--calibration");
            arguments.add(CHANNELS.get(coil) + "=" + writeCalibration(folder, coil));
            arguments.add(coil == 0 ? "--ns" : "--ew");
            ShapedNoise noise = noise(coil);
            for (int hour = 0; hour < hours; hour++) {
                Path file = folder.resolve("station_sensor_" + coil + "_" + format("yyMMddHHmm", hour));
                if (!Files.exists(file) || Files.size(file) != 2L * FILE_SAMPLES) {
                    writeHour(file, hour, counts(noise, coil, hour));
                }
                arguments.add(file.toString());
            }
        }
        return arguments;
    }

    private static ShapedNoise noise(int coil) {
        return new ShapedNoise(RATE_HZ, 3600, HOURS, hour -> densityInCounts(coil, hour), 1 + coil);
    }

    /** The one-sided density. That of the lightning is constant outside 4 to 48 Hz. */
    private static DoubleUnaryOperator densityInCounts(int coil, int hour) {
        Instant time = START.plus(Duration.ofHours(hour));
        double[] band = CoilSpectra.HZ;
        Spectrum spectrum = CoilSpectra.DAY_AND_NIGHT.spectrum(
                band, Sun.at(time), LIGHTNING.at(time), Integration.STANDARD, Progress.NONE);
        PolynomialSplineFunction spline = new SplineInterpolator().interpolate(band, spectrum.power(COILS.get(coil)));
        return hz -> {
            double natural = 2 * spline.value(Math.min(band[band.length - 1], Math.max(band[0], hz)));
            double local = 0.01 + 0.2 / Math.max(1, hz) + NoisySpectra.line(hz, 15, 0.15, 0.1);
            return (natural + local) / Math.pow(picoteslaPerCount(coil, hz), 2);
        };
    }

    private static double[] counts(ShapedNoise noise, int coil, int hour) {
        long first = (long) hour * FILE_SAMPLES;
        double[] counts = new double[FILE_SAMPLES];
        noise.read(first, counts, 0, counts.length);
        for (int tooth = 1; COILS.get(coil) == Component.B_EW && tooth * COMB_HZ < 26; tooth++) {
            double hz = tooth * COMB_HZ;
            double amplitude = 0.25 / picoteslaPerCount(coil, hz);
            for (int i = 0; i < counts.length; i++) {
                counts[i] += amplitude * Math.sin(2 * Math.PI * (hz * (first + i) / RATE_HZ % 1) + hz * hz);
            }
        }
        return counts;
    }

    /** A coil's voltage grows in proportion to the frequency, until a filter takes over above 30 Hz. */
    private static double picoteslaPerCount(int coil, double hz) {
        return (0.06 + 0.005 * coil) / Math.max(1, hz) * Math.hypot(1, Math.pow(hz / 30, 3));
    }

    private static Path writeCalibration(Path folder, int coil) throws IOException {
        return Files.writeString(
                folder.resolve("calibration-" + CHANNELS.get(coil) + ".csv"),
                IntStream.rangeClosed(6 * 32, 25 * 32)
                        .mapToObj(i -> i / 32.0 + "," + picoteslaPerCount(coil, i / 32.0) + "\n")
                        .collect(Collectors.joining("", "frequency_hz,pt_per_count\n", "")));
    }

    private static void writeHour(Path file, int hour, double[] counts) throws IOException {
        Files.write(
                file.resolveSibling(file.getFileName() + "_info.txt"),
                List.of(
                        "file name: " + file.getFileName(),
                        "sampling period (usec): " + 1e6 / RATE_HZ,
                        "1st sample timestamp: " + format("dd-MM-yyyy HH:mm:ss.SSS", hour) + " UTC",
                        "number of samples: " + counts.length));
        ByteBuffer bytes = ByteBuffer.allocate(2 * counts.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double count : counts) {
            bytes.putShort((short) Math.round(count));
        }
        Files.write(file, bytes.array());
    }

    private static String format(String pattern, int hour) {
        return DateTimeFormatter.ofPattern(pattern).withZone(ZoneOffset.UTC).format(START.plus(Duration.ofHours(hour)));
    }
}
