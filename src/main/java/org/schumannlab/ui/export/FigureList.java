package org.schumannlab.ui.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.study.Study;
import org.schumannlab.ui.widget.Controls;

/** The figures that the study has, under their tabs, to be ticked. Panels come in the order of ticking, and each shows its letter. */
final class FigureList extends VBox {
    private static final double WIDTH = 262;

    FigureList(Study study, ObjectProperty<ExportPlan> plan) {
        VBox rows = new VBox(8);
        rows.setPadding(new Insets(4, 6, 4, 2));
        ScrollPane scroll = new ScrollPane(rows);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setPrefHeight(0);
        List<FigureId> offered = Arrays.stream(FigureId.values())
                .filter(id -> id.appliesTo(study))
                .toList();
        for (FigureTab tab : FigureTab.values()) {
            List<FigureId> ids = offered.stream().filter(id -> id.tab() == tab).toList();
            if (!ids.isEmpty()) {
                VBox group = new VBox(8, Controls.label(tab.label(), "heading"));
                group.setId("export-group-" + tab.label().toLowerCase(Locale.ROOT));
                ids.forEach(id -> group.getChildren().add(row(id, plan)));
                rows.getChildren().add(group);
                if (ids.stream().anyMatch(plan.get().figures()::contains)) {
                    scrollToOnce(scroll, group);
                }
            }
        }
        getChildren()
                .addAll(
                        Controls.grow(scroll),
                        Controls.note("Several figures make one sheet, lettered in the order you tick them."));
        setSpacing(4);
        setPadding(new Insets(0, 10, 0, 14));
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
    }

    /** After the first layout, scrolls to the group unless all of it is in view. */
    private static void scrollToOnce(ScrollPane scroll, Node group) {
        scroll.viewportBoundsProperty().addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable property) {
                property.removeListener(this);
                Platform.runLater(() -> {
                    double shown = scroll.getViewportBounds().getHeight();
                    double hidden = scroll.getContent().getLayoutBounds().getHeight() - shown;
                    Bounds place = group.getBoundsInParent();
                    if (hidden > 0 && place.getMaxY() > shown) {
                        scroll.setVvalue(Math.min(1, place.getMinY() / hidden));
                    }
                });
            }
        });
    }

    private static Node row(FigureId id, ObjectProperty<ExportPlan> plan) {
        CheckBox box = Controls.described(
                new CheckBox(id.label()), "export-" + id.key(), id.label(), "Put “" + id.label() + "” in the image.");
        box.setWrapText(true);
        box.setSelected(plan.get().figures().contains(id));
        box.setOnAction(event -> {
            List<FigureId> chosen = new ArrayList<>(plan.get().figures());
            chosen.remove(id);
            if (box.isSelected()) {
                chosen.add(id);
            }
            plan.set(plan.get().withFigures(chosen));
        });
        javafx.scene.control.Label letter = Controls.label("", "quiet");
        letter.textProperty().bind(plan.map(now -> letter(now.figures(), id)));
        return Controls.row(box, Controls.spacer(), letter);
    }

    private static String letter(List<FigureId> chosen, FigureId id) {
        int letter = 'a' + chosen.indexOf(id);
        return chosen.size() < 2 || letter < 'a' || letter > 'z' ? "" : "(" + (char) letter + ")";
    }
}
