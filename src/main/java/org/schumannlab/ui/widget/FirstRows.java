package org.schumannlab.ui.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.Table;

/** The start of a table as it was read, with the columns in use marked. */
public final class FirstRows extends VBox {
    private static final int MOST_ROWS = 30;
    private static final int MOST_COLUMNS = 24;
    private static final int MOST_LETTERS = 40;

    private final Table table;
    private final TextTable cells = new TextTable("import-rows", "The first rows as read", 0);
    private final int rows;
    private final int columns;

    public FirstRows(Table table) {
        super(4);
        this.table = table;
        rows = Math.min(MOST_ROWS, table.rowCount());
        columns = Math.min(MOST_COLUMNS, table.columnCount());
        String caption =
                "As read: " + part(rows, table.rowCount(), "row") + ", " + part(columns, table.columnCount(), "column");
        cells.setPrefHeight(120);
        cells.setStyle("-fx-border-color: -color-border-muted;");
        getChildren().addAll(Controls.label(caption, "quiet"), Controls.grow(cells));
        mark(ProfileColumns.DETECT);
    }

    /** The text, cut to the length that a cell or a list can show. */
    public static String shortened(String text) {
        return text.length() > MOST_LETTERS ? text.substring(0, MOST_LETTERS - 1) + "…" : text;
    }

    /** Marks the columns that make a profile. */
    public void mark(ProfileColumns used) {
        List<List<String>> all = new ArrayList<>();
        all.add(line("Line", column -> {
            String number = String.valueOf(column + 1);
            String role = number.equals(used.altitudeColumn())
                    ? " → altitude"
                    : number.equals(used.valueColumn()) ? " → value" : "";
            return number + role + (table.hasHeader() ? "\n" + shortened(table.name(column)) : "");
        }));
        IntStream.range(0, rows)
                .forEach(row ->
                        all.add(line(String.valueOf(table.line(row)), column -> shortened(table.text(row, column)))));
        cells.setRows(all);
    }

    private List<String> line(String first, IntFunction<String> cell) {
        return Stream.concat(Stream.of(first), IntStream.range(0, columns).mapToObj(cell))
                .toList();
    }

    private static String part(int shown, int all, String noun) {
        return (shown < all ? "the first " + shown + " of " : "") + all + " " + noun + (all == 1 ? "" : "s");
    }
}
