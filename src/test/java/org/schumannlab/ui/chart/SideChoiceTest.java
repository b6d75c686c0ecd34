package org.schumannlab.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TabPane;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Band;
import org.schumannlab.ui.WindowDriver;
import org.schumannlab.ui.widget.TextTable;

/** What the window shows of a day–night study where a uniform cavity is needed. */
class SideChoiceTest extends WindowDriver {
    private void turnToDayAndNight() {
        change(study ->
                study.withBand(new Band(6, 10, 2)).asDayNight(Samples.load("earth-day"), Samples.load("earth-night")));
    }

    @Test
    void propagationOffersEitherSideAndNamesIt() {
        turnToDayAndNight();
        interact(() -> lookup(".tab-pane").<TabPane>query().getSelectionModel().select(2));
        settle();
        double[] day = curve(FigureId.NU);
        assertThat(figure(FigureId.NU).note()).startsWith("Day side alone");
        clickOn("#propagation-night-side");
        settle();
        assertThat(figure(FigureId.NU).note()).startsWith("Night side alone");
        assertThat(curve(FigureId.NU)).isNotEqualTo(day);
        change(study -> study.asUniform().withProfile(Samples.load("earth-night")));
        assertThat(figure(FigureId.NU).note()).isEmpty();
        assertThat(lookup("#propagation-sides").query().isVisible()).isFalse();
    }

    @Test
    void theSpectraTakeASideOnlyForAMethodThatNeedsOne() {
        turnToDayAndNight();
        assertThat(lookup("#spectra-sides").query().isVisible()).isFalse();
        assertThat(onFx(() -> lookup("#resonances").<TextTable>query().text()))
                .contains("Mode, order", "\n1, 0\t", "\n1, 1\t", "\n3, 3\t");
        change(study -> study.withIntegration(Integration.STANDARD.withMethod(Method.SIMPSON)));
        assertThat(lookup("#spectra-sides").query().isVisible()).isTrue();
        assertThat(figure(FigureId.SPECTRUM_E).series().get(0).name()).endsWith("(day side, uniform)");
        assertThat(onFx(() -> lookup("#resonances").<TextTable>query().text())).startsWith("Mode\tf (Hz)");
    }
}
