package org.schumannlab.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Checks that two versions did the same work, so that their times may be compared. The limits are wide, since a later version may
 * have corrected a result. The tests hold the accuracy.
 */
final class Agreement {
    /** The present version may lack this share of the values that the earlier one gave. */
    private static final double MOST_LOST = 0.05;

    private Agreement() {}

    /** The values of a column of a CSV table. An empty cell, as that of a failed fit, is NaN. */
    static double[] column(List<String> table, String name) {
        int index = List.of(table.get(0).split(",", -1)).indexOf(name);
        if (index < 0) {
            throw new IllegalStateException("The column " + name + " is not among " + table.get(0));
        }
        return table.stream()
                .skip(1)
                .map(row -> row.split(",", -1)[index])
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    /** Describes the relative differences, and throws if their median exceeds the limit or many values are missing. */
    static String check(double[] earlier, double[] present, double limit) {
        if (earlier.length != present.length || earlier.length == 0) {
            throw new IllegalStateException(
                    "The earlier version gave " + earlier.length + " values, and the present one " + present.length);
        }
        double[] differences = IntStream.range(0, earlier.length)
                .mapToDouble(i -> Math.abs(present[i] / earlier[i] - 1))
                .filter(difference -> !Double.isNaN(difference))
                .toArray();
        double median = new Median().evaluate(differences);
        String text = String.format(
                Locale.ROOT,
                "%d of %d values, median %.0e, largest %.0e",
                differences.length,
                earlier.length,
                median,
                Arrays.stream(differences).max().orElse(Double.NaN));
        long known =
                Arrays.stream(earlier).filter(value -> !Double.isNaN(value)).count();
        if (differences.length < (1 - MOST_LOST) * known || 2 * known < earlier.length || median > limit) {
            throw new IllegalStateException("The versions' results cannot be compared. Relative differences: " + text);
        }
        return text;
    }
}
