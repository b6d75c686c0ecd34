package org.schumannlab.io.lightning;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TableRemarks;

/** A table with one coordinate along the top, the other down the side, and no number in the corner. */
final class MatrixGrid {
    private static final List<String> ANSWERS = List.of("latitude", "longitude");
    private static final Pattern LATITUDE = Pattern.compile("(?<!\\p{L})(lat|y(?!\\p{L})|широт)");
    private static final Pattern LONGITUDE = Pattern.compile("(?<!\\p{L})(lon|lng|x(?!\\p{L})|долгот)");
    private static final Pattern LONGITUDE_ROWS = Pattern.compile(
            "(?i)\\brows?\\W+((are|is|of|per)\\W+)?lon|\\bcol(umn)?s?\\W+((are|is|of|per)\\W+)?lat(itude)?s?\\b(?!\\W+lon)"
                    + "|\\blon\\w* (in|down|by) (the )?(rows|side)|\\blat\\w* (in|along|across) (the )?(columns|top)");

    private final Table table;
    private final int firstRow;
    private final String corner;
    private final double[] top;
    private final double[] side;
    private final double[] values;
    private final boolean transposed;

    /** Whether the table's first line is a corner and numbers. */
    static boolean isOne(Table table) {
        if (table.columnCount() < 3) {
            return false;
        }
        return table.hasHeader()
                ? Cells.number(table.name(1)) != null && Cells.number(table.name(2)) != null
                : Cells.number(table.text(0, 0)) == null;
    }

    MatrixGrid(Table table, FileAnswers answers, List<String> notes) {
        GridAnswers.checkOneMap(answers);
        this.table = table;
        firstRow = table.hasHeader() ? 0 : 1;
        corner = table.hasHeader() ? table.name(0) : table.text(0, 0);
        // The axes check the exact limit, once a repeated meridian is left out.
        GridAxes.checkSize(table.rowCount() - firstRow - 1, table.columnCount() - 2);
        top = IntStream.range(1, table.columnCount())
                .mapToDouble(
                        column -> table.hasHeader() ? TableReader.number(table.name(column)) : table.number(0, column))
                .toArray();
        side = new double[table.rowCount() - firstRow];
        values = new double[side.length * top.length];
        for (int row = 0; row < side.length; row++) {
            side[row] = table.number(firstRow + row, 0);
            for (int column = 0; column < top.length; column++) {
                values[row * top.length + column] = table.numberOrMissing(firstRow + row, column + 1);
            }
        }
        String answer = GridAnswers.oneOf(answers, FileQuestion.Topic.ROWS, ANSWERS);
        transposed = answer == null ? rowsAreLongitudes(notes) : answer.equals("longitude");
        if (transposed) {
            notes.add("The matrix is read with longitudes down the side and latitudes along the top.");
        }
    }

    /** A coordinate beyond 90° settles it; then the corner, as "side/top"; then a remark. */
    private boolean rowsAreLongitudes(List<String> notes) {
        if (fitLatitudes(top) != fitLatitudes(side)) {
            return fitLatitudes(top);
        }
        String text = corner.toLowerCase(Locale.ROOT);
        Matcher latitude = LATITUDE.matcher(text);
        Matcher longitude = LONGITUDE.matcher(text);
        boolean namesLatitude = latitude.find();
        boolean namesLongitude = longitude.find();
        boolean remarked = table.titles().stream().anyMatch(LONGITUDE_ROWS.asPredicate());
        if (namesLatitude && namesLongitude && longitude.start() < latitude.start()) {
            return true;
        }
        if (namesLatitude ? remarked : namesLongitude && !remarked) {
            throw new FileQuestion(
                    FileQuestion.Topic.ROWS,
                    "The corner " + Cells.quote(corner) + (remarked ? " and a remark leave" : " leaves")
                            + " it open whether latitudes or longitudes run down the side.",
                    ANSWERS);
        }
        if (!namesLatitude && !remarked) {
            notes.add("The corner does not name the axes. Latitudes are taken to run down the side.");
        }
        return remarked;
    }

    private static boolean fitLatitudes(double[] degrees) {
        return Arrays.stream(degrees).allMatch(value -> Math.abs(value) <= 90);
    }

    GridSource source() {
        var label = new GridSource.Label(corner, "", TableRemarks.linesOf(table));
        return new GridSource(transposed ? top : side, transposed ? side : top, label, 1, this::visit);
    }

    private void visit(GridSource.Visitor visitor) {
        for (int i = 0; i < values.length; i++) {
            int row = i / top.length;
            int column = i % top.length;
            try {
                visitor.cell(transposed ? top[column] : side[row], transposed ? side[row] : top[column], values[i]);
            } catch (BadInputException e) {
                throw table.refusal(firstRow + row, column + 1, String.valueOf(e.getMessage()));
            }
        }
    }
}
