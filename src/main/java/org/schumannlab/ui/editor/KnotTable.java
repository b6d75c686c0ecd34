package org.schumannlab.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.NumberTable;

/** The knots as an editable table. Its focused row is the chart's chosen altitude. */
final class KnotTable extends VBox {
    private final EditorState state;
    private final ObservableValue<Boolean> shown;
    private final NumberTable<Knot> table = new NumberTable<>("knots", "Knots of the profile");
    private boolean following;

    KnotTable(EditorState state, ObservableValue<Boolean> shown) {
        this.state = state;
        this.shown = shown;
        table.addColumn("Altitude (km)", Knot::altitudeKm, (row, value) -> set(row, true, value));
        table.addColumn("lg σ (S/m)", Knot::lgSigma, (row, value) -> set(row, false, value));
        table.onKey("Shortcut+C", this::copy);
        table.onKey("Shortcut+V", this::paste);
        table.onKey("Delete", this::remove);
        table.onKey("Insert", this::insert);
        HBox buttons = new HBox(
                4,
                Controls.button(
                        "add-knot", "Add", "Add a knot on the curve, above the chosen one (Insert).", this::insert),
                Controls.button("remove-knots", "Remove", "Remove the selected knots (Delete).", this::remove),
                Controls.button(
                        "copy-knots",
                        "Copy",
                        "Copy the selected rows for a spreadsheet, or all if no more than one is selected.",
                        this::copy),
                Controls.button(
                        "paste-knots",
                        "Paste",
                        "Two columns replace the selected rows, or the whole table if no more than one is selected. One column is written down from the chosen cell.",
                        this::paste));
        buttons.getChildren().forEach(button -> button.getStyleClass().add("small"));
        buttons.getStyleClass().add("tools");
        getChildren().addAll(Controls.grow(table), buttons);
        setMinSize(0, 0);

        state.session().watch(study -> study.chosenProfile().profile(), profile -> follow());
        shown.addListener((property, before, now) -> follow());
        state.chosenKm.addListener((property, before, now) -> follow());
        table.view().focusedProperty().addListener((property, before, focused) -> state.choiceShown.set(focused));
        table.view().getFocusModel().focusedIndexProperty().addListener((property, before, row) -> {
            if (!following
                    && row.intValue() >= 0
                    && row.intValue() < state.profile().size()) {
                following = true;
                state.chosenKm.set(state.profile().knot(row.intValue()).altitudeKm());
                following = false;
            }
        });
    }

    private void follow() {
        if (shown.getValue() && !following) {
            following = true;
            int column = table.focusedColumn();
            table.setItems(state.profile().knots());
            table.select(Edits.nearestKnot(state.profile(), state.chosenKm.get()), column);
            following = false;
        }
    }

    private void set(int row, boolean altitude, double value) {
        List<Knot> knots = new ArrayList<>(state.profile().knots());
        Knot knot = KnotPaste.withCell(knots.get(row), altitude, value);
        knots.set(row, knot);
        state.set(Profile.sorted(knots));
        state.chosenKm.set(knot.altitudeKm());
    }

    private void insert() {
        state.insertAbove(Edits.nearestKnot(state.profile(), state.chosenKm.get()));
    }

    private void remove() {
        table.attempt(() -> state.set(Edits.removeKnots(state.profile(), table.selectedRows())));
    }

    private void copy() {
        Set<Integer> rows = table.selectedRows();
        List<Knot> knots = rows.size() > 1
                ? rows.stream().map(state.profile()::knot).toList()
                : state.profile().knots();
        Controls.copy(CsvWriter.clipboard(knots));
        state.workspace.tell("Copied " + knots.size() + " knots.");
    }

    private void paste() {
        table.attempt(() -> {
            String text = Controls.pasted();
            SortedSet<Integer> rows = table.selectedRows();
            Optional<double[]> column = KnotPaste.singleColumn(text);
            if (column.isPresent()) {
                state.set(KnotPaste.column(
                        state.profile(), column.get(), rows.isEmpty() ? 0 : rows.first(), table.focusedColumn() == 0));
                return;
            }
            Table cells = TableReader.parse(text);
            if (cells.rowCount() == 1
                    || (rows.size() > 1 && rows.size() < state.profile().size())) {
                state.set(KnotPaste.rows(state.profile(), cells, rows));
            } else {
                ProfileActions.paste(state.workspace);
            }
        });
    }
}
