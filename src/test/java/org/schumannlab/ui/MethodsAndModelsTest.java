package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Band;
import org.schumannlab.ui.kit.TextTable;

class MethodsAndModelsTest extends WindowDriver {
    @Test
    void thePapersRunsOpenFirstAndCanBeChanged() {
        change(study -> study.withBand(new Band(4, 50, 2)));
        clickOn("#tab-methods");
        settle();
        assertThat(figure(FigureId.ACCURACY_E).series())
                .extracting(line -> line.style().dash())
                .containsExactly(Dash.DASHED, Dash.DASHED, Dash.DASHED, Dash.SOLID, Dash.SOLID);
        assertThat(curve(FigureId.ACCURACY_E)[23]).isBetween(-2.5, -1.9);
        assertThat(figure(FigureId.ACCURACY_E).note()).contains("200 km cap");
        double first = figure(FigureId.ACCURACY_E).series().get(0).y(0);
        clickOn("#new-strokes");
        settle();
        assertThat(figure(FigureId.ACCURACY_E).series().get(0).y(0)).isNotEqualTo(first);

        clickOn("#edit-runs");
        interact(() ->
                lookup("#reference-method").<Optional<Method>>queryComboBox().setValue(Optional.of(Method.EXACT)));
        enter("run-steps", "100");
        clickOn("#add-run");
        enter("run-steps", "800");
        settle();
        assertThat(study().comparison().runs())
                .extracting(Integration::steps)
                .containsExactly(100, 400, 400, 400, 400, 800);
        assertThat(Math.abs(curve(FigureId.ACCURACY_E)[23])).isLessThan(1e-4);
        assertThat(onFx(() -> lookup("#runs").<TextTable>query().text()))
                .contains("Simpson, 100 steps", "Simpson, 800 steps");
    }

    @Test
    void aModelIsShownOrHiddenByItsBox() {
        clickOn("#tab-propagation");
        settle();
        clickOn("#model-knee").clickOn("#model-night");
        settle();
        assertThat(figure(FigureId.ATTENUATION).series())
                .extracting(Series::name)
                .contains("Night heights")
                .doesNotContain("Knee");
        assertThat(curve(FigureId.NU)[0])
                .isCloseTo(study().cavity().mode(4).nu().getReal(), within(1e-8));
    }
}
