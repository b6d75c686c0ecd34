package org.schumannlab.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.Numbers;

/** Finds the numbers that stand for "no value" in a column of a profile or a spectrum. */
final class MarkedValues {
    /** A mark that no remark declares is at least this large. */
    private static final double LEAST_MARK = 999;

    /** It is also this many times larger than the nearest values before and after it. */
    private static final double LEAST_JUMP = 5;

    private MarkedValues() {}

    /** The cells with NaN in place of each mark: a number that a remark declares, or one like 9999 that stands out. */
    static double[] removed(Table table, int column, double[] cells, List<String> notes) {
        return removed(table, table.describe(column), cells, notes);
    }

    /** The same for cells whose place a note names with these words. */
    static double[] removed(Table table, String place, double[] cells, List<String> notes) {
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
                .forEach(mark -> notes.add("The number " + Numbers.plain(mark) + " in " + place
                        + " is read as the mark of a missing value."));
        return kept;
    }

    private static boolean standsOut(double value, double before, double after) {
        double size = Math.abs(value);
        return size >= LEAST_MARK
                && !(LEAST_JUMP * Math.abs(before) > size)
                && !(LEAST_JUMP * Math.abs(after) > size)
                && FillMarks.isUsualMark(size);
    }
}
