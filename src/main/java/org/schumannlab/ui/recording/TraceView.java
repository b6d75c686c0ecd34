package org.schumannlab.ui.recording;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.recording.RecordedTrace;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.export.Exports;
import org.schumannlab.ui.recording.trace.TracePane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The trace of the chosen channel above its spectrogram, whose x axis is the study's {@link org.schumannlab.figure.RecordingAxis}. */
final class TraceView extends VBox {
    /** The node {@code below} holds the spectrogram, and says when that is out of date. */
    TraceView(Workspace workspace, ChartPane spectrogram, Node below, ObservableValue<Boolean> shown) {
        TracePane trace = new TracePane(workspace, spectrogram.view(), shown);
        getChildren().add(Controls.grid(1, trace, below));
        workspace.session().watch(study -> Optional.ofNullable(study.recording()), recorded -> {
            Study study = workspace.study();
            if (FigureId.RECORDING_TRACE.appliesTo(study)) {
                trace.show(RecordedTrace.of(study), study.recorded().spectra().leftOut());
            } else {
                trace.show(null, List.of());
            }
        });

        // The right button also pans, so the menu opens on a click that did not move.
        ContextMenu menu = new ContextMenu();
        menu.getItems().setAll(new Exports(workspace, List::of).chartMenu(FigureId.RECORDING_TRACE));
        MenuItem reset = Controls.item("Reset zoom", "", spectrogram.view()::resetZoom);
        reset.disableProperty().bind(spectrogram.view().zoomedProperty().not());
        menu.getItems().add(reset);
        trace.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        trace.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
                menu.show(trace, event.getScreenX(), event.getScreenY());
            }
        });
    }
}
