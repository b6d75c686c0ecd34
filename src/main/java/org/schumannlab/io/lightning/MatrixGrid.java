package org.schumannlab.io.lightning;

import java.util.Arrays;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.unit.Wording;

/** A table with one coordinate along the top, the other down the side, and no number in the corner. */
final class MatrixGrid {
    private static final List<String> ANSWERS = List.of("latitude", "longitude");
    private static final String LATITUDE = "(?<!\\p{L})(lat|y(?!\\p{L})|широт)";
    private static final String LONGITUDE = "(?<!\\p{L})(lon|lng|x(?!\\p{L})|долгот)";
    private static final String LONGITUDE_ROWS =
            "\\brows?\\W+((are|is|of|per)\\W+)?lon|\\bcol(umn)?s?\\W+((are|is|of|per)\\W+)?lat(itude)?s?\\b(?!\\W+lon)"
                    + "|\\blon\\w* (in|down|by) (the )?(rows|side)|\\blat\\w* (in|along|across) (the )?(columns|top)";

    private MatrixGrid() {}

    /** Whether the table's first line is a corner and numbers. */
    static boolean isOne(Table table) {
        if (table.columnCount() < 3) {
            return false;
        }
        return table.hasHeader()
                ? Cells.number(table.name(1)) != null && Cells.number(table.name(2)) != null
                : Cells.number(table.text(0, 0)) == null;
    }

    static GridSource read(Table table, FileAnswers answers, List<String> notes) {
        GridAnswers.checkOneMap(answers);
        int firstRow = table.hasHeader() ? 0 : 1;
        String corner = table.hasHeader() ? table.name(0) : table.text(0, 0);
        // The axes check the exact limit, once a repeated meridian is left out.
        GridAxes.checkSize(table.rowCount() - firstRow - 1, table.columnCount() - 2);
        double[] top = new double[table.columnCount() - 1];
        Arrays.setAll(top, i -> table.hasHeader() ? TableReader.number(table.name(i + 1)) : table.number(0, i + 1));
        double[] side = new double[table.rowCount() - firstRow];
        double[][] values = new double[side.length][top.length];
        for (int i = 0; i < side.length; i++) {
            int row = firstRow + i;
            side[i] = table.number(row, 0);
            Arrays.setAll(values[i], column -> table.numberOrMissing(row, column + 1));
        }
        String answer = GridAnswers.oneOf(answers, FileQuestion.Topic.ROWS, ANSWERS);
        // A coordinate beyond 90° settles which is which.
        boolean transposed = answer != null
                ? answer.equals("longitude")
                : fitLatitudes(top) != fitLatitudes(side) ? fitLatitudes(top) : rowsAreLongitudes(table, corner, notes);
        if (transposed) {
            notes.add("The matrix is read with longitudes down the side and latitudes along the top.");
        }
        var label = new GridSource.Label(corner, "", TableRemarks.linesOf(table));
        return new GridSource(transposed ? top : side, transposed ? side : top, label, 1, visitor -> {
            for (int row = 0; row < side.length; row++) {
                for (int i = 0; i < top.length; i++) {
                    try {
                        visitor.cell(transposed ? top[i] : side[row], transposed ? side[row] : top[i], values[row][i]);
                    } catch (BadInputException e) {
                        throw table.refusal(firstRow + row, i + 1, String.valueOf(e.getMessage()));
                    }
                }
            }
        });
    }

    /** The corner tells it, as "side/top", or else a remark. */
    private static boolean rowsAreLongitudes(Table table, String corner, List<String> notes) {
        Wording said = new Wording(corner);
        if (said.has(LATITUDE) && new Wording(corner.split("(?iu)" + LATITUDE, 2)[0]).has(LONGITUDE)) {
            return true;
        }
        boolean remarked = table.titles().stream().anyMatch(title -> new Wording(title).has(LONGITUDE_ROWS));
        if (said.has(LATITUDE) ? remarked : said.has(LONGITUDE) && !remarked) {
            String message = "The corner " + Cells.quote(corner) + (remarked ? " and a remark leave" : " leaves")
                    + " it open whether latitudes or longitudes run down the side.";
            throw new FileQuestion(FileQuestion.Topic.ROWS, message, ANSWERS);
        }
        if (!said.has(LATITUDE) && !remarked) {
            notes.add("The corner does not name the axes. Latitudes are taken to run down the side.");
        }
        return remarked;
    }

    private static boolean fitLatitudes(double[] degrees) {
        return Arrays.stream(degrees).allMatch(value -> Math.abs(value) <= 90);
    }
}
