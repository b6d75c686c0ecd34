package org.schumannlab.ui.chart;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Views;

/** The figures of one view, which follow the study for as long as they are on show. Those of one result share its work. */
public final class LiveFigures {
    private final View view;
    private final List<ChartPane> charts = new ArrayList<>();
    private final Map<Result<?>, LiveResult<?>> results = new LinkedHashMap<>();
    private BiFunction<Study, Figure, Figure> change = (study, figure) -> figure;

    private LiveFigures(
            Workspace workspace, ObservableValue<Boolean> shown, View view, Function<Result<?>, LiveResult<?>> follow) {
        this.view = view;
        for (FigureId id : FigureId.in(view)) {
            ChartPane chart = new ChartPane(workspace, id, shown);
            charts.add(chart);
            results.computeIfAbsent(id.plan().result(), follow)
                    .draw(chart, (study, figure) -> change.apply(study, figure));
        }
    }

    public static LiveFigures of(Workspace workspace, ObservableValue<Boolean> shown, View view) {
        return new LiveFigures(workspace, shown, view, result -> LiveResult.of(workspace, result, shown));
    }

    /** These figures follow a drag {@link LiveResult#calm calmly}. */
    public static LiveFigures calm(Workspace workspace, ObservableValue<Boolean> shown, View view) {
        return new LiveFigures(workspace, shown, view, result -> LiveResult.calm(workspace, result, shown));
    }

    /** Adds a view's button, whose content is built when it is first chosen. */
    public static ToggleButton addTo(Views views, View view, Function<ObservableValue<Boolean>, Node> content) {
        return views.add(view.key(), view.title(), view.help(), content);
    }

    public List<ChartPane> charts() {
        return List.copyOf(charts);
    }

    /** The result that some of the figures draw, for a table or a sentence beside them. */
    @SuppressWarnings("unchecked") // Each entry follows the result that is its key.
    public <R> LiveResult<R> result(Result<R> result) {
        return (LiveResult<R>) requireNonNull(results.get(result));
    }

    /** Changes each figure for the window alone. */
    public LiveFigures changed(BiFunction<Study, Figure, Figure> forWindow) {
        change = forWindow;
        return this;
    }

    public LiveFigures withoutTitles() {
        charts.forEach(chart -> chart.view().setTitleVisible(false));
        return this;
    }

    /** The pane says the same itself. Exports keep their notes, and so does an empty chart. */
    public LiveFigures withoutNotes() {
        return changed((study, figure) -> figure.series().isEmpty() ? figure : figure.withNote(""));
    }

    /** The pane has a legend of its own. Exports keep theirs. */
    public LiveFigures withoutLegends() {
        charts.forEach(ChartPane::leaveLegendToPane);
        return this;
    }

    /** The charts in the view's columns, marked while they are out of date. */
    public Region grid() {
        return grid(view.columns());
    }

    public Region grid(int columns) {
        return marking(Controls.grid(columns, charts.toArray(Node[]::new)));
    }

    /** Wraps another layout of the charts, so that it is marked while any of them is out of date. */
    public Region marking(Region layout) {
        Region marked = layout;
        for (LiveResult<?> result : results.values()) {
            marked = result.marking(marked);
        }
        return marked;
    }
}
