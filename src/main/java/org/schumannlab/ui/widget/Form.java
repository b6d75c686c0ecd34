package org.schumannlab.ui.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.WrittenAngle;

/**
 * Labelled fields that edit one immutable value. A field is checked as it is typed, by building the value; a refusal is
 * shown under the field, and the value stays as it was. Enter or leaving the field applies it, and Escape restores it.
 */
public final class Form<S> extends GridPane {
    private final ObservableValue<S> state;
    private final Consumer<S> apply;
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();
    private final ReadOnlyBooleanWrapper invalid = new ReadOnlyBooleanWrapper();
    private int rows;

    /** One row of the form. */
    public final class Row {
        private final List<Node> nodes;

        private Row(Node... nodes) {
            this.nodes = List.of(nodes);
        }

        /** Puts a node between the row's label and its field. */
        public void beside(Region node) {
            Node label = nodes.get(0);
            int row = GridPane.getRowIndex(label);
            node.setMinWidth(40);
            node.prefWidthProperty().bind(widthProperty().subtract(310));
            // A narrow form keeps only the label and the field.
            node.visibleProperty().bind(widthProperty().greaterThanOrEqualTo(350));
            node.managedProperty().bind(node.visibleProperty());
            if (label instanceof Label words) {
                words.setWrapText(true);
                words.setMinHeight(USE_PREF_SIZE);
            }
            add(Controls.row(label, Controls.spacer(), node), 0, row);
        }

        /** Shows the row only while the state meets the condition. */
        public void onlyIf(Predicate<S> condition) {
            watch(value -> nodes.forEach(node -> Controls.show(node, condition.test(value))));
        }
    }

    public Form(ObservableValue<S> state, Consumer<S> apply) {
        this.state = state;
        this.apply = apply;
        getStyleClass().add("form");
        ColumnConstraints labels = new ColumnConstraints();
        labels.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(labels, new ColumnConstraints(86));
        state.addListener((property, before, now) -> refresh());
    }

    /** Tests the rows' conditions again, for those that depend on more than the state. */
    public void refresh() {
        refreshers.forEach(Runnable::run);
    }

    /** Whether any field on show holds text that was refused. */
    public ReadOnlyBooleanProperty invalidProperty() {
        return invalid.getReadOnlyProperty();
    }

    public Row heading(String text) {
        return wide(Controls.label(text, "heading"));
    }

    /** Adds a node across both columns. */
    public Row wide(Node node) {
        add(node, 0, rows++, 2, 1);
        GridPane.setMargin(node, new Insets(2, 0, 2, 0));
        return new Row(node);
    }

    /**
     * A field for one number.
     *
     * @param change builds the new state, and throws {@link BadInputException} for a value that it cannot take
     */
    public Row number(String id, String name, String help, ToDoubleFunction<S> read, BiFunction<S, Double, S> change) {
        return parsed(id, name, help, read, change, TableReader::number);
    }

    /** A field for degrees north, which also takes a text such as 47.6 N. */
    public Row latitude(
            String id, String name, String help, ToDoubleFunction<S> read, BiFunction<S, Double, S> change) {
        return parsed(id, name, help, read, change, WrittenAngle::latitude);
    }

    /** A field for degrees east, which also takes a text such as 3.32 W. */
    public Row longitude(
            String id, String name, String help, ToDoubleFunction<S> read, BiFunction<S, Double, S> change) {
        return parsed(id, name, help, read, change, WrittenAngle::longitude);
    }

    private Row parsed(
            String id,
            String name,
            String help,
            ToDoubleFunction<S> read,
            BiFunction<S, Double, S> change,
            ToDoubleFunction<String> parse) {
        return shortText(
                id,
                name,
                help,
                "",
                value -> format(read.applyAsDouble(value)),
                (value, text) -> change.apply(value, parse.applyAsDouble(text)));
    }

    /** A field for a few characters, beside its label. The prompt says what an empty field means. */
    public Row shortText(
            String id,
            String name,
            String help,
            String prompt,
            Function<S, String> read,
            BiFunction<S, String, S> change) {
        Field field = new Field(read, change);
        field.text.setPromptText(prompt);
        field.text.setAlignment(Pos.CENTER_RIGHT);
        Label label = Controls.label(name);
        label.setLabelFor(field.text);
        label.setTooltip(Controls.tooltip(help));
        addRow(rows++, label, Controls.described(field.text, id, name, help));
        GridPane.setMargin(field.text, new Insets(2, 0, 2, 0));
        addError(id, field);
        return new Row(label, field.text);
    }

    /** A field for text, across both columns. It refuses a value as {@link #number} does. */
    public Row text(
            String id,
            String name,
            String help,
            String example,
            Function<S, String> read,
            BiFunction<S, String, S> change) {
        Field field = new Field(read, change);
        field.text.setPromptText(example);
        Row row = wide(Controls.described(field.text, id, name, help));
        addError(id, field);
        return row;
    }

    /** A field and the label that gives the reason for a refusal. */
    public record Parts(TextField field, Label error) {}

    /** Makes a field like that of {@link #text}, which the caller puts in a layout of its own. */
    public Parts loose(String id, String name, String help, Function<S, String> read, BiFunction<S, String, S> change) {
        Field field = new Field(read, change);
        field.error.setId(id + "-error");
        fields.add(field);
        return new Parts(Controls.described(field.text, id, name, help), field.error);
    }

    private void addError(String id, Field field) {
        field.error.setId(id + "-error");
        add(field.error, 0, rows++, 2, 1);
        fields.add(field);
    }

    private static String format(double number) {
        return number == Math.rint(number) ? Numbers.plain(number) : Numbers.rounded(number, 7);
    }

    public Row check(String id, String name, String help, Predicate<S> read, BiFunction<S, Boolean, S> change) {
        CheckBox box = Controls.described(new CheckBox(name), id, name, help);
        box.setWrapText(true);
        box.setMinHeight(USE_PREF_SIZE);
        box.setOnAction(event -> apply.accept(change.apply(state.getValue(), box.isSelected())));
        watch(value -> box.setSelected(read.test(value)));
        return wide(box);
    }

    public <T> Row choice(
            String id,
            String name,
            String help,
            List<T> items,
            Function<T, String> label,
            Function<S, T> read,
            BiFunction<S, T, S> change) {
        Choice<T> choice =
                new Choice<>(id, name, help, items, label, item -> apply.accept(change.apply(state.getValue(), item)));
        choice.setMaxWidth(Double.MAX_VALUE);
        watch(value -> choice.display(read.apply(value)));
        return wide(choice);
    }

    /** Runs the listener now and after every change of the state. */
    public void watch(Consumer<S> listener) {
        refreshers.add(() -> listener.accept(state.getValue()));
        listener.accept(state.getValue());
    }

    /** Applies what is typed but not yet entered. */
    public void commit() {
        fields.forEach(Field::commit);
    }

    private final class Field {
        final TextField text = new TextField();
        final Label error = Controls.note("");
        private final Function<S, String> read;
        private final BiFunction<S, String, S> change;
        private String shown = "";

        Field(Function<S, String> read, BiFunction<S, String, S> change) {
            this.read = read;
            this.change = change;
            error.getStyleClass().add("problem");
            Controls.show(error, false);
            text.textProperty().addListener((property, before, now) -> typed());
            text.visibleProperty().addListener((property, before, now) -> restore());
            text.focusedProperty().addListener((property, before, focused) -> {
                if (!focused) {
                    commit();
                }
            });
            text.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                // In a dialog, both keys go on to close it, unless Enter meets a refusal.
                boolean inDialog = text.getScene().getRoot() instanceof DialogPane;
                boolean edited = !text.getText().equals(shown);
                if (edited && event.getCode() == KeyCode.ESCAPE) {
                    restore();
                    if (!inDialog) {
                        event.consume();
                    }
                } else if (edited && event.getCode() == KeyCode.ENTER) {
                    commit();
                    if (!inDialog || invalid.get()) {
                        event.consume();
                    }
                }
            });
            watch(value -> {
                if (!read.apply(value).equals(shown)) {
                    restore();
                }
            });
        }

        void commit() {
            S next = typed();
            if (next != null) {
                apply.accept(next);
                restore();
                // A value that another field refused may be valid now, such as a band's start once its end has moved.
                fields.stream().filter(other -> other.error.isVisible()).forEach(Field::commit);
            }
        }

        private void restore() {
            shown = read.apply(state.getValue());
            text.setText(shown);
            typed();
        }

        /** Marks or clears the field, and returns the state that its text asks for, if that is new and valid. */
        private @Nullable S typed() {
            S next = null;
            String problem = "";
            try {
                next = text.getText().equals(shown) ? null : change.apply(state.getValue(), text.getText());
            } catch (BadInputException e) {
                problem = String.valueOf(e.getMessage());
            }
            error.setText(problem);
            Controls.show(error, !problem.isEmpty());
            text.pseudoClassStateChanged(atlantafx.base.theme.Styles.STATE_DANGER, !problem.isEmpty());
            invalid.set(fields.stream().anyMatch(field -> field.error.isVisible()));
            return next;
        }
    }
}
