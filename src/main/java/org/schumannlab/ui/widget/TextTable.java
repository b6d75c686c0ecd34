package org.schumannlab.ui.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.text.TextAlignment;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.table.Cells;

/** A read-only table that is cheap enough to fill at every pointer move. Its context menu copies it. */
public final class TextTable extends ScrollPane {
    /** A number with its sign, error or per cent is no name, and is copied as it stands. */
    private static final Pattern MEASURE = Pattern.compile("[-+]|[-+]?\\d[\\d.]*(e[-+]?\\d+)?( ?±.*| ?%)?");

    private final GridPane grid = new GridPane();
    private final List<List<Label>> labels = new ArrayList<>();
    private final int textColumns;

    /** An empty table whose first {@code textColumns} columns hold words. The others hold numbers, flush right. */
    public TextTable(String id, String name, int textColumns) {
        this.textColumns = textColumns;
        setId(id);
        setAccessibleText(name);
        grid.getStyleClass().add("text-table");
        setContent(grid);
        setFitToWidth(true);
        grid.setMinWidth(Region.USE_PREF_SIZE);
        setContextMenu(new ContextMenu(Controls.item(
                "Copy table", "", () -> Controls.copy(CsvWriter.warned(WarningRow.around(this), text())))));
    }

    /**
     * Replaces the cells.
     *
     * @param rows the header first; all equally long
     */
    public void setRows(List<List<String>> rows) {
        if (labels.size() != rows.size()
                || (!rows.isEmpty() && labels.get(0).size() != rows.get(0).size())) {
            rebuild(rows);
        }
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                labels.get(r).get(c).setText(rows.get(r).get(c));
            }
        }
    }

    /** The cells as text, separated by tabs, as a spreadsheet takes them. */
    public String text() {
        return labels.stream()
                .map(row -> row.stream()
                        .map(label -> label.getText().replace('−', '-').replaceAll("\\s", " "))
                        .map(cell -> MEASURE.matcher(cell).matches() ? cell : Cells.guarded(cell))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private void rebuild(List<List<String>> rows) {
        grid.getChildren().clear();
        labels.clear();
        for (int r = 0; r < rows.size(); r++) {
            List<Label> row = new ArrayList<>();
            for (int c = 0; c < rows.get(r).size(); c++) {
                Label label = new LiveLabel(r == 0 ? "head" : r % 2 == 0 ? "even" : "odd");
                label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
                label.setAlignment(c < textColumns ? Pos.BOTTOM_LEFT : Pos.BOTTOM_RIGHT);
                label.setTextAlignment(c < textColumns ? TextAlignment.LEFT : TextAlignment.RIGHT);
                GridPane.setHgrow(label, Priority.ALWAYS);
                grid.add(label, c, r);
                row.add(label);
            }
            labels.add(row);
        }
    }
}
