package org.schumannlab.ui.export;

import java.util.ArrayList;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Workspace;

/** All that exported figures depend on. It is taken from the window, and can then be built on any thread. */
record FigureOrder(Study study, List<FigureId> ids) {

    /** Figures with the study that they show. */
    record Built(Study study, List<Figure> figures) {}

    static FigureOrder of(Workspace workspace, List<FigureId> ids) {
        return new FigureOrder(workspace.study(), ids);
    }

    Built build(Analyses analyses, Progress progress) {
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            FigureId id = ids.get(i);
            if (!id.appliesTo(study)) {
                throw new BadInputException("This study has nothing for the figure “" + id.label() + "”.");
            }
            progress.checkCancelled();
            Progress share = progress.part((double) i / ids.size(), (i + 1.0) / ids.size());
            figures.add(id.build(study, analyses, share));
        }
        return new Built(study, List.copyOf(figures));
    }
}
