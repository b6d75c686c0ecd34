package org.schumannlab.ui.editor;

import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.ProfileFigures;
import org.schumannlab.ui.kit.ChartPane;
import org.schumannlab.ui.kit.Workspace;

public final class ProfilePane extends VBox {
    public ProfilePane(Workspace workspace) {
        ChartPane chart = new ChartPane(workspace, FigureId.PROFILE);
        workspace.session().watch(study -> chart.show(ProfileFigures.profile(study, null)));
        getChildren().add(chart);
    }
}
