package org.schumannlab.ui.widget;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Several views in the room of one, chosen with a row of buttons. Each is built when it is first chosen. */
public final class Views extends VBox {
    /** The event that passes up through the window when other charts have come on show. */
    public static final EventType<Event> CHANGED = new EventType<>(Event.ANY, "VIEW_CHANGED");

    /** So many buttons fit into the least window only with narrower margins. */
    private static final int MANY = 7;

    private final ObservableValue<Boolean> shown;
    private final ToggleGroup group = new ToggleGroup();
    private final HBox buttons = new HBox();
    private final ToolRow bar = new ToolRow(buttons);
    private final StackPane stage = Controls.grow(new StackPane());

    public Views(ObservableValue<Boolean> shown) {
        this.shown = shown;
        buttons.setMinWidth(USE_PREF_SIZE);
        stage.setMinSize(0, 0);
        setMinWidth(0);
        getChildren().addAll(bar, stage);
        Controls.grow(this);
    }

    /**
     * Adds a view. The first is on show at once.
     *
     * @param content builds the view from whether it is on show
     */
    public ToggleButton add(String id, String title, String help, Function<ObservableValue<Boolean>, Node> content) {
        ToggleButton button = Controls.described(new ToggleButton(title), "view-" + id, title, help);
        button.setToggleGroup(group);
        button.setOnAction(event -> button.setSelected(true));
        BooleanProperty onShow = new SimpleBooleanProperty();
        Map<String, Node> built = new HashMap<>();
        Runnable update = () -> {
            boolean chosen = button.equals(group.getSelectedToggle());
            onShow.set(chosen && shown.getValue());
            if (chosen) {
                Node view = built.computeIfAbsent(id, key -> content.apply(onShow));
                if (!stage.getChildren().contains(view)) {
                    stage.getChildren().setAll(view);
                    announceChange(this);
                }
            }
        };
        group.selectedToggleProperty().addListener((property, before, now) -> update.run());
        shown.addListener((property, before, now) -> update.run());
        buttons.getChildren().add(button);
        if (buttons.getChildren().size() == MANY) {
            buttons.getStyleClass().add("many-views");
        }
        Controls.joinAsPills(buttons);
        button.setSelected(group.getToggles().size() == 1);
        return button;
    }

    /** Offers the last view, or takes it away. If it was on show, the first view takes its place. */
    public void offer(ToggleButton last, boolean offered) {
        buttons.getChildren().remove(last);
        if (offered) {
            buttons.getChildren().add(last);
        } else if (last.isSelected()) {
            group.selectToggle(group.getToggles().get(0));
        }
        Controls.joinAsPills(buttons);
    }

    /** Puts a row between the buttons and the views. */
    public void addUnderButtons(Node row) {
        getChildren().add(getChildren().indexOf(stage), row);
    }

    /** Puts controls at the right end of the row of buttons. */
    public void addTools(Node... tools) {
        for (Node tool : tools) {
            if (tool instanceof Button || tool instanceof MenuButton) {
                tool.getStyleClass().add("small");
            }
        }
        bar.atRight(tools);
    }

    /** Sends {@link #CHANGED} from a node whose content was replaced. */
    public static void announceChange(Node node) {
        node.fireEvent(new Event(CHANGED));
    }
}
