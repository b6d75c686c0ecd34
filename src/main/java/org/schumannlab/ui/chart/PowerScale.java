package org.schumannlab.ui.chart;

import java.util.function.UnaryOperator;
import org.schumannlab.figure.Adjustments;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.ChartSettings;

/** The one choice between a linear and a logarithmic scale that all charts of power share, on their y axis or in their colours. */
final class PowerScale {

    private PowerScale() {}

    static boolean isOnY(Study study, FigureId id, Figure figure) {
        return id.plan().names(Setting.LOG_SCALE, study)
                && figure.heatMap() == null
                && !figure.series().isEmpty();
    }

    static boolean isInColours(Study study, FigureId id, Figure figure) {
        return id.plan().names(Setting.LOG_SCALE, study) && figure.heatMap() != null;
    }

    static Study with(Study study, boolean log) {
        return study.withDisplay(study.display().withLogScale(log));
    }

    /** Changes the choices for a figure. A new scale of a power axis goes to the shared choice, and not to this chart's own. */
    static Study change(Study study, FigureId id, Figure figure, UnaryOperator<ChartSettings> change) {
        Study next = Adjustments.change(study, id, change);
        Boolean log = Adjustments.of(next, id).y().log();
        if (log == null || log.equals(Adjustments.of(study, id).y().log()) || !isOnY(study, id, figure)) {
            return next;
        }
        return with(Adjustments.change(next, id, chart -> chart.withY(chart.y().withLog(null))), log);
    }
}
