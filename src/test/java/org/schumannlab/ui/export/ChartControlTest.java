package org.schumannlab.ui.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.cli.Call;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.figure.view.Wheel;
import org.schumannlab.fit.FitState;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.widget.TextTable;

/** Adjusts charts with the mouse and their dialogs, and follows the choices into undo and the exports. */
class ChartControlTest extends ExportDriver {
    private static final FigureId E = FigureId.SPECTRUM_E;

    @Test
    void aClickOnTheLegendHidesACurveAndAnotherBringsItBack() {
        change(study -> study.pin(Samples.load("earth-night")));
        Study before = study();
        clickOn(legendEntry("pin-0"));
        Series hidden = figure(E).series().get(0);
        assertThat(hidden.isHidden()).isTrue();
        assertThat(hidden.size()).isZero();
        assertThat(E.build(study(), new Analyses(), Progress.NONE).series())
                .extracting(Series::key)
                .containsExactly("profile");
        // A click this far away is not the second of a double click.
        clickOn(legendEntry("pin-0").add(40, 0));
        assertThat(study()).isEqualTo(before);
        undo();
        assertThat(figure(E).series().get(0).isHidden()).isTrue();
    }

    @Test
    void theWindowTheDialogAndTheCommandGiveOneFigure() throws IOException {
        change(study -> study.pin(Samples.load("earth-night")).pin(Samples.load("earth-day")));
        clickOn(legendEntry("pin-0"));
        chartMenu(E, "chart-curves");
        fill("curve-name-3", "Model h_{e}");
        interact(() -> {
            lookup("#curve-colour-3").queryComboBox().setValue(Optional.of(CurveSettings.Colour.BLACK));
            lookup("#curve-line-3").queryComboBox().setValue(Optional.of(CurveSettings.Line.DOTTED));
            lookup("#curve-width-3").queryComboBox().setValue(Optional.of(CurveSettings.Width.THIN));
            lookup("#curve-symbol-3").queryComboBox().setValue(Optional.of(CurveSettings.Symbol.RING));
        });
        press("chart-ok");
        chartMenu(E, "chart-log-y");
        chartMenu(E, "chart-axes");
        fill("x-from", "7");
        fill("x-to", "9");
        fill("chart-title", "First mode");
        fill("y-label", "S_{E}");
        clickOn("#chart-grid");
        press("chart-ok");

        Series own = figure(E).series().get(2);
        assertThat(List.<Object>of(own.name(), own.style().ink(), own.style().dash()))
                .containsExactly("Model h_{e}", Ink.FOREGROUND, Dash.DOTTED);
        assertThat(List.<Object>of(own.style().width(), own.style().symbol())).containsExactly(1.0, Symbol.RING);
        assertThat(List.<Object>of(
                        figure(E).title(), figure(E).y().label(), figure(E).grid()))
                .containsExactly("First mode", "S_{E} (mV²/m²/Hz)", false);
        assertThat(figure(FigureId.SPECTRUM_H).grid()).isTrue();
        assertThat(own.size()).isGreaterThan(461 + 250);
        assertThat(figure(E).y().log()).isTrue();
        assertThat(figure(FigureId.SPECTRUM_H).x().range()).isEqualTo(new Range(7, 9));

        Path file = folder.resolve("adjusted.schumann");
        StudyJson.write(file, study());
        for (FigureId id : List.of(E, FigureId.SPECTRUM_H)) {
            assertThat(id.build(StudyJson.read(file), new Analyses(), Progress.NONE))
                    .usingRecursiveComparison()
                    .isEqualTo(figure(id)
                            .withSeries(figure(id).series().stream()
                                    .filter(series -> !series.isHidden())
                                    .toList()));
        }
        Call call = Call.of("figures", file, "--out", folder, "--only", E.key());
        assertThat(call.code()).as(call.err()).isZero();
        chartMenu(E, "export-chart");
        assertThat(save()).isEqualTo(Files.readAllBytes(folder.resolve("spectrum-e.png")));
    }

    @Test
    void aDoubleClickOnALegendEntryEditsItsCurveAndChangesNothingYet() {
        change(study -> study.pin(Samples.load("earth-night")));
        change(study -> study.withSetup(study.setup().withRadiusKm(6000)));
        undo();
        Study before = study();
        doubleClickOn(legendEntry("profile"));
        settle();
        assertThat(onFx(() -> lookup("#curve-name-2")
                        .query()
                        .getScene()
                        .getFocusOwner()
                        .getId()))
                .isEqualTo("curve-name-2");
        assertThat(onFx(() -> lookup("#curve-colour-2")
                        .queryComboBox()
                        .getButtonCell()
                        .getGraphic()))
                .isInstanceOf(javafx.scene.shape.Rectangle.class);
        press("chart-ok");
        assertThat(study()).isEqualTo(before);
        assertThat(onFx(() -> workspace.session().canRedoProperty().get())).isTrue();
    }

    @Test
    void aDoubleClickOnAnAxisEditsItAndOneInThePlotResetsTheZoom() {
        FigureView view = onFx(() -> workspace.views().get(E));
        interact(() -> view.zoomTo(new Range(6, 10), new Range(0, 1)));
        settle();
        javafx.geometry.Rectangle2D plot = onFx(view::plotBounds);
        Map<String, Point2D> places = Map.of(
                "x-from", new Point2D(plot.getMinX() + 60, plot.getMaxY() + 10),
                "y-from", new Point2D(plot.getMinX() - 15, plot.getMinY() + 40),
                "chart-title", new Point2D(30, 12));
        places.forEach((field, place) -> {
            doubleClickOn(onFx(() -> view.localToScreen(place)));
            settle();
            assertThat(onFx(() -> lookup("#chart-ok")
                            .query()
                            .getScene()
                            .getFocusOwner()
                            .getId()))
                    .isEqualTo(field);
            press("chart-ok");
            assertThat(onFx(view::isZoomed)).isTrue();
        });
        doubleClickOn(at(E, 8, 0.5));
        settle();
        assertThat(study().charts()).isEmpty();
    }

    @Test
    void allChartsOfPowerShareOneScaleAndAnOldChoiceForOneChartStillHolds() {
        chartMenu(E, "chart-log-y");
        assertThat(study().display().logScale()).isTrue();
        assertThat(study().charts()).isEmpty();
        assertThat(figure(FigureId.SPECTRUM_H).y().log()).isTrue();
        change(study -> study.withChart(E.key(), chart -> chart.withY(chart.y().withLog(false))));
        assertThat(figure(E).y().log()).isFalse();
        chartMenu(E, "chart-log-y");
        assertThat(study().charts()).isEmpty();
        chartMenu(FigureId.SPECTRUM_H, "chart-log-y");
        assertThat(figure(E).y().log()).isFalse();
    }

    @Test
    void theCommandMakesTheSheetThatTheDialogMakes() throws IOException {
        Path file = folder.resolve("study.schumann");
        StudyJson.write(file, study());
        interact(() ->
                new ExportDialog(workspace, List.of(E, FigureId.SPECTRUM_H, FigureId.NU, FigureId.PROFILE)).show());
        settle();
        for (String height : List.of("", "230")) {
            List<Object> words = new ArrayList<>(List.of(
                    "figures", file, "--out", folder, "--one-sheet", "--only", "spectrum-e,spectrum-h,nu,profile"));
            if (!height.isEmpty()) {
                set("export-columns", "1");
                set("export-height", height);
                words.addAll(List.of("--columns", "1", "--height-mm", height));
            }
            Call call = Call.of(words.toArray());
            assertThat(call.code()).as(call.err()).isZero();
            assertThat(save()).isEqualTo(Files.readAllBytes(folder.resolve("figures.png")));
        }
        assertThat(Call.of("figures", file, "--out", folder, "--columns", "2").err())
                .contains("needs --one-sheet");
    }

    @Test
    void theLegendOfThePropagationTabHidesAPinInAllItsCharts() {
        change(study -> study.pin(Samples.load("earth-night")));
        press("tab-propagation");
        press("legend-pin-0");
        for (FigureId id : List.of(FigureId.NU, FigureId.ATTENUATION)) {
            assertThat(figure(id).series().get(0).isHidden()).isTrue();
        }
        assertThat(study().chart(E.key()).curves()).isEmpty();
    }

    @Test
    void theCurvesDialogKeepsItsWidthWhateverIsChosen() {
        chartMenu(E, "chart-curves");
        Parent rows = lookup("#curve-line-1").query().getParent();
        double before = onFx(() -> rows.prefWidth(-1));
        interact(() -> {
            lookup("#curve-colour-1").queryComboBox().setValue(Optional.of(CurveSettings.Colour.VERMILION));
            lookup("#curve-line-1").queryComboBox().setValue(Optional.of(CurveSettings.Line.DASH_DOT_DOT));
        });
        settle();
        assertThat(onFx(() -> rows.prefWidth(-1))).isEqualTo(before);
        press("chart-ok");
    }

    @Test
    void theTableOfRunsNamesItsReferencesAndCountsItsFrequencies() {
        press("tab-methods");
        assertThat(onFx(() -> lookup("#runs").<TextTable>query().text()))
                .contains("Error against the exact result", "\tFrequencies\t", "\t47\t", "\t461\t");
    }

    @Test
    void limitsThatCannotBeShownAreRefusedWithTheCause() {
        chartMenu(E, "chart-axes");
        fill("x-from", "60");
        press("chart-ok");
        assertThat(textOf("chart-problem")).contains("Frequency", "from 60 to 50");
        fill("x-from", "0");
        clickOn("#x-log");
        press("chart-ok");
        assertThat(textOf("chart-problem")).contains("above zero");
        assertThat(study().charts()).isEmpty();
    }

    @Test
    void noZoomIsAnUndoStepOrDropsRedo() {
        change(study -> study.withSetup(study.setup().withRadiusKm(6000)));
        undo();
        pull(at(E, 6, 0.1), at(E, 22, 0.1));
        Study boxed = study();
        assertThat(figure(E).x().range().max()).isCloseTo(22, within(0.2));
        assertThat(figure(E).y().range()).as("a flat box leaves y to the data").isNull();
        Point2D from = at(E, 10, 0.1);
        moveTo(from)
                .press(MouseButton.MIDDLE)
                .moveTo(from.add(30, 0))
                .moveTo(from.add(60, 0))
                .release(MouseButton.MIDDLE);
        Study panned = study();
        assertThat(panned).isNotEqualTo(boxed);
        interact(() -> {
            for (int i = 0; i < 3; i++) {
                Wheel.notch(workspace.views().get(E), 12, 0.1);
            }
        });
        assertThat(study()).isNotEqualTo(panned);
        Study zoomed = study();
        assertThat(onFx(() -> workspace.session().canUndoProperty().get())).isFalse();
        interact(workspace.session()::redo);
        assertThat(study().setup().radiusKm()).isEqualTo(6000);
        assertThat(study().charts()).isEqualTo(zoomed.charts());
        undo();
        assertThat(study()).isEqualTo(zoomed);
        chartMenu(E, "chart-reset-zoom");
        assertThat(study().charts()).isEmpty();
        assertThat(curve(E)).hasSize(461);
    }

    @Test
    void aZoomLeavesAMonteCarloRunAlone() {
        interact(() -> workspace
                .session()
                .change(study -> study.withIntegration(
                        Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(100_000_000))));
        Lane<?, ?> lane = onFx(() -> workspace.service().busy().stream()
                .filter(busy -> busy.name().equals("the spectra"))
                .findFirst()
                .orElseThrow());
        // A cancelled lane starts again on any request that differs from its last.
        interact(lane::cancel);
        interact(() -> workspace.views().get(E).zoomTo(new Range(6, 10), new Range(0, 1)));
        assertThat(figure(E).x().range()).isEqualTo(new Range(6, 10));
        assertThat(onFx(lane::state)).isEqualTo(Lane.State.CANCELLED);
        assertThat(onFx(() -> workspace.service().busy()))
                .extracting(Lane::name)
                .doesNotContain("more frequencies");
    }

    @Test
    void aFitGoesOnThroughAZoomAndIsUndoneWithoutIt() {
        press("tab-fit");
        press("example-measurement");
        Study before = study();
        interact(() -> workspace.session().watch(Study::isFitted, fitted -> {
            if (fitted) {
                Platform.runLater(
                        () -> workspace.views().get(FigureId.FIT_SPECTRUM).zoomTo(new Range(6, 10), new Range(0, 1)));
            }
        }));
        clickOn("#fit");
        await(() -> workspace.study().isFitted());
        settle();
        settle();
        Study fitted = study();
        assertThat(fitted.observed().fit().state().outcome()).isEqualTo(FitState.Outcome.CONVERGED);
        assertThat(figure(FigureId.FIT_SPECTRUM).x().range()).isEqualTo(new Range(6, 10));
        undo();
        assertThat(study()).isEqualTo(before.withCharts(fitted.charts()));
    }

    private void undo() {
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
    }

    private void fill(String id, String text) {
        interact(() -> lookup("#" + id).<TextField>query().setText(text));
    }

    private Point2D legendEntry(String key) {
        return onFx(() -> {
            FigureView view = workspace.views().get(E);
            for (int y = 0; y < view.plotBounds().getMinY(); y++) {
                for (int x = 0; x < view.getWidth(); x += 5) {
                    if (view.legendEntryAt(x, y)
                            .filter(series -> series.key().equals(key))
                            .isPresent()) {
                        return view.localToScreen(x + 10, y + 5);
                    }
                }
            }
            throw new AssertionError("The legend has no entry for " + key);
        });
    }
}
