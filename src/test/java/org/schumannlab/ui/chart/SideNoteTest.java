package org.schumannlab.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Band;
import org.schumannlab.ui.WindowDriver;
import org.schumannlab.ui.widget.TextTable;

/** What the window shows of a day–night study where a uniform cavity is needed. */
class SideNoteTest extends WindowDriver {
    private void turnToDayAndNight() {
        change(study ->
                study.withBand(new Band(6, 10, 2)).asDayNight(Samples.load("earth-day"), Samples.load("earth-night")));
    }

    @Test
    void propagationTakesTheSideOfTheProfilePaneAndNamesIt() {
        turnToDayAndNight();
        interact(() -> lookup(".tab-pane").<TabPane>query().getSelectionModel().select(2));
        settle();
        double[] day = curve(FigureId.NU);
        assertThat(figure(FigureId.NU).note()).startsWith("Day side alone");
        assertThat(lookup("Night side").queryAll())
                .as("the only switch")
                .filteredOn(ToggleButton.class::isInstance)
                .hasSize(1);
        clickOn("#edit-night");
        settle();
        assertThat(textOf("propagation-side-note")).startsWith("Night side alone");
        assertThat(figure(FigureId.NU).note()).startsWith("Night side alone");
        assertThat(curve(FigureId.NU)).isNotEqualTo(day);
        change(study -> study.asUniform().withProfile(Samples.load("earth-night")));
        assertThat(figure(FigureId.NU).note()).isEmpty();
        assertThat(lookup("#propagation-sides").query().isVisible()).isFalse();
    }

    @Test
    void theRunsTakeASideOnlyIfTheirBoxIsTicked() {
        turnToDayAndNight();
        change(study -> study.withComparison(
                study.comparison().withRuns(study.comparison().runs().subList(0, 1))));
        clickOn("#tab-methods");
        settle();
        assertThat(onFx(() -> lookup("#runs").<TextTable>query().text())).contains("needs a uniform cavity");
        clickOn("#runs-one-side").clickOn("#edit-night");
        settle();
        assertThat(figure(FigureId.ACCURACY_E).note()).startsWith("Night side alone");
        assertThat(onFx(() -> lookup("#runs").<TextTable>query().text())).doesNotContain("needs a uniform cavity");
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
