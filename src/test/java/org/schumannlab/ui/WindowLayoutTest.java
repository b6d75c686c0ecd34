package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;

class WindowLayoutTest extends WindowDriver {
    /** The sensitivity's legend takes one line or two, by its width. */
    @Test
    void bothChartsAreDrawnOnOneAltitudeAxisAfterAResize() {
        interact(() -> {
            FigureView profile = workspace.views().get(FigureId.PROFILE);
            FigureView sensitivity = workspace.views().get(FigureId.SENSITIVITY);
            double[] drawnTops = new double[2];
            profile.addRedrawListener(() -> drawnTops[0] = profile.plotBounds().getMinY());
            sensitivity.addRedrawListener(
                    () -> drawnTops[1] = sensitivity.plotBounds().getMinY());
            for (double width : new double[] {3000, 1100, 3000}) {
                EveryViewTest.resize(workspace.stage().getScene().getRoot(), width, 700);
                assertThat(drawnTops[0]).isPositive().isEqualTo(drawnTops[1]);
            }
        });
    }

    @Test
    void theProfileIsNarrowWhereItIsNotTheSubjectAndFoldsAway() {
        assertThat(place(".chart-pane #spectrum-e").getMinX()).isGreaterThan(440);
        clickOn("#tab-propagation");
        settle();
        assertThat(place("#pages").getMinX()).isBetween(200.0, 280.0);
        clickOn("#show-profile");
        settle();
        assertThat(place("#pages").getMinX()).isZero();
        push(KeyCode.SHORTCUT, KeyCode.B);
        settle();
        assertThat(place("#pages").getMinX()).isBetween(200.0, 280.0);
    }

    @Test
    void theNextWindowHasTheSameLayout() throws Exception {
        Point2D divider = point(".column-divider").query();
        pull(divider, divider.add(90, 0));
        clickOn("#show-settings");
        settle();
        Bounds pages = place("#pages");
        assertThat(pages.getMinX()).isGreaterThan(divider.getX() + 80);
        interact(workspace.stage()::hide);
        openWindow();
        assertThat(place("#pages")).isEqualTo(pages);
    }

    @Test
    void aChartFillsTheWindowAndGoesBack() {
        for (FigureId id : List.of(FigureId.SPECTRUM_H, FigureId.PROFILE)) {
            Bounds before = place("#" + id.key());
            clickOn("#enlarge-" + id.key());
            settle();
            assertThat(place("#" + id.key()).getWidth()).isGreaterThan(id == FigureId.PROFILE ? 850 : 1250);
            type(KeyCode.ESCAPE);
            settle();
            assertThat(place("#" + id.key())).isEqualTo(before);
        }
    }

    @Test
    void anotherTabPutsTheEnlargedChartBack() {
        push(KeyCode.SHORTCUT, KeyCode.L);
        assertThat(isShown("#put-back")).isTrue();
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        assertThat(isShown("#put-back")).isFalse();
        assertThat(isShown("#settings")).isTrue();
    }

    @Test
    void anEnlargedChartSaysWhenItIsOutOfDate() {
        clickOn("#enlarge-spectrum-e");
        interact(() -> {
            workspace
                    .session()
                    .change(study -> study.withIntegration(
                            Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(10_000_000)));
            workspace.service().cancelAll();
        });
        settle();
        assertThat(textOf("enlarged-outdated")).startsWith("Cancelled");
    }

    @Test
    void aSettingShowsOnlyWhereItActs() {
        List<String> some = List.of("#method", "#band-start", "#exclusion", "#units", "#radius");
        assertThat(some).allMatch(this::isShown);
        assertThat(isShown("#no-settings")).isFalse();
        clickOn("#tab-recording");
        assertThat(isShown("#no-settings")).isTrue();
        clickOn("#tab-propagation");
        assertThat(some).filteredOn(this::isShown).containsExactly("#band-start");
        clickOn("#view-model-error");
        assertThat(some).filteredOn(this::isShown).containsExactly("#band-start", "#exclusion");
        clickOn("#tab-fit").clickOn("#example-measurement");
        settle();
        assertThat(some).filteredOn(this::isShown).containsExactly("#exclusion", "#units");
        change(study -> study.withSetup(study.setup().withRadiusKm(3390)));
        assertThat(isShown("#radius")).as("a radius that is not the Earth's").isTrue();
    }

    @Test
    void aPlaceMayBeTypedWithItsHemispheres() {
        change(study -> study.asDayNight(study.profile(), study.profile()));
        enter("station-latitude", "47.6 N");
        enter("station-longitude", "3.32 W");
        assertThat(study().sources().station()).isEqualTo(new Place(47.6, -3.32));
    }

    @Test
    void theMomentAndTheRunsShowOnlyWhereTheyAct() {
        change(study -> study.withSources(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE)));
        assertThat(isShown("#moment")).isFalse();
        clickOn("#tab-propagation").clickOn("#view-stroke");
        assertThat(isShown("#moment")).isTrue();
        clickOn("#tab-methods").clickOn("#view-exclusion");
        assertThat(List.of("#new-strokes", "#edit-runs")).noneMatch(this::isShown);
    }

    @Test
    void theParametersOfMonteCarloAndLongKnotsAreWhole() {
        change(study -> study.withIntegration(
                Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(100)));
        assertThat(onFx(() -> LayoutFaults.in(lookup("#settings").queryParent())))
                .isEmpty();
        change(study -> study.edited(new Profile(study.profile().profile().knots().stream()
                .map(knot -> new Knot(knot.altitudeKm(), knot.lgSigma() - 0.004444))
                .toList())));
        clickOn("#tab-propagation").clickOn("#show-table");
        settle();
        assertThat(onFx(() -> LayoutFaults.in(lookup("#knots").queryParent()))).isEmpty();
    }

    @Test
    void theTabsHeadBothPanesAndTakeTheFocusFromAPageThatGoes() {
        assertThat(place("#tab-spectra").getMinX()).isLessThan(20);
        clickOn("#band-step").push(KeyCode.SHORTCUT, KeyCode.DIGIT4);
        settle();
        assertThat(onFx(() ->
                        workspace.stage().getScene().getFocusOwner().getId().equals("tabs")))
                .isTrue();
    }

    @Test
    void noButtonMovesWhenItIsPressed() {
        for (String id : List.of(
                "#show-table",
                "#show-parameters",
                "#tool-knot",
                "#tab-sources",
                "#show-source-table",
                "#tab-spectra",
                "#show-settings",
                "#show-profile")) {
            Bounds before = place(id);
            clickOn(id);
            settle();
            assertThat(place(id)).as(id).isEqualTo(before);
        }
    }

    @Test
    void theShortTopIsAQuietNoteOnlyForASample() {
        assertThat(isShown("#extend-top")).isTrue();
        assertThat(lookup(".caution-row").queryAll()).isEmpty();
        change(study ->
                study.edited(new Profile(study.profile().profile().knots().subList(0, 85))));
        assertThat(isShown(".caution-row")).isTrue();
    }

    private Bounds place(String query) {
        return onFx(() -> LayoutFaults.place(lookup(query).query()));
    }

    private boolean isShown(String query) {
        return onFx(() -> Stream.<Node>iterate(lookup(query).query(), Objects::nonNull, Node::getParent)
                .allMatch(Node::isVisible));
    }
}
