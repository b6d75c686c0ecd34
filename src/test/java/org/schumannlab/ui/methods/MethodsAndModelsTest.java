package org.schumannlab.ui.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Band;
import org.schumannlab.ui.WindowDriver;
import org.schumannlab.ui.widget.TextTable;

class MethodsAndModelsTest extends WindowDriver {
    @Test
    void thePapersRunsOpenFirstAndCanBeChanged() {
        change(study -> study.withBand(new Band(4, 50, 2)));
        clickOn("#tab-methods");
        settle();
        assertThat(figure(FigureId.ACCURACY_E).series())
                .extracting(Series::name)
                .containsExactly(
                        "±2σ of Monte Carlo, area, 10^{4} trials",
                        "10^{4} trials, run 1",
                        "10^{4} trials, run 2",
                        "10^{4} trials, run 3",
                        "10^{5} trials",
                        "Simpson, 400 steps");
        assertThat(curve(FigureId.ACCURACY_E)[23]).isBetween(-2.5, -1.9);
        assertThat(figure(FigureId.ACCURACY_E).note()).contains("200 km cap");
        double first = figure(FigureId.ACCURACY_E).series().get(1).y(0);
        clickOn("#new-strokes");
        settle();
        assertThat(figure(FigureId.ACCURACY_E).series().get(1).y(0)).isNotEqualTo(first);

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
    void theTableHasErrorsAgainstTheExactResultAndTheChartsThePapersReferences() {
        change(study -> study.withBand(new Band(4, 50, 2))
                .withComparison(study.comparison()
                        .withRuns(List.of(
                                Integration.STANDARD.withMethod(Method.SIMPSON),
                                Integration.STANDARD.withMethod(Method.ZONAL)))));
        clickOn("#tab-methods");
        settle();
        List<String[]> rows = onFx(() -> lookup("#runs").<TextTable>query().text())
                .lines()
                .map(row -> row.split("\t", -1))
                .toList();
        assertThat(rows.get(0)[0]).isEqualTo("Error against the exact result");
        assertThat(percent(rows.get(1)[1])).as("Simpson in E").isBetween(1e-12, 1e-3);
        assertThat(percent(rows.get(1)[3])).as("Simpson in B").isBetween(1e-12, 1e-1);
        assertThat(percent(rows.get(2)[1])).as("the zonal series in E").isBetween(1e-12, 1e-1);
        assertThat(figure(FigureId.ACCURACY_E).y().label()).contains("zonal series");
        assertThat(figure(FigureId.ACCURACY_H).y().label()).contains("Simpson");
    }

    private static double percent(String cell) {
        return Double.parseDouble(Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceAll(" ?[×·] ?10", "e")
                .replaceFirst("^10-", "1e-"));
    }

    @Test
    void theRunsLieOverTheSpectraAndHaveDistinctNames() {
        clickOn("#tab-methods").clickOn("#view-runs");
        settle();
        assertThat(figure(FigureId.RUNS_E).y().label()).contains("mV²");
        assertThat(curve(FigureId.RUNS_H)).hasSize(47);
        List<String> rows = onFx(() ->
                        lookup("#runs-over-spectra").<TextTable>query().text())
                .lines()
                .toList();
        assertThat(rows.get(0).split("\t", -1)).doesNotHaveDuplicates();
        assertThat(rows)
                .extracting(row -> row.substring(0, row.indexOf('\t')))
                .hasSize(6)
                .doesNotHaveDuplicates();

        clickOn("#edit-runs").clickOn("#all-frequencies");
        settle();
        assertThat(figure(FigureId.RUNS_H).series()).extracting(Series::size).containsOnly(461);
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
