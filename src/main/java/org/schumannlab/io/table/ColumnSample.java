package org.schumannlab.io.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.io.Table;

/** The numbers in evenly chosen rows of one column, from which its content can be guessed. */
@Internal
public final class ColumnSample {
    private static final int MAX_CELLS = 20_000;

    /** Air near the ground conducts far less than this many S/m, and no altitude is so small. */
    private static final double TINY = 1e-5;

    private final double[] cells;
    private final double[] numbers;
    private final DoubleSummaryStatistics range;

    private ColumnSample(double[] cells) {
        this.cells = cells;
        numbers = Arrays.stream(cells).filter(Double::isFinite).toArray();
        range = Arrays.stream(numbers).summaryStatistics();
    }

    /** A sample of each column. All have the same rows, and the last row is one of them. */
    public static List<ColumnSample> of(Table table) {
        int step = 1 + (int) ((long) table.rowCount() * Math.min(table.columnCount(), 1000) / MAX_CELLS);
        double[][] cells = new double[table.columnCount()][(table.rowCount() + step - 1) / step];
        for (int row = table.rowCount() - 1; row >= 0; row -= step) {
            for (int column = 0; column < cells.length; column++) {
                cells[column][row / step] = Cells.value(table.text(row, column));
            }
        }
        return Arrays.stream(cells).map(ColumnSample::new).toList();
    }

    public int size() {
        return cells.length;
    }

    /** Returns the cell's number, or NaN if it has none. */
    public double cell(int index) {
        return cells[index];
    }

    public boolean isEmpty() {
        return numbers.length == 0;
    }

    public double min() {
        return range.getMin();
    }

    public double max() {
        return range.getMax();
    }

    public boolean hasTinyValues() {
        return min() > -1 && Arrays.stream(numbers).anyMatch(x -> x > 0 && x < TINY);
    }

    public boolean isMonotone() {
        return Arrays.stream(steps())
                        .map(Math::signum)
                        .filter(sign -> sign != 0)
                        .distinct()
                        .count()
                == 1;
    }

    /** Whether at least four values follow each other in steps that are equal within 1%. */
    public boolean isEvenlySpaced() {
        double[] steps = steps();
        return steps.length > 2 && Arrays.stream(steps).allMatch(step -> Math.abs(step / steps[0] - 1) < 0.01);
    }

    /** Gives one point for being monotone and one for even steps, so an axis scores higher than the values on it. */
    public int axisScore() {
        return (isMonotone() ? 1 : 0) + (isEvenlySpaced() ? 1 : 0);
    }

    private double[] steps() {
        return IntStream.range(1, numbers.length)
                .mapToDouble(i -> numbers[i] - numbers[i - 1])
                .toArray();
    }
}
