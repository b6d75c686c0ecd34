package org.schumannlab.io.lightning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.GridImport;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.Table;
import org.schumannlab.io.hdf.HdfContents;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.TableParser;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.noise.FlashMap;

/** Reads a map of lightning from any of its formats. */
@Internal
public final class GridReader {
    private GridReader() {}

    public static GridImport read(Path file, FileAnswers answers) {
        return TextFile.naming(file, () -> {
            String name = ProfileImport.nameOf(file);
            List<String> notes = new ArrayList<>();
            if (HdfContents.isOne(file)) {
                return HdfContents.read(
                        file, variables -> of(NetCdfGrid.of(variables, answers, notes), name, answers, notes));
            }
            TextFile text = TextFile.read(file, answers.to(FileQuestion.Topic.SHEET));
            GridSource source = EsriGrid.isOne(text)
                    ? new EsriGrid().read(text, answers)
                    : tableSource(TableParser.read(text), answers, notes);
            return of(source, name, answers, notes);
        });
    }

    public static GridImport of(Table table, String name) {
        List<String> notes = new ArrayList<>();
        return of(tableSource(table, FileAnswers.NONE, notes), name, FileAnswers.NONE, notes);
    }

    private static GridSource tableSource(Table table, FileAnswers answers, List<String> notes) {
        notes.addAll(table.notesBeside(Declaration.Kind.MARK));
        table.remarks().checkLinear(false, notes);
        return MatrixGrid.isOne(table)
                ? MatrixGrid.read(table, answers, notes)
                : ListedGrid.read(table, answers, notes);
    }

    private static GridImport of(GridSource source, String name, FileAnswers answers, List<String> notes) {
        GridAxes axes = GridAxes.of(source, notes);
        GridQuantity quantity = GridQuantity.of(source.label(), answers, notes);
        double[] values = meanOfLayers(source, axes, new FillMarks(source.label(), answers, notes), notes);
        OptionalDouble intensity = quantity == GridQuantity.CELL_INTENSITY
                ? OptionalDouble.of(Arrays.stream(values).reduce(0, Double::sum))
                : OptionalDouble.empty();
        if (quantity != GridQuantity.DENSITY) {
            int columns = axes.longitudes().count();
            Arrays.setAll(values, cell -> values[cell] / axes.latitudes().zoneHeight(cell / columns));
        }
        return new GridImport(
                new FlashMap(name, axes.latitudes(), axes.longitudes(), values), intensity, List.copyOf(notes));
    }

    /** A missing value is left out of its cell's mean. A row that a list does not have counts as zero. */
    private static double[] meanOfLayers(GridSource source, GridAxes axes, FillMarks marks, List<String> notes) {
        // Most grids have no undeclared marks, and are unpacked only once.
        Sums sums = Sums.of(source, axes, marks::survey);
        marks.settle();
        sums = marks.hadDoubts() ? Sums.of(source, axes, marks::isMark) : sums;
        double[] values = sums.values;
        int empty = 0;
        int partial = 0;
        for (int cell = 0; cell < values.length; cell++) {
            if (sums.missing[cell] == sums.given[cell]) {
                empty++;
            } else {
                values[cell] /= source.layerCount() - sums.missing[cell];
                partial += sums.missing[cell] > 0 ? 1 : 0;
            }
        }
        if (empty == values.length) {
            throw new BadInputException("Every value of the grid is missing.");
        }
        if (empty > 0) {
            notes.add(empty + " of the " + values.length + " cells have no value, and count as zero.");
        }
        if (partial > 0) {
            notes.add(partial + " of the cells have no value in some layers, and take the mean of the others.");
        }
        return values;
    }

    /** Each cell's sum over the layers, the number of its values, and how many of those are missing. */
    @SuppressWarnings("ArrayRecordComponent") // It lives within one reading.
    private record Sums(double[] values, int[] given, int[] missing) {
        static Sums of(GridSource source, GridAxes axes, DoublePredicate isMark) {
            int layers = source.layerCount();
            double[] values = new double[axes.cellCount()];
            int[] given = new int[values.length];
            int[] missing = new int[values.length];

            source.visit((latitude, longitude, value) -> {
                int cell = axes.cell(latitude, longitude);
                if (cell < 0) {
                    return;
                }
                if (++given[cell] > layers) {
                    throw new BadInputException("The cell at " + place(latitude, longitude) + " is given twice.");
                }
                if (Double.isNaN(value) || isMark.test(value)) {
                    missing[cell]++;
                } else if (FlashMap.DENSITY.contains(value)) {
                    values[cell] += value;
                } else {
                    throw new BadInputException("The grid value at " + place(latitude, longitude)
                            + " must be from 0 to 1e100, not " + Numbers.plain(value) + ".");
                }
            });
            return new Sums(values, given, missing);
        }
    }

    private static String place(double latitudeDeg, double longitudeDeg) {
        return "latitude " + Numbers.rounded(latitudeDeg, 7) + ", longitude " + Numbers.rounded(longitudeDeg, 7);
    }
}
