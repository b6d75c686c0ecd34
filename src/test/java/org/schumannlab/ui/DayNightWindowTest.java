package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.io.ProfileJson;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.ui.widget.TextTable;

class DayNightWindowTest extends WindowDriver {

    private static final NamedProfile DAY = Samples.load("earth-day");
    private static final NamedProfile NIGHT = Samples.load("earth-night");

    @BeforeEach
    void turnToDayAndNight() {
        change(study -> study.withBand(new Band(7, 9, 1))
                .withSources(study.sources().withRegions(List.of(new Source(new Place(0, -80), 8e4, 0)))));
        chooseCavity(true);
    }

    @Test
    void eachKindOfCavityKeepsItsEditedProfiles() {
        assertThat(figure(FigureId.PROFILE).series())
                .extracting(Series::name)
                .containsExactly(DAY.name(), NIGHT.name());
        change(study -> study.edited(Edits.simplify(DAY.profile(), 9)));
        chooseCavity(false);
        assertThat(study().profile()).isEqualTo(Samples.load("earth-mean"));
        assertThat(isShown("time-bar") || isShown("sides") || isShown("terminator-angle"))
                .isFalse();
        change(study -> study.edited(Edits.simplify(study.profile().profile(), 7)));
        chooseCavity(true);
        assertThat(study().profile().profile().size()).isEqualTo(9);
        chooseCavity(false);
        assertThat(study().profile().profile().size()).isEqualTo(7);
    }

    @Test
    void draggingTheNightCurveEditsItAloneInOneStep() {
        clickOn("#edit-night");
        settle();
        Study before = study();
        double[] spectrum = curve(FigureId.SPECTRUM_E);
        Point2D from = at(FigureId.PROFILE, NIGHT.profile().lgSigmaAt(80), 80);
        pull(from, from.add(-30, 0));

        assertThat(study().profile(Side.DAY)).isEqualTo(DAY);
        assertThat(study().profile(Side.NIGHT).profile().lgSigmaAt(80))
                .isLessThan(NIGHT.profile().lgSigmaAt(80));
        assertThat(curve(FigureId.SPECTRUM_E)).isNotEqualTo(spectrum);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void theTableTheParametersExtendAndFilesWorkOnTheChosenSide() {
        clickOn("#edit-night");
        change(study -> study.withChosenProfile(Samples.load("earth-mean")));
        int knots = study().chosenProfile().profile().size();
        clickOn("#extend-top");
        assertThat(study().profile(Side.NIGHT).profile().size()).isEqualTo(knots + 1);
        clickOn("#show-table");
        settle();
        clickOn("#add-knot");
        assertThat(study().profile(Side.NIGHT).profile().size()).isEqualTo(knots + 2);
        clickOn("#show-parameters");
        settle();
        clickOn("#family-knee");
        assertThat(study().profile(Side.NIGHT).parametric()).isNotNull();

        ProfileJson.write(folder.resolve("own.json"), NIGHT.withName("Own"));
        interact(() -> window.documents().start(folder.resolve("own.json")));
        await(() -> workspace.study().profile(Side.NIGHT).name().equals("Own"));
        assertThat(textOf("profiles")).isEqualTo("Own");
        assertThat(study().profile(Side.DAY)).isEqualTo(DAY);
    }

    @Test
    void theSliderAndPlayMakeOneStepEach() {
        Study before = study();
        double[] spectrum = curve(FigureId.SPECTRUM_E);
        Point2D thumb = point("#time-slider .thumb").query();
        pull(thumb, thumb.add(-80, 0));
        assertThat(study().dayAndNight().time()).isBefore(DayNight.STANDARD_TIME);
        assertThat(curve(FigureId.SPECTRUM_E)).isNotEqualTo(spectrum);
        Study dragged = study();

        Instant later = dragged.dayAndNight().time().plus(Duration.ofMinutes(25));
        clickOn("#play");
        await(() -> workspace.study().dayAndNight().time().isAfter(later));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(textOf("play")).isEqualTo("Play");
        assertThat(study()).isEqualTo(dragged);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void theTimeIsShownOnlyWhereItActs() {
        assertThat(isShown("time-bar")).isTrue();
        push(KeyCode.SHORTCUT, KeyCode.L);
        assertThat(isShown("time-bar")).isTrue();
        type(KeyCode.ESCAPE).clickOn("#play").clickOn("#tab-propagation");
        assertThat(isShown("time-bar") || isShown("terminator-angle")).isFalse();
        assertThat(textOf("play")).isEqualTo("Play");
    }

    @Test
    void aWrongDateTimeOrAngleIsRefusedAtItsField() {
        Study before = study();
        enter("date", "2025-02-30");
        enter("time", "25:00");
        enter("terminator-angle", "200");
        assertThat(textOf("date-error")).contains("from 1 to 28");
        assertThat(textOf("time-error")).contains("hour");
        assertThat(textOf("terminator-angle-error")).contains("angle", "179");
        assertThat(study()).isEqualTo(before);

        enter("date", "2025-06-21");
        enter("time", "6:30");
        enter("terminator-angle", "90");
        enter("terminator-width", "0");
        assertThat(study().dayAndNight().time()).isEqualTo(Instant.parse("2025-06-21T06:30:00Z"));
        assertThat(study().dayAndNight().terminator()).isEqualTo(new Terminator(90, 0));
    }

    @Test
    void theSunIsDraggedAndPutBack() {
        clickOn("#tab-sources");
        settle();
        Study before = study();
        pull(at(FigureId.MAP, before.sun().longitudeDeg(), before.sun().latitudeDeg()), at(FigureId.MAP, 100, -20));
        assertThat(study().sun().angleTo(new Place(-20, 100))).isLessThan(0.03);
        assertThat(figure(FigureId.MAP).series()).extracting(Series::name).contains("Sun, placed by hand");
        clickOn("#true-sun");
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void aDailyCycleIsTypedInTheTable() {
        clickOn("#tab-sources").clickOn("#show-source-table");
        settle();
        clickOn("16").write("25").type(KeyCode.ENTER);
        assertThat(textOf("sources-error")).contains("peak");
        type(KeyCode.ESCAPE)
                .write("15")
                .type(KeyCode.ENTER)
                .type(KeyCode.LEFT)
                .write("0.5")
                .type(KeyCode.ENTER);
        assertThat(study().sources().regions().get(0).cycle()).isEqualTo(new DailyCycle(0.5, 15));
    }

    @Test
    void nothingIsCutOffInTheLeastWindow() {
        change(study -> study.withDayNight(old -> old.withPlacedSun(new Place(0, 0))));
        for (String view : List.of("#tab-spectra", "#tab-sources", "#show-source-table")) {
            clickOn(view);
            settle();
            interact(() -> {
                Parent root = workspace.stage().getScene().getRoot();
                EveryViewTest.resize(root, WindowBounds.MIN_WIDTH - 8, WindowBounds.MIN_HEIGHT - 32);
                assertThat(LayoutFaults.in(root)).as(view).isEmpty();
                assertThat(EveryViewTest.cutShort(root)).as(view).isEmpty();
                EveryViewTest.resize(
                        root, root.getScene().getWidth(), root.getScene().getHeight());
            });
        }
    }

    private void chooseCavity(boolean dayNight) {
        ComboBox<CavityKind> cavity = lookup("#cavity").queryComboBox();
        interact(() -> cavity.setValue(dayNight ? CavityKinds.DAY_NIGHT : CavityKinds.UNIFORM));
        settle();
    }

    private boolean isShown(String id) {
        return onFx(() -> {
            Node node = workspace.stage().getScene().lookup("#" + id);
            while (node != null && node.isVisible()) {
                node = node.getParent();
            }
            return node == null;
        });
    }

    @Test
    void theWindowSaysWhatIgnoresTheSunOrTheCycles() {
        assertThat(textOf("pin")).isEqualTo("Pin side");
        change(study -> study.withDay(day -> day.withStepMinutes(1440)));
        clickOn("#tab-day");
        settle();
        assertThat(isShown("day-true-sun")).isFalse();
        change(study -> study.withDayNight(old -> old.withPlacedSun(new Place(52, 93))));
        assertThat(isShown("day-true-sun")).isTrue();
        clickOn("#tab-sources").clickOn("#show-source-table");
        chooseCavity(false);
        assertThat(textOf("cycle-note")).contains("daily mean");
    }

    @Test
    void aFitFromDayAndNightIsOneUndoStep() {
        change(study -> study.withObservation(Observation.of(Samples.syntheticSpectrum())));
        clickOn("#tab-fit");
        settle();
        Study before = study();
        clickOn("#fit");
        await(() -> workspace.study().isFitted());
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void theTableOfSplitLinesExplainsItsPeaksAndCanBeSaved() {
        TextTable table = lookup("#resonances").queryAs(TextTable.class);
        assertThat(onFx(table::text)).contains("peak, all m");
        assertThat(table.getContextMenu().getItems())
                .extracting(MenuItem::getText)
                .anyMatch(text -> text.contains("CSV"));
    }
}
