package org.schumannlab.ui.files;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.OpenChoiceException;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.Table;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.FirstRows;

/** The four lists that say how a table is read as a profile. */
final class ColumnChoices extends GridPane {
    private final Choice<String> altitude;
    private final Choice<String> value;
    private final Choice<ProfileColumns.AltitudeUnit> unit;
    private final Choice<ProfileColumns.Quantity> quantity;
    private final Consumer<ProfileColumns> changed;
    private ProfileColumns chosen = ProfileColumns.DETECT;

    /** Reports the parts that the user has picked, and leaves the others open. */
    ColumnChoices(Table table, Consumer<ProfileColumns> changed) {
        super(8, 6);
        this.changed = changed;
        List<String> numbers = IntStream.rangeClosed(1, table.columnCount())
                .mapToObj(String::valueOf)
                .toList();
        Function<String, String> label = number -> {
            String name = table.name(Integer.parseInt(number) - 1);
            return name.isEmpty() ? "Column " + number : number + ": " + FirstRows.shortened(name);
        };
        altitude = new Choice<>(
                "import-altitude",
                "Altitude column",
                "The column that holds the altitude above the ground.",
                numbers,
                label,
                picked -> pick(
                        new ProfileColumns(picked, chosen.valueColumn(), chosen.altitudeUnit(), chosen.quantity())));
        value = new Choice<>(
                "import-value",
                "Value column",
                "The column that holds the conductivity or the electron density.",
                numbers,
                label,
                picked -> pick(
                        new ProfileColumns(chosen.altitudeColumn(), picked, chosen.altitudeUnit(), chosen.quantity())));
        unit = new Choice<>(
                "import-unit",
                "Altitude unit",
                "The unit in which the file gives altitudes.",
                List.of(ProfileColumns.AltitudeUnit.values()),
                ProfileColumns.AltitudeUnit::key,
                picked -> pick(
                        new ProfileColumns(chosen.altitudeColumn(), chosen.valueColumn(), picked, chosen.quantity())));
        quantity = new Choice<>(
                "import-quantity",
                "Quantity",
                "What the value column holds. An electron density is converted to conductivity.",
                List.of(ProfileColumns.Quantity.values()),
                ProfileColumns.Quantity::label,
                picked -> pick(new ProfileColumns(
                        chosen.altitudeColumn(), chosen.valueColumn(), chosen.altitudeUnit(), picked)));
        for (Choice<?> choice : List.of(altitude, unit, value, quantity)) {
            addLabelled(choice);
        }
    }

    /** Adds a row, labelled with the control's accessible name. */
    void addLabelled(Control control) {
        Label label = Controls.label(control.getAccessibleText());
        label.setLabelFor(control);
        label.setMinWidth(USE_PREF_SIZE);
        control.setMaxWidth(Double.MAX_VALUE);
        setHgrow(control, Priority.ALWAYS);
        addRow(getRowCount(), label, control);
    }

    void show(ImportPreview preview) {
        ProfileColumns columns = preview.columns();
        show(altitude, columns.altitudeColumn(), preview.open() == OpenChoiceException.Choice.ALTITUDE_COLUMN);
        show(value, columns.valueColumn(), preview.open() == OpenChoiceException.Choice.VALUE_COLUMN);
        show(unit, columns.altitudeUnit(), preview.open() == OpenChoiceException.Choice.ALTITUDE_UNIT);
        show(quantity, columns.quantity(), preview.open() == OpenChoiceException.Choice.QUANTITY);
    }

    private <T> void show(Choice<T> choice, @Nullable T item, boolean open) {
        choice.setPromptText(open ? "Choose…" : "");
        choice.display(item);
        choice.pseudoClassStateChanged(atlantafx.base.theme.Styles.STATE_DANGER, open);
        // The focus moves only before the user's first choice, since the arrow keys pass through choices that leave
        // another list open.
        if (open && chosen.equals(ProfileColumns.DETECT)) {
            choice.requestFocus();
        }
    }

    private void pick(ProfileColumns columns) {
        chosen = columns;
        changed.accept(columns);
    }
}
