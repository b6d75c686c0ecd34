package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.widget.TextTable;

@Tag("quick")
class LiveWindowTest extends WindowDriver {
    private double[] expected() {
        Study study = study();
        return study.setup()
                .integration()
                .spectrum(
                        study.cavity().modes(study.setup().band().frequenciesHz(), Progress.NONE),
                        study.setup().storms().lightning(),
                        Progress.NONE)
                .power(Component.E);
    }

    private List<String> banners() {
        return onFx(() -> lookup(".banner").queryAll().stream()
                .filter(Node::isVisible)
                .map(banner -> ((Labeled) banner.lookup(".label")).getText())
                .toList());
    }

    @Test
    void opensOnBothSpectraAndTheResonances() {
        assertThat(curve(FigureId.SPECTRUM_E)).containsExactly(expected());
        assertThat(curve(FigureId.SPECTRUM_H)).hasSize(461);
        assertThat(onFx(() -> lookup("#resonances").<TextTable>query().text())).contains("7.698\t3.878");
    }

    @Test
    void aLongRunCanBeCancelledAndTheOldResultIsMarked() {
        double[] before = curve(FigureId.SPECTRUM_E);
        interact(() -> workspace
                .session()
                .change(study -> study.withIntegration(
                        Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(100_000_000))));
        await(() -> lookup("#cancel").query().isVisible());
        clickOn("#cancel");
        settle();
        assertThat(banners()).singleElement().asString().contains("out of date");
        assertThat(curve(FigureId.SPECTRUM_E)).containsExactly(before);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(banners()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'',number", "NaN,number", "-5,must be from", "abc,abc"})
    void aBadValueIsMarkedAtItsFieldAndChangesNothing(String text, String reason) {
        Study before = study();
        enter("exclusion", text);
        assertThat(textOf("exclusion-error")).contains(reason);
        assertThat(study()).isEqualTo(before);
        assertThat(curve(FigureId.SPECTRUM_E)).containsExactly(expected());
    }

    @Test
    void aSettingChangesTheSpectra() {
        double before = curve(FigureId.SPECTRUM_E)[40];
        enter("rate", "50");
        settle();
        assertThat(curve(FigureId.SPECTRUM_E)[40]).isCloseTo(before / 2, within(1e-12));
    }

    @Test
    void aProfileWithNoCavitySaysSoOverTheLastGoodResult() {
        change(study -> study.edited(Reference.knots(0, -14, 100, -13)));
        assertThat(banners()).singleElement().asString().contains("cavity");
        assertThat(curve(FigureId.SPECTRUM_E)).hasSize(461);
    }

    @Test
    void theZonalSeriesSaysWhyItHasNoMagneticField() {
        change(study -> study.withIntegration(Integration.STANDARD.withMethod(Method.ZONAL)));
        assertThat(figure(FigureId.SPECTRUM_H).series()).isEmpty();
        assertThat(figure(FigureId.SPECTRUM_H).note()).contains("diverges");
    }

    @Test
    void dayAgainstNightTakesTwoClicks() {
        clickOn(lookup("#pin .arrow-button").<Node>query()).clickOn("Day against night");
        settle();
        for (FigureId id : List.of(FigureId.PROFILE, FigureId.SPECTRUM_E, FigureId.SPECTRUM_H)) {
            assertThat(figure(id).series()).extracting(Series::name).containsExactly("Earth, night", "Earth, day");
        }
        double shift = study().cavity().resonance(1).frequencyHz()
                - new Cavity(Reference.profile("earth-night")).resonance(1).frequencyHz();
        assertThat(onFx(() -> lookup("#resonances").<TextTable>query().text()))
                .contains(String.format(Locale.ROOT, "%+.3f", shift));
    }

    @Test
    void aStaleResultNeverReplacesANewerOne() {
        List<Integer> shown = new ArrayList<>();
        Semaphore gate = new Semaphore(0);
        Lane<Integer, Integer> lane = onFx(() -> workspace
                .service()
                .lane(
                        "a test",
                        (Integer key, Progress progress, Consumer<Integer> partial) -> {
                            gate.acquireUninterruptibly();
                            return key;
                        },
                        shown::add));
        interact(() -> List.of(1, 2, 3).forEach(lane::request));
        gate.release();
        await(() -> !shown.isEmpty());
        assertThat(onFx(lane::state)).isEqualTo(Lane.State.RUNNING);
        gate.release();
        settle();
        assertThat(shown).containsExactly(1, 3);
    }
}
