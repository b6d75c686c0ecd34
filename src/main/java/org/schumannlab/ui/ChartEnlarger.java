package org.schumannlab.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.FigureId;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.ResultPane;
import org.schumannlab.ui.editor.ProfilePane;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Views;

/** Shows the work area, or in its place one chart that is taken out of it and later put back. */
final class ChartEnlarger extends StackPane {
    private final WorkArea work;
    private final ReadOnlyObjectWrapper<@Nullable ChartPane> chart = new ReadOnlyObjectWrapper<>();
    private final Label title = Controls.label("", "title");
    private final Label outdated = Controls.label("");
    private final StackPane room = Controls.grow(new StackPane());
    private final Button back =
            Controls.button("put-back", "Put back", "Return the chart to its place. Esc does the same.", this::putBack);
    private final VBox frame;
    private Runnable reinsert = () -> {};

    ChartEnlarger(WorkArea work) {
        this.work = work;
        back.getStyleClass().add("small");
        HBox bar = Controls.row(title, Controls.spacer(), back);
        bar.getStyleClass().addAll("tab-strip", "tools");
        outdated.setId("enlarged-outdated");
        outdated.getStyleClass().addAll("note", "caution");
        outdated.setWrapText(true);
        outdated.visibleProperty().bind(outdated.textProperty().isNotEmpty());
        StackPane.setAlignment(outdated, Pos.TOP_CENTER);
        room.setMinSize(0, 0);
        frame = new VBox(bar, room);
        Controls.show(frame, false);
        getChildren().addAll(work, frame);
        setMinSize(0, 0);

        addEventHandler(ChartPane.ENLARGE, event -> toggle((ChartPane) event.getTarget()));
        work.addEventHandler(Views.CHANGED, event -> putBack());
        work.profileShownProperty().addListener((property, before, now) -> putBack());
    }

    /** The enlarged chart, or null. */
    ReadOnlyObjectProperty<@Nullable ChartPane> chartProperty() {
        return chart.getReadOnlyProperty();
    }

    /** The enlarged chart, or else the charts of the open tab. */
    List<ChartPane> chartsOnShow() {
        ChartPane enlarged = chart.get();
        return enlarged == null ? work.charts() : List.of(enlarged);
    }

    Stream<FigureId> figuresOnShow() {
        return chartsOnShow().stream().map(ChartPane::figureId);
    }

    /** Puts the enlarged chart back, or enlarges the chart under the pointer, or else the one with the focus, or else the first. */
    void toggle() {
        Set<Node> all = lookupAll(".chart-pane");
        Stream.of(all.stream().filter(Node::isHover), all.stream().filter(Node::isFocusWithin), chartsOnShow().stream())
                .<Node>flatMap(charts -> charts)
                .findFirst()
                .ifPresent(chosen -> toggle((ChartPane) chosen));
    }

    void putBack() {
        ChartPane enlarged = chart.get();
        if (enlarged != null) {
            room.getChildren().clear();
            outdated.textProperty().unbind();
            outdated.setText("");
            reinsert.run();
            enlarged.enlargedProperty().set(false);
            Controls.show(frame, false);
            Controls.show(work, true);
            chart.set(null);
        }
    }

    private void toggle(ChartPane chosen) {
        if (chart.get() != null) {
            putBack();
            return;
        }
        // The profile's charts share an axis and need their tools, so their whole pane is enlarged.
        Node moved = around(chosen, ProfilePane.class).map(Node.class::cast).orElse(chosen);
        around(chosen, ResultPane.class)
                .ifPresent(result -> outdated.textProperty().bind(result.reasonProperty()));
        Pane home = (Pane) moved.getParent();
        int index = home.getChildren().indexOf(moved);
        // Undo can take away the view that the chart belongs to.
        ChangeListener<@Nullable Scene> homeGone = (property, before, now) -> Platform.runLater(this::putBack);
        home.sceneProperty().addListener(homeGone);
        reinsert = () -> {
            home.sceneProperty().removeListener(homeGone);
            home.getChildren().add(index, moved);
        };
        Controls.show(work, false);
        room.getChildren().setAll(moved, outdated);
        chosen.enlargedProperty().set(true);
        title.setText(
                chosen.figureId().tab().label() + " › " + chosen.figureId().label());
        Controls.show(frame, true);
        back.requestFocus();
        chart.set(chosen);
    }

    private static <T> Optional<T> around(Node node, Class<T> type) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
