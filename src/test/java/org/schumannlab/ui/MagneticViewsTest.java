package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.figure.Example;
import org.schumannlab.figure.FigureId;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.LiveSpectra;
import org.schumannlab.ui.chart.ChartPane;

class MagneticViewsTest extends WindowDriver {

    @Test
    void theViewsOfTheMagneticFieldComeAndGoWithIt() {
        assertThat(onFx(() -> lookup("#show-circularity").query().isVisible())).isFalse();
        change(study -> Example.MAGNETISED.study());
        clickOn("#show-circularity");
        settle();
        assertThat(study().display().magnetic().circularity()).isTrue();
        assertThat(chartsOnShow()).containsExactly(FigureId.SPECTRUM_E, FigureId.CIRCULARITY);
        assertThat(curve(FigureId.CIRCULARITY))
                .containsExactly(LiveSpectra.RESULT
                        .get(study(), workspace.analyses(), Progress.NONE)
                        .current()
                        .circularity());

        clickOn("#tab-propagation").clickOn("#view-latitude");
        enter("heights-frequency", "20");
        settle();
        assertThat(figure(FigureId.LATITUDE_HEIGHT).title()).isEqualTo("Magnetic heights at 20 Hz");
        assertThat(chartsOnShow()).containsExactly(FigureId.LATITUDE_HEIGHT, FigureId.LATITUDE_LOSS);

        clickOn("#tab-sources").clickOn("#view-stroke-map");
        settle();
        assertThat(chartsOnShow()).contains(FigureId.STROKE_EAST_WEST);
        assertThat(textOf("warnings")).isEmpty();
        change(study -> study.withStroke(stroke -> stroke.withFrequencyHz(110)));
        assertThat(textOf("warnings")).startsWith("The numerical error of the map");

        change(study ->
                study.withStroke(stroke -> stroke.withFrequencyHz(8)).asDayNight(study.profile(), study.profile()));
        assertThat(chartsOnShow())
                .containsExactly(FigureId.STROKE_MAP, FigureId.STROKE_ANTIPODE, FigureId.STROKE_TO_NOON);
        assertThat(textOf("warnings")).isEmpty();
        clickOn("#tab-propagation");
        assertThat(chartsOnShow()).contains(FigureId.NU);
        change(Study::asUniform);
        clickOn("#tab-spectra");
        assertThat(chartsOnShow()).containsExactly(FigureId.SPECTRUM_E, FigureId.SPECTRUM_H);
    }

    private List<FigureId> chartsOnShow() {
        return onFx(() -> FreshnessCheck.onShow(lookup("#pages").query())
                .filter(ChartPane.class::isInstance)
                .map(chart -> ((ChartPane) chart).figureId())
                .toList());
    }
}
