package org.schumannlab.ui.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** A grid of figures that follow the study for as long as they are on show. */
public final class LiveFigures extends StackPane {
    private final List<ChartPane> charts;
    private boolean notes = true;

    /**
     * Starts to follow the study.
     *
     * @param name what is computed, as it reads after "Computing"
     */
    public LiveFigures(Workspace workspace, ObservableValue<Boolean> shown, String name, int columns, FigureId... ids) {
        Inputs inputs = ids[0].inputs();
        if (Arrays.stream(ids).anyMatch(id -> id.inputs() != inputs)) {
            throw new IllegalArgumentException("Figures that share a lane must have the same inputs.");
        }
        charts = Arrays.stream(ids)
                .map(id -> new ChartPane(workspace, id, shown))
                .toList();
        Lane<Study, List<Figure>> lane = workspace.follow(
                name,
                inputs,
                shown,
                (study, progress, partial) -> Arrays.stream(ids)
                        .map(id -> id.compute(study, workspace.analyses(), progress))
                        .toList(),
                figures -> IntStream.range(0, ids.length)
                        .forEach(i -> charts.get(i)
                                .show(
                                        notes || figures.get(i).series().isEmpty()
                                                ? figures.get(i)
                                                : figures.get(i).withNote(""))));
        getChildren().add(new ResultPane(Controls.grid(columns, charts.toArray(Node[]::new)), lane));
        setMinSize(0, 0);
        Controls.grow(this);
    }

    public LiveFigures withoutTitles() {
        charts.forEach(chart -> chart.view().setTitleVisible(false));
        return this;
    }

    /** For a pane that says the same itself. Exports keep their notes, and so does an empty chart. */
    public LiveFigures withoutNotes() {
        notes = false;
        return this;
    }

    /** For a pane that has a legend of its own. Exports keep theirs. */
    public LiveFigures withoutLegends() {
        charts.forEach(ChartPane::leaveLegendToPane);
        return this;
    }
}
