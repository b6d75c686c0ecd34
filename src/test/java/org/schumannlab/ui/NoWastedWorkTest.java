package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.TabPane;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.fit.FitState;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Band;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.service.Lane;

class NoWastedWorkTest extends WindowDriver {
    private static Study shownOtherwise(Study study) {
        return study.withDisplay(study.display().withLogScale(true).withUnits(Units.SI));
    }

    /** The change is made in the very event that shows a part of the run, so the run cannot have moved on or ended. */
    @Test
    void aLongRunGoesOnAndIsShownInTheNewUnits() {
        Integration longRun =
                Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(10_000_000);
        change(study -> study.withComparison(new Comparison(List.of(), null)));
        clickOn("#tab-methods");
        settle();
        clickOn("#view-runs");
        settle();
        List<Object> seen = new CopyOnWriteArrayList<>();
        interact(() -> {
            workspace.session().change(study -> study.withComparison(new Comparison(List.of(longRun), null, true)));
            Lane<?, ?> lane = workspace.service().busy().stream()
                    .filter(busy -> busy.name().equals("the runs"))
                    .findFirst()
                    .orElseThrow();
            lane.stateProperty().addListener((property, before, now) -> {
                if (now == Lane.State.FILLING) {
                    workspace.session().change(NoWastedWorkTest::shownOtherwise);
                    seen.addAll(List.of(
                            lane.state(),
                            lane.progress() > 0,
                            workspace.views().get(FigureId.RUNS_E).figure().y().log()));
                    lane.cancel();
                }
            });
        });
        await(() -> !seen.isEmpty());
        assertThat(seen).containsExactly(Lane.State.FILLING, true, true);
    }

    private record Counted(Band band, AtomicInteger runs) implements Computation<Band> {
        @Override
        public Band compute(Memory memory, Progress progress, Consumer<Band> partial) {
            runs.incrementAndGet();
            return band;
        }

        @Override
        public int cost(Band result) {
            return 1;
        }

        @Override
        public boolean isRemembered() {
            return false;
        }
    }

    @Test
    void aChangeThatAResultDoesNotUseComputesNothingAndIsDrawn() {
        AtomicInteger runs = new AtomicInteger();
        List<Units> drawn = new CopyOnWriteArrayList<>();
        interact(() -> LiveResult.of(
                        workspace,
                        Result.of("a test", study -> new Counted(study.setup().band(), runs)),
                        new SimpleBooleanProperty(true))
                .show((study, band) -> drawn.add(study.display().units())));
        settle();
        change(NoWastedWorkTest::shownOtherwise);
        assertThat(runs).hasValue(1);
        assertThat(drawn).containsExactly(Units.OBSERVATORY, Units.SI);
        change(study -> study.withChart("nu", chart -> chart.withX(chart.x().withLog(true))));
        assertThat(drawn).hasSize(2);
        change(study -> study.withBand(new Band(5, 6, 1)));
        assertThat(runs).hasValue(2);
    }

    @Test
    void aFitGoesOnThroughAChangeOfUnitsAndBothCanBeUndone() {
        change(study -> study.withObservation(Observation.of(Samples.syntheticSpectrum())));
        clickOn("#tab-fit");
        settle();
        Study before = study();
        interact(() -> workspace.session().watch(Study::isFitted, fitted -> {
            if (fitted) {
                Platform.runLater(() -> workspace.session().change(NoWastedWorkTest::shownOtherwise));
            }
        }));
        clickOn("#fit");
        await(() -> workspace.study().isFitted());
        settle();
        settle();
        Study fitted = study();
        assertThat(fitted.observed().fit().state().outcome()).isEqualTo(FitState.Outcome.CONVERGED);
        assertThat(fitted.display().units()).isEqualTo(Units.SI);
        interact(workspace.session()::undo);
        assertThat(study()).isEqualTo(fitted.withDisplay(before.display()));
        interact(workspace.session()::undo);
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void aRunGoesOnBehindAnotherTabUntilItsInputsChange() {
        Integration longRun =
                Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(10_000_000);
        TabPane tabs = lookup("#tabs").query();
        interact(() -> {
            workspace.session().change(study -> study.withIntegration(longRun));
            Lane<?, ?> lane = workspace.service().busy().stream()
                    .filter(busy -> busy.name().equals("the spectra"))
                    .findFirst()
                    .orElseThrow();
            tabs.getSelectionModel().select(2);
            assertThat(lane.isBusy()).isTrue();
            workspace.session().change(study -> study.withIntegration(longRun.withSeed(7)));
            assertThat(lane.state()).isEqualTo(Lane.State.IDLE);
        });
    }
}
