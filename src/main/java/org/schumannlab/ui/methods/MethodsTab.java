package org.schumannlab.ui.methods;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.AccuracyFigures;
import org.schumannlab.figure.FigureId;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Accuracy;
import org.schumannlab.study.Study;
import org.schumannlab.ui.kit.ChartPane;
import org.schumannlab.ui.kit.Controls;
import org.schumannlab.ui.kit.ResultPane;
import org.schumannlab.ui.kit.Workspace;
import org.schumannlab.ui.service.Lane;

/** The integrators against each other. */
public final class MethodsTab extends VBox {
    public MethodsTab(Workspace workspace, ObservableValue<Boolean> shown) {
        ChartPane electric = new ChartPane(workspace, FigureId.ACCURACY_E);
        ChartPane magnetic = new ChartPane(workspace, FigureId.ACCURACY_H);
        magnetic.view().linkXTo(electric.view());
        Lane<Study, Accuracy> lane = workspace.follow(
                "the runs",
                shown,
                (study, progress, partial) -> Accuracy.of(study, workspace.analyses(), progress, partial),
                accuracy -> {
                    electric.show(AccuracyFigures.accuracy(accuracy, FigureId.ACCURACY_E, Component.E));
                    magnetic.show(AccuracyFigures.accuracy(accuracy, FigureId.ACCURACY_H, Component.B));
                });
        getChildren().add(new ResultPane(Controls.grid(1, electric, magnetic), lane));
    }
}
