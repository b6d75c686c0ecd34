package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.unit.Wording;

/** A table with a row for each cell: latitude, longitude, value, and perhaps a time. */
final class ListedGrid {
    private static final String TIME =
            "^(time|date|datetime|year|season|month|day|hour|месяц)([ _]?(\\(.*|utc|of.*))?$";
    private static final String EDGE = Wording.word("min|max|ll|lower|upper|left|right|corner|edge");

    private ListedGrid() {}

    static GridSource read(Table table, FileAnswers answers, List<String> notes) {
        // With a number in the corner, a bare block of values could not be told from a labelled one.
        if (table.columnCount() < 3 || (table.columnCount() > 3 && !table.hasHeader())) {
            throw new BadInputException(
                    "A grid has three columns (latitude, longitude, value), or is a matrix with longitudes along the top, latitudes down the side and no number in the corner.");
        }
        GridAnswers.checkNoRows(answers);

        PlaceColumns places = PlaceColumns.of(table);
        if (!table.hasHeader()) {
            notes.add("The table has no header. Its columns are read as latitude, longitude and value.");
        }
        List<Integer> coordinates =
                List.of(places.latitude().column(), places.longitude().column());
        if (coordinates.stream().anyMatch(column -> table.nameMatches(column, EDGE))) {
            notes.add("The coordinates are named as the cells' edges, but are read as their centres."
                    + " Shift them by half a step.");
        }
        List<Integer> others = new ArrayList<>(table.columns(column -> !coordinates.contains(column)));
        List<Integer> times = others.stream()
                .filter(column -> others.size() > 1 && table.nameMatches(column, TIME))
                .toList();
        others.removeAll(times);
        int valueColumn = valueColumn(table, others, answers, notes);

        Map<List<String>, Integer> layers = new HashMap<>();
        int[] layerOfRow = new int[table.rowCount()];
        for (int row = 0; row < layerOfRow.length && !times.isEmpty(); row++) {
            int at = row;
            List<String> time =
                    times.stream().map(column -> table.text(at, column)).toList();
            layerOfRow[row] = layers.computeIfAbsent(time, first -> layers.size());
            if (layers.size() > 10_000) {
                throw new BadInputException("There are more than 10 000 times in " + table.describe(times)
                        + ". Single strokes are read as a list of sources.");
            }
        }
        int count = Math.max(1, layers.size());
        OptionalInt layer =
                GridAnswers.layer(answers, count, table.describe(times) + ", counted in the file's order", notes);
        int[] rows = IntStream.range(0, table.rowCount())
                .filter(row -> layer.isEmpty() || layerOfRow[row] == layer.getAsInt())
                .toArray();
        double[] latitudes = new double[rows.length];
        double[] longitudes = new double[rows.length];
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            latitudes[i] = places.latitude().degrees(rows[i]);
            longitudes[i] = places.longitude().degrees(rows[i]);
            values[i] = table.numberOrMissing(rows[i], valueColumn);
        }
        var label = new GridSource.Label(table.name(valueColumn), "", TableRemarks.linesOf(table));
        return new GridSource(latitudes, longitudes, label, layer.isPresent() ? 1 : count, visitor -> {
            for (int i = 0; i < rows.length; i++) {
                try {
                    visitor.cell(latitudes[i], longitudes[i], values[i]);
                } catch (BadInputException e) {
                    throw table.refusal(rows[i], valueColumn, String.valueOf(e.getMessage()));
                }
            }
        });
    }

    /** Columns of text are passed over, and so are row numbers and columns with no name. */
    private static int valueColumn(Table table, List<Integer> others, FileAnswers answers, List<String> notes) {
        String answer = answers.to(FileQuestion.Topic.MAP);
        if (answer == null && table.columnCount() == 3) {
            return others.get(0);
        }
        List<Integer> likely = others.stream()
                .filter(column -> answer != null
                        ? column == table.column(answer)
                        : !table.name(column).isEmpty() && table.holdsNumbers(column) && !table.isRowIndex(column))
                .toList();
        if (likely.isEmpty()) {
            throw new BadInputException(
                    answer == null
                            ? "A grid needs a named column of values, but the table has only "
                                    + table.describe(table.columns(column -> true)) + "."
                            : Cells.quote(answer) + " is a coordinate, not a column of values.");
        }
        if (likely.size() > 1) {
            throw new FileQuestion(
                    FileQuestion.Topic.MAP,
                    "A grid has one column of values, but they may be in " + table.describe(likely) + ".",
                    likely.stream().map(table::name).toList());
        }
        notes.add("The values are read from " + table.describe(likely.get(0)) + ".");
        return likely.get(0);
    }
}
