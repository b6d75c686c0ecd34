package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.TabPane;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.fit.FitState;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.ui.service.Lane;

class NoWastedWorkTest extends WindowDriver {
    private static Study shownOtherwise(Study study) {
        return study.withDisplay(study.display().withLogScale(true).withUnits(Units.SI));
    }

    @Test
    void aLongRunGoesOnAndIsShownInTheNewUnits() {
        Integration longRun =
                Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(1_000_000);
        change(study -> study.withComparison(new Comparison(List.of(), null)));
        clickOn("#tab-methods");
        settle();
        clickOn("#view-runs");
        settle();
        interact(() -> workspace
                .session()
                .change(study -> study.withComparison(new Comparison(List.of(longRun), null, true))));
        Lane<?, ?> lane = onFx(() -> workspace.service().busy().stream()
                .filter(busy -> busy.name().equals("the runs"))
                .findFirst()
                .orElseThrow());
        await(() -> lane.state() == Lane.State.FILLING);
        interact(() -> {
            double done = lane.progress();
            workspace.session().change(NoWastedWorkTest::shownOtherwise);
            assertThat(lane.state()).isEqualTo(Lane.State.FILLING);
            assertThat(lane.progress()).isPositive().isGreaterThanOrEqualTo(done);
            assertThat(workspace.views().get(FigureId.RUNS_E).figure().y().log())
                    .isTrue();
            lane.cancel();
        });
    }

    @Test
    void aChangeThatAResultDoesNotUseComputesNothing() {
        List<Study> computed = new CopyOnWriteArrayList<>();
        interact(() -> workspace.<Study>follow(
                "a test",
                Inputs.SPECTRA,
                new SimpleBooleanProperty(true),
                (study, progress, partial) -> study,
                computed::add));
        settle();
        change(study -> study.withComparison(study.comparison().withNewStrokes()));
        assertThat(computed).hasSize(1);
        change(NoWastedWorkTest::shownOtherwise);
        assertThat(computed).hasSize(2);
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
