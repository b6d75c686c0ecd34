package org.schumannlab.figure.spec;

import java.util.Arrays;
import java.util.Optional;
import org.schumannlab.BadInputException;

/** Values on a regular grid of cells, drawn under the series with a colour bar. NaN cells stay empty. */
public final class HeatMap {
    /** How values become colours. In black and white, all go from dark to light. */
    public enum Shades {
        RISING,
        /** The middle of the scale is pale, and its two halves have two hues. */
        SIGNED,
        /** The two ends of the scale have the same colour. */
        CYCLIC
    }

    private final Shades shades;
    private final AxisSpec scale;
    private final Range x;
    private final Range y;
    private final double[][] values;

    private HeatMap(Shades shades, AxisSpec scale, Range x, Range y, double[][] values) {
        this.shades = shades;
        this.scale = scale;
        this.x = x;
        this.y = y;
        this.values = values;
    }

    /**
     * A heat map.
     *
     * @param scale label, kind and range of the colour bar
     * @param x outer edges of the first and the last column
     * @param y outer edges of the first and the last row
     * @param values by row, then column; row 0 is at the lowest y
     */
    public static HeatMap of(AxisSpec scale, Range x, Range y, double[][] values) {
        if (values.length == 0
                || Arrays.stream(values).anyMatch(row -> row.length == 0 || row.length != values[0].length)) {
            throw new BadInputException("A heat map needs at least one cell, and rows of equal length.");
        }
        return new HeatMap(
                Shades.RISING,
                scale,
                x,
                y,
                Arrays.stream(values).map(double[]::clone).toArray(double[][]::new));
    }

    public HeatMap withShades(Shades value) {
        return new HeatMap(value, scale, x, y, values);
    }

    public Shades shades() {
        return shades;
    }

    public AxisSpec scale() {
        return scale;
    }

    public Range x() {
        return x;
    }

    public Range y() {
        return y;
    }

    public int rows() {
        return values.length;
    }

    public int columns() {
        return values[0].length;
    }

    public double value(int row, int column) {
        return values[row][column];
    }

    /** The middle of a cell, and its value. */
    public record Cell(double x, double y, double value) {}

    /** The cell that holds the point. There is none outside the grid, or where the value is NaN. */
    public Optional<Cell> cellAt(double atX, double atY) {
        if (!x.contains(atX) || !y.contains(atY)) {
            return Optional.empty();
        }
        int row = Math.min(rows() - 1, (int) ((atY - y.min()) / y.span() * rows()));
        int column = Math.min(columns() - 1, (int) ((atX - x.min()) / x.span() * columns()));
        return Optional.of(new Cell(
                        x.min() + (column + 0.5) * x.span() / columns(),
                        y.min() + (row + 0.5) * y.span() / rows(),
                        value(row, column)))
                .filter(cell -> !Double.isNaN(cell.value));
    }

    /** The value of the cell that holds the point, or NaN outside the grid. */
    public double valueAt(double atX, double atY) {
        return cellAt(atX, atY).map(Cell::value).orElse(Double.NaN);
    }
}
