package org.schumannlab.ui;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.Refinement;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.ResultPane;

/** All that the test of random actions knows about how charts are computed, held and marked. */
final class ChartAccess {
    private ChartAccess() {}

    static boolean isChart(Node node) {
        return node instanceof ChartPane;
    }

    static FigureView view(Node chart) {
        return ((ChartPane) chart).view();
    }

    static boolean isProfile(Node node) {
        return node instanceof ChartPane chart && chart.figureId() == FigureId.PROFILE;
    }

    /** The figure on show, before the user's choice of curves and axes. */
    static Figure shown(Node chart) {
        return ((ChartPane) chart).unadjusted();
    }

    /** The chart's figure from the study alone, or nothing if the study has no such figure. */
    static Optional<Figure> computed(Node chart, Study study, Analyses analyses) {
        FigureId id = ((ChartPane) chart).figureId();
        return id.appliesTo(study)
                ? Optional.of(Refinement.of(id, study).build(analyses, Progress.NONE))
                : Optional.empty();
    }

    static boolean isMarkedOutOfDate(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                .anyMatch(holder -> holder instanceof ResultPane pane
                        && !pane.reasonProperty().getValue().isEmpty());
    }
}
