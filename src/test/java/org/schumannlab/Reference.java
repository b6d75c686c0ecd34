package org.schumannlab;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;

/** The tables of right answers, and the profiles that they name. */
public final class Reference {
    private Reference() {}

    /** One row of a table. */
    public record Row(Map<String, String> cells) {
        public double get(String column) {
            return Double.parseDouble(cells.get(column));
        }

        public Complex complex(String re, String im) {
            return new Complex(get(re), get(im));
        }

        public Profile profile() {
            return Reference.profile(cells.get("profile"));
        }
    }

    public static List<Row> rows(String name) {
        try (InputStream in = Reference.class.getResourceAsStream("/reference/" + name + ".csv")) {
            List<String[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(",", -1))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(line -> {
                        Map<String, String> cells = new LinkedHashMap<>();
                        for (int i = 0; i < line.length; i++) {
                            cells.put(lines.get(0)[i], line[i]);
                        }
                        return new Row(cells);
                    })
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Profile profile(String name) {
        return new Profile(rows("profiles/" + name).stream()
                .map(row -> new Knot(row.get("altitude_km"), row.get("lg_sigma_s_per_m")))
                .toList());
    }

    /** A profile from pairs of altitude and lg σ. */
    public static Profile knots(double... pairs) {
        return new Profile(IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Knot(pairs[2 * i], pairs[2 * i + 1]))
                .toList());
    }

    /** The relative error. */
    public static double error(Complex actual, Complex expected) {
        return actual.subtract(expected).abs() / expected.abs();
    }

    public static double error(double actual, double expected) {
        return Math.abs(actual / expected - 1);
    }

    /** 4 to 50 Hz in steps of 0.1 Hz. */
    public static double[] band() {
        return IntStream.rangeClosed(40, 500).mapToDouble(i -> i / 10.0).toArray();
    }
}
