package org.schumannlab.ui.fit;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.TextTable;

/** A table with its sentences under it. With no rows it takes no room. */
final class SheetView extends VBox {
    private final TextTable table;
    private final Label note = Controls.note("");

    SheetView(String id, String name) {
        table = new TextTable(id, name, 1);
        table.setMinHeight(0);
        note.setId(id + "-note");
        note.getStyleClass().add("aside");
        getChildren().addAll(table, note);
        show(FitText.Sheet.NONE);
    }

    void show(FitText.Sheet sheet) {
        table.setRows(sheet.rows());
        note.setText(sheet.note());
        Controls.show(note, !sheet.note().isEmpty());
        Controls.show(this, !sheet.rows().isEmpty());
    }
}
