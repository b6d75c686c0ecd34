package org.schumannlab.ui.editor;

import java.util.function.Consumer;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.model.ProfileFigures;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.ProfileSensitivity;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The profile's chart and the sensitivity, on one altitude axis. */
final class ProfileCharts extends Region {
    private static final double SENSITIVITY_SHARE = 0.3;

    private final Workspace workspace;
    private final ChartPane profile;
    private final ChartPane sensitivity;
    private @Nullable ProfileSensitivity latest;

    /** Makes both charts. The sensitivity is on show only while {@code wide} is true. */
    ProfileCharts(EditorState state, ObservableValue<Boolean> wide) {
        workspace = state.workspace;
        profile = new ChartPane(workspace, FigureId.PROFILE);
        sensitivity = new ChartPane(workspace, FigureId.SENSITIVITY);
        FigureView view = profile.view();
        view.setTitleVisible(false);
        sensitivity.view().setTitleVisible(false);
        sensitivity.view().linkYTo(view);
        sensitivity.hideResetButton();
        new PointerEditing(state, view);
        new KeyEditing(state, view);
        new GripOverlay(state, view);
        view.focusedProperty()
                .addListener((property, before, focused) -> state.choiceShown.set(focused && state.choiceShown.get()));
        Consumer<EditingTool> useTool = tool -> {
            view.setBoxZoomEnabled(tool == EditingTool.ZOOM);
            view.setReadOutEnabled(tool == EditingTool.ZOOM);
        };
        state.tool.addListener((property, before, now) -> useTool.accept(now));
        useTool.accept(state.tool.get());

        Lane<?, ?> lane = LiveResult.calm(workspace, ProfileSensitivity.RESULT, new SimpleBooleanProperty(true))
                .show((study, found) -> show(found))
                .lane();
        lane.stateProperty().addListener((property, before, now) -> {
            if (now == Lane.State.FAILED || now == Lane.State.CANCELLED) {
                show(null);
            }
        });
        // The profile follows the pointer at once, with the marks of the last sensitivity.
        workspace.session().watch(Study::withoutCharts, changed -> drawProfile());
        show(null);

        sensitivity.visibleProperty().bind(wide);
        sensitivity.visibleProperty().addListener(changed -> requestLayout());
        getChildren().addAll(profile, sensitivity);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        Controls.grow(this);
    }

    @Override
    protected void layoutChildren() {
        double edge = sensitivity.isVisible() ? Math.round((1 - SENSITIVITY_SHARE) * getWidth()) : getWidth();
        profile.resizeRelocate(0, 0, edge, getHeight());
        if (sensitivity.isVisible()) {
            sensitivity.resizeRelocate(edge, 0, getWidth() - edge, getHeight());
        } else {
            // The hidden chart still sets the shared top margin. With no height it is not drawn, and at this width its
            // legend takes only one line.
            sensitivity.resize(2 * getWidth(), 0);
        }
    }

    private void show(@Nullable ProfileSensitivity found) {
        latest = found;
        // The narrow chart leaves out the pins' names and the values of the heights, which the chart beside it gives.
        Figure figure = ProfileFigures.sensitivity(workspace.study(), found).withId(FigureId.SENSITIVITY.key());
        figure = figure.withMarkers(figure.markers().stream()
                .map(marker -> marker.withLabel(marker.label().replaceFirst(" =.*", "")))
                .toList());
        sensitivity.show(figure.withSeries(figure.series().stream()
                .map(line -> workspace.study().pins().stream()
                                .anyMatch(pin ->
                                        line.name().startsWith(pin.profile().name() + ", "))
                        ? line.withName("")
                        : line)
                .toList()));
        drawProfile();
    }

    private void drawProfile() {
        profile.show(ProfileFigures.profile(workspace.study(), latest).withId(FigureId.PROFILE.key()));
    }
}
