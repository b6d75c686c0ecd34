package org.schumannlab.ui.chart;

import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.Refinement;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.study.Band;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;

/**
 * Adds the frequencies that a chart's zoom needs. It has a lane of its own, and waits for the pane's figure, so that a
 * zoom never restarts the pane's work.
 */
final class RefinedFigure {
    /** The last refined figure stays this long for the next, so that a drag does not flicker between fine and coarse. */
    private static final Duration PATIENCE = Duration.millis(200);

    private record Refined(Study study, Figure figure) {}

    private final Workspace workspace;
    private final FigureId id;
    private final ObservableValue<Boolean> shown;
    private final Consumer<Figure> draw;
    private final PauseTransition wait = new PauseTransition(PATIENCE);
    private @Nullable Lane<Refinement, Refined> lane;
    private @Nullable Figure coarse;
    private boolean draft;

    /** The study at the time when the coarse figure came, without the choices on its charts. */
    private @Nullable Study studyOfCoarse;

    RefinedFigure(Workspace workspace, FigureId id, ObservableValue<Boolean> shown, Consumer<Figure> draw) {
        this.workspace = workspace;
        this.id = id;
        this.shown = shown;
        this.draw = draw;
        wait.setOnFinished(event -> drawCoarse());
        shown.addListener((property, before, now) -> update());
    }

    /** Takes the pane's newest figure. A draft is not refined. */
    void show(Figure figure, boolean isDraft) {
        draft = isDraft;
        boolean first = coarse == null;
        coarse = figure;
        studyOfCoarse = workspace.study().withoutCharts();
        update();
        if (first) {
            drawCoarse();
        } else if (lane != null && lane.isBusy()) {
            wait.play();
        }
    }

    /** Follows a change of the zoom. */
    void update() {
        List<Band> bands = Refinement.of(id, workspace.study()).bands();
        if (bands.isEmpty() || draft || !shown.getValue()) {
            if (lane != null) {
                lane.cancel();
                workspace.service().release(lane);
                lane = null;
            }
            drawCoarse();
        } else if (studyOfCoarse != null
                && studyOfCoarse.equals(workspace.study().withoutCharts())) {
            lane().request(new Refinement(id, studyOfCoarse, bands));
        }
    }

    private Lane<Refinement, Refined> lane() {
        if (lane == null) {
            lane = workspace
                    .service()
                    .lane(
                            "more frequencies",
                            (wanted, progress, partial) ->
                                    new Refined(wanted.study(), wanted.build(workspace.analyses(), progress)),
                            this::drawRefined);
        }
        return lane;
    }

    private void drawRefined(Refined result) {
        draw.accept(result.figure());
        if (result.study().equals(studyOfCoarse)) {
            wait.stop();
        } else {
            wait.playFromStart();
        }
    }

    private void drawCoarse() {
        wait.stop();
        if (coarse != null) {
            draw.accept(coarse);
        }
    }
}
