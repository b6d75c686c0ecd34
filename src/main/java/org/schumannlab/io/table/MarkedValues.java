package org.schumannlab.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.Table;
import org.schumannlab.recording.FillValues;

/** Finds the numbers that stand for "no value" in a column of a profile or a spectrum. */
@Internal
public final class MarkedValues {
    private MarkedValues() {}

    /** The cells with NaN in place of each mark: a number that a remark declares, or one like 9999 that stands out. */
    public static double[] removed(Table table, int column, double[] cells, List<String> notes) {
        return removed(table, table.describe(column), cells, notes);
    }

    /** Removes the marks from cells that are not one column. A note names their place with the given words. */
    public static double[] removed(Table table, String place, double[] cells, List<String> notes) {
        List<Double> declared = table.remarks().missingMarks();
        double[] kept = cells.clone();
        double before = Double.NaN;
        for (int row = 0, end; row < cells.length; row = end) {
            double value = cells[row];
            end = row + 1;
            while (end < cells.length && cells[end] == value) {
                end++;
            }
            double after = end < cells.length ? cells[end] : Double.NaN;
            if (declared.contains(value) || standsOut(value, before, after)) {
                Arrays.fill(kept, row, end, Double.NaN);
            } else {
                before = value;
            }
        }
        IntStream.range(0, cells.length)
                .filter(row -> Double.isNaN(kept[row]) && !Double.isNaN(cells[row]))
                .mapToDouble(row -> cells[row])
                .distinct()
                .forEach(mark -> notes.add(note(mark, " in " + place)));
        return kept;
    }

    /** The note on a mark, with any words that tell its place. */
    public static String note(double mark, String place) {
        return "The number " + Numbers.rounded(mark, 10) + place + " is read as the mark of a missing value.";
    }

    private static boolean standsOut(double value, double before, double after) {
        double size = Math.abs(value);
        return size >= FillValues.LEAST_MARK
                && !(FillValues.LEAST_JUMP * Math.abs(before) > size)
                && !(FillValues.LEAST_JUMP * Math.abs(after) > size)
                && FillValues.isUsualMark(size);
    }
}
