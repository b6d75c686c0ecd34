package org.schumannlab.ui.recording;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.state.Workspace;

/** The trace of the chosen channel above its spectrogram, whose x axis is the study's {@link org.schumannlab.figure.RecordingAxis}. */
final class TraceView extends VBox {
    /** @param below the spectrogram, in the pane that says when it is out of date */
    TraceView(Workspace workspace, ChartPane spectrogram, Node below, ObservableValue<Boolean> shown) {
        getChildren().add(below);
    }
}
