package org.schumannlab.ui.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that shows a part of some state, and reports only what the user picks. */
public final class Choice<T> extends ComboBox<T> {
    private final Function<T, String> label;
    private Function<T, Optional<String>> objection = item -> Optional.empty();
    private boolean showing;

    public Choice(String id, String name, String help, List<T> items, Function<T, String> label, Consumer<T> picked) {
        this.label = label;
        Controls.described(this, id, name, help);
        getItems().setAll(items);
        setVisibleRowCount(14);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The list is not editable.");
            }
        });
        valueProperty().addListener((property, before, now) -> {
            if (showing || now == null) {
                return;
            }
            if (objection.apply(now).isEmpty()) {
                picked.accept(now);
            } else {
                // The arrow keys can reach a disabled item.
                Platform.runLater(() -> display(before));
            }
        });
    }

    /** Draws the items again, after a change of their labels or objections. */
    public void refresh() {
        T value = getValue();
        showing = true;
        setValue(null);
        getItems().setAll(List.copyOf(getItems()));
        setObjections(objection);
        display(value);
    }

    /** Shows a value without reporting it. */
    public void display(@Nullable T value) {
        showing = true;
        setValue(value);
        showing = false;
    }

    /** Shows one of these items without reporting it. */
    public void display(List<T> items, T value) {
        if (!getItems().equals(items)) {
            display(null);
            getItems().setAll(items);
        }
        display(value);
    }

    /** Disables each item that has an objection, and prints the objection under it. */
    public void setObjections(Function<T, Optional<String>> objections) {
        objection = objections;
        setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                Optional<String> reason = item == null ? Optional.empty() : objections.apply(item);
                setText(
                        item == null
                                ? null
                                : label.apply(item)
                                        + reason.map(text -> " — " + text).orElse(""));
                setDisable(reason.isPresent());
            }
        });
    }
}
