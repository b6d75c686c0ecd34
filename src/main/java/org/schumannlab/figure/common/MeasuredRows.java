package org.schumannlab.figure.common;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Sample;

/** A measurement's rows as series. */
public final class MeasuredRows {
    private MeasuredRows() {}

    /** The used rows, and the masked ones, which have no say in the axes' ranges. */
    public static Series[] of(Sample sample, String suffix, double factor) {
        Measurement measurement = sample.measurement();
        double[] hz = measurement.frequenciesHz();
        double[] powers = Curves.scaled(measurement.powers(), factor);
        int[] left = IntStream.range(0, hz.length)
                .filter(row -> measurement.isValid(row) && sample.use(row) != Sample.Use.USED)
                .toArray();
        Series used = Series.of(measurement.name() + suffix, sample.used(hz), sample.used(powers), Styles.MEASURED)
                .withKey("measured/" + measurement.name());
        return left.length == 0
                ? new Series[] {used}
                : new Series[] {
                    Series.of(
                                    "Left out",
                                    Arrays.stream(left)
                                            .mapToDouble(row -> hz[row])
                                            .toArray(),
                                    Arrays.stream(left)
                                            .mapToDouble(row -> powers[row])
                                            .toArray(),
                                    Styles.LEFT_OUT)
                            .withoutRanging(),
                    used
                };
    }

    /** How a legend says that a curve was scaled. */
    public static String times(double factor) {
        String number = NumberText.number(factor, 3);
        return number.equals("1") ? "" : " × " + number;
    }
}
