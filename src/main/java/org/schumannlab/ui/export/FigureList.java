package org.schumannlab.ui.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.study.Study;
import org.schumannlab.ui.kit.Controls;

/** The figures that the study has, to be ticked. Panels come in the order of ticking, and each shows its letter. */
final class FigureList extends VBox {
    private static final double WIDTH = 236;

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
        offered.forEach(id -> rows.getChildren().add(row(id, plan)));
        if (!plan.get().figures().isEmpty()
                && 2 * offered.indexOf(plan.get().figures().get(0)) > offered.size()) {
            scroll.setVvalue(1);
        }
        getChildren()
                .addAll(
                        Controls.label("Figures", "heading"),
                        Controls.grow(scroll),
                        Controls.note("Several figures make one sheet, lettered in the order you tick them."));
        setSpacing(4);
        setPadding(new Insets(0, 10, 0, 14));
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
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
