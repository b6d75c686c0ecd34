package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.study.Study;

class WarmUpTest extends WindowDriver {
    /** Returns once the hidden editor has changed its own profile. */
    private WarmUp startDragging() {
        WarmUp warmUp = onFx(() -> WarmUp.afterFirstSpectra(workspace));
        // This window has painted its first spectra already, so it is made to paint again.
        interact(() -> workspace.views().get(FigureId.SPECTRUM_H).setTitleVisible(true));
        await(() -> warmUp.hiddenWorkspace() != null
                && !warmUp.hiddenWorkspace()
                        .study()
                        .profile()
                        .equals(workspace.study().profile()));
        return warmUp;
    }

    @Test
    void dragsItsOwnProfileAndLeavesTheUsersStudyAlone() {
        Study before = study();
        Map<FigureId, FigureView> views = onFx(() -> Map.copyOf(workspace.views()));
        WarmUp warmUp = startDragging();
        await(warmUp::hasEnded);
        assertThat(study()).isSameAs(before);
        assertThat(onFx(() -> Map.copyOf(workspace.views()))).isEqualTo(views);
        assertThat(onFx(() -> workspace.session().canUndoProperty().get())).isFalse();
        assertThat(onFx(() -> workspace.session().inGesture())).isFalse();
    }

    @Test
    void endsWhenTheUserActs() {
        WarmUp warmUp = startDragging();
        type(KeyCode.SHIFT);
        assertThat(onFx(warmUp::hasEnded)).isTrue();
        assertThat(onFx(warmUp::hiddenWorkspace)).isNull();
    }
}
