package org.schumannlab.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.schumannlab.Reference;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;
import org.schumannlab.study.Study;
import org.schumannlab.ui.WindowDriver;
import org.schumannlab.ui.widget.Controls;

class EditorTest extends WindowDriver {
    private Profile profile() {
        return study().profile().profile();
    }

    private Point2D onCurve(double km) {
        return at(FigureId.PROFILE, profile().lgSigmaAt(km), km);
    }

    private void useFewKnots() {
        change(study -> study.edited(Reference.knots(0, -14, 50, -9.5, 80, -5.5, 120, 0)));
    }

    private void assertOneUndoStep(Study before) {
        Study after = study();
        assertThat(after).isNotEqualTo(before);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(study()).isEqualTo(before);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(study()).isEqualTo(after);
    }

    @Test
    void aSmoothDragPullsABumpAndTheSpectraFollow() {
        Study before = study();
        Profile old = profile();
        double[] spectrum = curve(FigureId.SPECTRUM_E);
        moveTo(onCurve(50));
        assertThat(onFx(() -> lookup("#grip").query().isVisible())).isTrue();
        pull(onCurve(50), at(FigureId.PROFILE, old.lgSigmaAt(50) + 1, 50));
        assertThat(profile().lgSigmaAt(50) - old.lgSigmaAt(50)).isCloseTo(1, within(0.1));
        assertThat(profile().lgSigmaAt(56) - old.lgSigmaAt(56)).isCloseTo(0.5, within(0.1));
        assertThat(profile().lgSigmaAt(64)).isEqualTo(old.lgSigmaAt(64));
        assertThat(curve(FigureId.SPECTRUM_E)).isNotEqualTo(spectrum);
        assertOneUndoStep(before);
    }

    @Test
    void knotsAreDraggedAddedAndRemoved() {
        useFewKnots();
        Study before = study();
        double[] spectrum = curve(FigureId.SPECTRUM_E);
        clickOn("#tool-knot");
        pull(onCurve(50), at(FigureId.PROFILE, -8, 60));
        assertThat(profile().altitudesKm()).containsExactly(new double[] {0, 60, 80, 120}, within(0.6));
        assertThat(profile().lgSigmas()).containsExactly(new double[] {-14, -8, -5.5, 0}, within(0.1));
        assertThat(curve(FigureId.SPECTRUM_E)).isNotEqualTo(spectrum);
        assertOneUndoStep(before);
        settle();
        doubleClickOn(at(FigureId.PROFILE, -12.5, 30));
        assertThat(profile().knot(1).altitudeKm()).isCloseTo(30, within(0.6));
        settle();
        rightClickOn(onCurve(80));
        assertThat(profile().altitudesKm()).containsExactly(new double[] {0, 30, 60, 120}, within(0.6));
    }

    @Test
    void shiftMovesAllAboveAsOnePiece() {
        Study before = study();
        Profile old = profile();
        clickOn("#tool-shift");
        pull(at(FigureId.PROFILE, -5, 60), at(FigureId.PROFILE, -5, 52));
        double shift = profile().top().altitudeKm() - old.top().altitudeKm();
        assertThat(shift).isCloseTo(-8, within(0.6));
        assertThat(profile().lgSigmaAt(70 + shift)).isCloseTo(old.lgSigmaAt(70), within(1e-9));
        assertThat(profile().lgSigmaAt(20)).isEqualTo(old.lgSigmaAt(20));
        assertOneUndoStep(before);
    }

    @Test
    void editingNeverZoomsAndZoomingNeverEdits() {
        Study before = study();
        pull(at(FigureId.PROFILE, -6, 10), at(FigureId.PROFILE, -4, 30));
        assertThat(onFx(() -> workspace.views().get(FigureId.PROFILE).isZoomed()))
                .isFalse();
        clickOn("#tool-zoom");
        pull(onCurve(40), onCurve(80));
        assertThat(onFx(() -> workspace.views().get(FigureId.PROFILE).isZoomed()))
                .isTrue();
        assertThat(study().withoutCharts()).isEqualTo(before);
    }

    @Test
    void escapeTakesADragBack() {
        Study before = study();
        moveTo(onCurve(50)).press(MouseButton.PRIMARY).moveBy(30, 0);
        assertThat(study()).isNotEqualTo(before);
        type(KeyCode.ESCAPE).moveBy(10, 0).release(MouseButton.PRIMARY);
        assertThat(study()).isEqualTo(before);
        assertThat(onFx(() -> workspace.session().canUndoProperty().get())).isFalse();
    }

    @Test
    void everyToolWorksFromTheKeyboard() {
        useFewKnots();
        Profile old = profile();
        interact(() -> workspace.views().get(FigureId.PROFILE).requestFocus());
        type(KeyCode.K, KeyCode.UP, KeyCode.RIGHT).push(KeyCode.SHIFT, KeyCode.UP);
        assertThat(profile().knot(2)).isEqualTo(new Knot(80.5, -5.45));
        type(KeyCode.INSERT);
        assertThat(profile().size()).isEqualTo(5);
        type(KeyCode.DELETE);
        assertThat(profile().size()).isEqualTo(4);
        type(KeyCode.S).push(KeyCode.SHIFT, KeyCode.DOWN);
        assertThat(profile().top().altitudeKm()).isEqualTo(119.5);
        type(
                KeyCode.B,
                KeyCode.PAGE_DOWN,
                KeyCode.PAGE_DOWN,
                KeyCode.PAGE_DOWN,
                KeyCode.PAGE_DOWN,
                KeyCode.PAGE_DOWN,
                KeyCode.PAGE_DOWN,
                KeyCode.PAGE_DOWN,
                KeyCode.LEFT);
        assertThat(profile().lgSigmaAt(30)).isCloseTo(old.lgSigmaAt(30) - 0.05, within(1e-9));
        type(KeyCode.Z, KeyCode.ADD);
        assertThat(onFx(() -> workspace.views().get(FigureId.PROFILE).isZoomed()))
                .isTrue();
    }

    @Test
    void theTableEditsKnotsAndRefusesBadOnes() {
        useFewKnots();
        clickOn("#show-table");
        settle();
        clickOn("−9.5").write("-9,25").type(KeyCode.ENTER);
        assertThat(profile().knot(1)).isEqualTo(new Knot(50, -9.25));
        write("99").type(KeyCode.ENTER);
        assertThat(textOf("knots-error")).contains("from -20 to 8");
        type(KeyCode.ESCAPE);
        assertThat(profile().knot(1)).isEqualTo(new Knot(50, -9.25));
        write("-9").clickOn("−14");
        assertThat(profile().knot(1)).isEqualTo(new Knot(50, -9));
    }

    @Test
    void theTableCopiesAndPastesWithASpreadsheet() {
        Profile original = profile();
        clickOn("#show-table");
        settle();
        clickOn("#copy-knots");
        useFewKnots();
        clickOn("#paste-knots");
        assertThat(profile()).isEqualTo(original);
        useFewKnots();
        interact(() -> Controls.copy("-9,1\r\n-5,1\r\n"));
        clickOn("−9.5").push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(profile().lgSigmas()).containsExactly(-14, -9.1, -5.1, 0);
        interact(() -> Controls.copy("40\t-10\n60\t-8\n90\t-4\n"));
        push(KeyCode.SHIFT, KeyCode.DOWN).push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(profile().altitudesKm()).containsExactly(0, 40, 60, 90, 120);
    }

    @Test
    void aSliderIsOneUndoStepAndAFormulaBecomesATable() {
        change(study -> study.withProfile(NamedProfile.of(Family.KNEE.standard())));
        Study before = study();
        Point2D thumb = point("#slider-knee_height_km .thumb").query();
        pull(thumb, thumb.subtract(20, 0));
        assertThat(study().profile().parametric().values().get(0)).isLessThan(55);
        assertOneUndoStep(before);
        Profile curve = profile();
        interact(() -> lookup("#to-table").queryButton().fire());
        assertThat(study().profile().parametric()).isNull();
        assertThat(profile()).isEqualTo(curve);
    }

    @Test
    void simplifyShowsItsErrorAndCanBeDeclined() {
        Study before = study();
        clickOn("#simplify");
        settle();
        assertThat(textOf("simplify-errors"))
                .contains(NumberText.fixed(
                        Edits.largestDifference(before.profile().profile(), profile()), 3));
        type(KeyCode.ESCAPE);
        assertThat(study()).isEqualTo(before);
        clickOn("#simplify").clickOn("OK");
        assertThat(profile().size()).isEqualTo(12);
        assertOneUndoStep(before);
    }

    @Test
    void aTopThatMattersIsFlaggedUntilItIsExtended() {
        assertThat(textOf("top-warning")).contains("99 km");
        clickOn("#extend-top");
        settle();
        assertThat(profile().top().lgSigma()).isGreaterThanOrEqualTo(0);
        assertThat(onFx(() -> lookup("#top-warning").query().getParent().isVisible()))
                .isFalse();
    }
}
