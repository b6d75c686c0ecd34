package org.schumannlab.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;

/**
 * A table read as a map of lightning. It has a row for each cell (latitude, longitude, value), or it is a matrix with
 * longitudes along the top and latitudes down the side.
 *
 * @param intensity the total in C²km²/s, if the values are the cells' intensities and not densities
 * @param assumptions sentences for the user about all that the table did not say itself
 */
public record GridImport(FlashMap map, OptionalDouble intensity, List<String> assumptions) {
    /** How far a coordinate may be from its cell's centre, in steps. Tables round them. */
    private static final double SLACK = 0.05;

    private record Cell(double latitude, double longitude, int row, int column) {}

    /** A refusal starts with the file's name. */
    public static GridImport read(Path file) {
        return TextFile.naming(file, () -> of(TableReader.read(TextFile.read(file)), ProfileImport.nameOf(file)));
    }

    public static GridImport of(Table table, String name) {
        List<String> assumptions = new ArrayList<>(table.notes());
        boolean isList = table.columnCount() == 3
                || (table.columnCount() > 3 && table.hasHeader() && Cells.number(table.name(1)) == null);
        FlashMap.CELL_COUNT.check((double) table.rowCount() * (isList ? 1 : Math.max(1, table.columnCount() - 2)));
        List<Cell> cells = isList ? listed(table, assumptions) : matrix(table);
        FlashMap.Axis latitudes = axis("latitudes", cells.stream().mapToDouble(Cell::latitude));
        FlashMap.Axis spanned = axis("longitudes", cells.stream().mapToDouble(Cell::longitude));
        boolean closed = Math.abs((spanned.count() - 1) * spanned.stepDeg() - 360) < SLACK * spanned.stepDeg();
        FlashMap.Axis longitudes =
                closed ? new FlashMap.Axis(spanned.firstDeg(), spanned.stepDeg(), spanned.count() - 1) : spanned;
        if (closed) {
            assumptions.add("The last longitude is the same meridian as the first, and is left out.");
        }
        boolean perCell = isList && table.nameMatches(cells.get(0).column(), "c2.?km2|c²");
        double[] values = new double[(int) FlashMap.CELL_COUNT.check((double) latitudes.count() * longitudes.count())];
        BitSet seen = new BitSet();
        int known = 0;
        double sum = 0;
        for (Cell cell : cells) {
            int row = index(latitudes, cell.latitude());
            int column = index(spanned, cell.longitude());
            if (column == longitudes.count()) {
                continue;
            }
            int at = row * longitudes.count() + column;
            if (seen.get(at)) {
                throw table.refusal(cell.row(), cell.column(), "This cell of the grid is given twice.");
            }
            seen.set(at);
            if (!Double.isNaN(table.numberOrMissing(cell.row(), cell.column()))) {
                double value = table.number(cell.row(), cell.column(), FlashMap.DENSITY);
                values[at] = perCell ? value / latitudes.zoneHeight(row) : value;
                sum += value;
                known++;
            }
        }
        if (known < values.length) {
            assumptions.add(
                    (values.length - known) + " of the " + values.length + " cells have no value, and count as zero.");
        }
        if (!perCell) {
            assumptions.add(
                    "The values are read as lightning per unit area at the cells' centres. Only their shape counts: the total intensity is a setting.");
        }
        return new GridImport(
                new FlashMap(name, latitudes, longitudes, values),
                perCell ? OptionalDouble.of(sum) : OptionalDouble.empty(),
                List.copyOf(assumptions));
    }

    /** The sources with this map in the place of any other. */
    public Sources addedTo(Sources sources) {
        return sources.withMap(map).withMapIntensity(intensity.orElse(sources.mapIntensity()));
    }

    private static List<Cell> listed(Table table, List<String> assumptions) {
        PlaceColumns places = PlaceColumns.of(table);
        if (!table.hasHeader()) {
            assumptions.add("The table has no header. Its columns are read as latitude, longitude and value.");
        }
        int value = valueColumn(table, places, assumptions);
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> new Cell(places.latitude(row), places.longitude(row), row, value))
                .toList();
    }

    /** Columns of text are passed over, and so is one with no name, such as the row numbers that pandas writes. */
    private static int valueColumn(Table table, PlaceColumns places, List<String> assumptions) {
        List<Integer> others =
                table.columns(column -> column != places.latitudeColumn() && column != places.longitudeColumn());
        if (others.size() == 1) {
            return others.get(0);
        }
        List<Integer> likely = others.stream()
                .filter(column -> !table.name(column).isEmpty() && table.holdsNumbers(column))
                .toList();
        if (likely.size() != 1) {
            throw new BadInputException("A grid has one column of values, but they may be in "
                    + table.describe(likely.isEmpty() ? others : likely) + ". Keep only one of these.");
        }
        assumptions.add("The values are read from " + table.describe(likely.get(0)) + ".");
        return likely.get(0);
    }

    private static List<Cell> matrix(Table table) {
        // With a number in the corner, a bare block of values could not be told from a labelled one.
        if (table.columnCount() < 3 || (!table.hasHeader() && Cells.number(table.text(0, 0)) != null)) {
            throw new BadInputException(
                    "A grid has three columns (latitude, longitude, value), or is a matrix with longitudes along the top, latitudes down the side and no number in the corner.");
        }
        double[] longitudes = IntStream.range(1, table.columnCount())
                .mapToDouble(column -> table.hasHeader()
                        ? Place.LONGITUDE.check(TableReader.number(table.name(column)))
                        : table.number(0, column, Place.LONGITUDE))
                .toArray();
        return IntStream.range(table.hasHeader() ? 0 : 1, table.rowCount())
                .boxed()
                .flatMap(row -> {
                    double latitude = table.number(row, 0, Place.LATITUDE);
                    return IntStream.range(0, longitudes.length)
                            .mapToObj(i -> new Cell(latitude, longitudes[i], row, i + 1));
                })
                .toList();
    }

    private static FlashMap.Axis axis(String what, DoubleStream coordinates) {
        double[] values =
                coordinates.map(value -> value + 0.0).sorted().distinct().toArray();
        if (values.length < 2) {
            throw new BadInputException("A grid needs at least two " + what + ".");
        }
        double[] gaps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .sorted()
                .toArray();
        double span = values[values.length - 1] - values[0];
        double steps = Math.rint(span
                / Arrays.stream(gaps)
                        .filter(gap -> gap < 1.5 * gaps[0])
                        .average()
                        .orElseThrow());
        FlashMap.Axis axis = new FlashMap.Axis(values[0], span / steps, (int) FlashMap.CELL_COUNT.check(steps + 1));
        for (double value : values) {
            if (Math.abs((value - values[0]) / axis.stepDeg() - index(axis, value)) > SLACK) {
                throw new BadInputException("The " + what + " are not evenly spaced: " + Numbers.plain(value)
                        + " is off a grid of " + Numbers.rounded(axis.stepDeg(), 4)
                        + "°. Scattered points are read as a list of sources.");
            }
        }
        return axis;
    }

    private static int index(FlashMap.Axis axis, double value) {
        return (int) Math.round((value - axis.firstDeg()) / axis.stepDeg());
    }
}
