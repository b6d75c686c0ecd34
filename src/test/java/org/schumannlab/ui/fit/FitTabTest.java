package org.schumannlab.ui.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.peaks.PeakCurve;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Component;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Band;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsExample;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordingView;
import org.schumannlab.ui.WindowDriver;
import org.schumannlab.ui.widget.TextTable;

class FitTabTest extends WindowDriver {
    private void openExample() {
        clickOn("#tab-fit").clickOn("#example-measurement");
        settle();
    }

    private void showDetails() {
        clickOn("#view-fit-details");
        settle();
    }

    private String table(String id) {
        return onFx(() -> lookup("#" + id).<TextTable>query().text());
    }

    private static Study withHiddenEdit(Study study) {
        return study.edited(Edits.bump(study.profile().profile(), 60, 10, 0.3))
                .withBand(new Band(6, 10, 2))
                .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"));
    }

    @Test
    void aFitInDayAndNightKeepsTheEditedUniformProfileAsAPin() {
        change(FitTabTest::withHiddenEdit);
        openExample();
        Study before = study();
        NamedProfile edited = before.asUniform().profile();
        clickOn("#fit");
        await(() -> workspace.study().isFitted() && textOf("fit-outcome").startsWith("Converged"));
        assertThat(study().pins()).extracting(Pin::profile).containsExactly(edited);
        assertThat(textOf("fit-kept")).contains("“" + edited.name() + "” is kept as a pin");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(study()).isEqualTo(before);
        assertThat(textOf("fit-kept")).isEmpty();
    }

    @Test
    void aFitThatHasNoPinForTheEditedUniformProfileDoesNotStart() {
        change(study -> withHiddenEdit(study)
                .withPins(IntStream.range(0, Pin.SLOTS)
                        .mapToObj(slot -> new Pin(Samples.load("knee").withName("Pin " + slot), slot))
                        .toList()));
        openExample();
        Study before = study();
        clickOn("#fit");
        await(() -> lookup("The fit cannot start").tryQuery().isPresent());
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void aFitIsOneUndoStepThatSurvivesSavingAndExports() throws IOException {
        openExample();
        Study before = study();
        clickOn("#fit");
        await(() -> workspace.study().isFitted());
        settle();
        settle();
        assertThat(textOf("fit-outcome")).startsWith("Converged");
        assertThat(table("fit-result"))
                .hasLineCount(4)
                .contains("Re ν\tIm ν\tElectric height (km)\tMagnetic height (km)", "\n8 Hz\t1.", "±");
        assertThat(figure(FigureId.PROFILE).series()).extracting(Series::band).contains(Series.Spread.X);
        Study fitted = study();
        assertThat(StudyJson.parse(StudyJson.toText(fitted))).isEqualTo(fitted);

        picks.add(folder.resolve("report.txt"));
        clickOn("#fit-files").clickOn("Save the report…");
        settle();
        assertThat(Files.readString(folder.resolve("report.txt"))).contains("electric height");
        picks.add(folder.resolve("wave.csv"));
        clickOn("#fit-files").clickOn("Save ν with its errors…");
        settle();
        assertThat(Files.readString(folder.resolve("wave.csv")))
                .startsWith("frequency_hz,nu_re,")
                .contains("\n8,1.", "\n20,2.");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void aMaskLeavesTheFitOutOfDateAndTheOptionsCountTheRows() {
        openExample();
        clickOn("#fit");
        await(() -> workspace.study().isFitted() && textOf("fit-outcome").startsWith("Converged"));
        clickOn("#fit-options");
        assertThat(textOf("fit-rows")).contains("of 351 rows used");
        clickOn("#fit-masks").write("1-600; 700-800").push(KeyCode.TAB);
        assertThat(textOf("fit-rows")).contains("0 of 351 rows used", "needs 30", "700", "covers no row");
        clickOn("OK");
        settle();
        assertThat(textOf("fit-warnings")).contains("out of date", "the masks");
        assertThat(textOf("fit-outcome")).doesNotContain("Converged");
        assertThat(table("fit-result")).startsWith("Out of date");
        showDetails();
        assertThat(textOf("fit-summary")).doesNotContain("Converged");
        assertThat(textOf("fit-details-warnings")).contains("out of date");
        assertThat(figure(FigureId.FIT_DISTANCES).note())
                .as("the warning stands once")
                .isEmpty();
        clickOn("#fit-files").clickOn("Go back to the start");
        assertThat(study().profile().name()).doesNotContain("fit");
    }

    @Test
    void aFileWithTwoCoilsOpensAsTwoChannels() throws IOException {
        picks.add(Files.writeString(
                folder.resolve("coils.csv"),
                IntStream.range(5, 40)
                        .mapToObj(hz -> hz + ",1,2\n")
                        .collect(Collectors.joining("", "f_Hz,NS_pT2,EW\n", ""))));
        clickOn("#tab-fit").clickOn("#open-measurement");
        await(() -> lookup("#measurement-message").tryQuery().isPresent());
        settle();
        clickOn("Open");
        settle();
        assertThat(study().observed().channels())
                .extracting(channel -> channel.name() + " " + channel.calibrated())
                .containsExactly("NS true", "EW false");
        assertThat(textOf("fit-data")).isEqualTo("NS + EW of coils");
        showDetails();
        assertThat(figure(FigureId.FIT_RESIDUALS).series())
                .extracting(Series::name)
                .containsExactly("NS", "EW");
    }

    @Test
    void stopKeepsTheBestSoFar() {
        openExample();
        Button fit = lookup("#fit").queryButton();
        interact(() -> workspace.session().watch(Study::isFitted, fitted -> {
            if (fitted) {
                Platform.runLater(fit::fire);
            }
        }));
        clickOn(fit);
        await(() -> workspace.study().isFitted() && fit.getText().equals("Fit"));
        settle();
        settle();
        assertThat(study().observed().fit().state().outcome()).isEqualTo(FitState.Outcome.STOPPED);
        assertThat(textOf("fit-warnings")).contains("stopped");
    }

    @Test
    void theSummarySaysWhenRowsAreBinned() {
        double[] hz = IntStream.range(0, 3000).mapToDouble(i -> 5 + i / 100.0).toArray();
        Measurement measurement = new Measurement("long", Component.B, hz, hz, new double[0]);
        interact(() -> workspace.session().change(study -> study.withObservation(Observation.of(measurement))));
        clickOn("#tab-fit");
        settle();
        showDetails();
        assertThat(textOf("fit-summary")).contains("3000 rows", "averaged in");
    }

    @Test
    void theMouseChoosesTheBandAndTheMasks() {
        openExample();
        showDetails();
        assertThat(textOf("fit-summary")).contains("1 interference line");
        clickOn("#view-fit-result");
        settle();
        clickOn("#fit-band");
        pull(at(FigureId.FIT_SPECTRUM, 6, 0.2), at(FigureId.FIT_SPECTRUM, 25, 0.2));
        assertThat(study().observed().selection().band().toHz()).isCloseTo(25, within(0.3));
        clickOn("#fit-mask");
        pull(at(FigureId.FIT_SPECTRUM, 12, 0.2), at(FigureId.FIT_SPECTRUM, 10, 0.2));
        Study masked = study();
        clickOn(at(FigureId.FIT_SPECTRUM, 22, 0.2));
        assertThat(study()).as("a click on no mask").isEqualTo(masked);
        clickOn(at(FigureId.FIT_SPECTRUM, 16.7, 0.2));
        showDetails();
        assertThat(textOf("fit-summary")).contains("masked by choice").doesNotContain("interference");
        clickOn("#view-peaks");
        settle();
        assertThat(onFx(() -> lookup("#peaks").<TextTable>query().text()))
                .hasLineCount(4)
                .contains("±");
        assertThat(textOf("peaks-note")).contains(PeakCurve.CENTRE_NOTE);
        assertThat(figure(FigureId.FIT_PEAKS).markers())
                .extracting(Marker::label)
                .containsOnlyOnce("masked");
        clickOn(at(FigureId.FIT_PEAKS, 11, 0.2));
        assertThat(study().observed().selection().masks()).isEmpty();
    }

    @Test
    void aFileWithTwoSpectraAsksWhichAndCanAppearOverTheLiveOne() throws IOException {
        picks.add(Files.writeString(
                folder.resolve("two.csv"),
                IntStream.range(5, 40)
                        .mapToObj(hz -> hz + ",1,2\n")
                        .collect(Collectors.joining("", "f_Hz,old_pT2,new_pT2\n", ""))));
        clickOn("#tab-fit").clickOn("#open-measurement");
        await(() -> lookup("#measurement-message").tryQuery().isPresent());
        settle();
        assertThat(textOf("measurement-message")).contains("old_pT2", "new_pT2");
        assertThat(onFx(() -> lookup("#import-rows").query().getParent().isVisible()))
                .isTrue();
        interact(() -> lookup("#measurement-value").<String>queryComboBox().setValue("3"));
        settle();
        clickOn("Open");
        assertThat(study().observed().measurement().powers()).containsOnly(2);
        settle();
        clickOn("#tab-spectra");
        settle();
        assertThat(figure(FigureId.SPECTRUM_H).series()).as("the model alone").hasSize(1);
        clickOn("#tab-fit");
        settle();
        clickOn("#fit-files").clickOn("Show the measurement in Spectra and Sources");
        clickOn("#fit-files").clickOn("Match its level and that of an unfitted model");
        clickOn("#tab-spectra");
        settle();
        assertThat(figure(FigureId.SPECTRUM_H).series().get(0).y(0)).isEqualTo(2);
    }

    @Test
    void eachAloneShowsTheHeightsAndTheSummaryHasTheWholeVerdict() {
        Recorded recorded = FitsExample.of(1);
        RecordingView.Span all = new RecordingView.Span(
                recorded.spectra().first(), recorded.spectra().last());
        change(study -> study.withObservation(
                recorded.withView(view -> view.withSelected(all)).selectedObservation()));
        clickOn("#tab-fit");
        settle();
        clickOn("#fit");
        await(() -> workspace.study().isFitted() && textOf("fit-outcome").startsWith("Converged"));
        await(() -> textOf("fit-outcome").contains("the channels agree"));
        showDetails();
        assertThat(onFx(() -> lookup("#fitted-alone").<TextTable>query().text()))
                .hasLineCount(13)
                .contains("Electric height at 8 Hz (km)", "Magnetic height at 20 Hz (km)");
        assertThat(textOf("fit-summary"))
                .contains(workspace
                        .analyses()
                        .match(study(), Progress.NONE)
                        .joint()
                        .agreement()
                        .verdict());
    }

    @Test
    void aDialogUndoesAShrinkingAsItAppears() {
        Alert alert = onFx(() -> workspace.dress(new Alert(Alert.AlertType.INFORMATION, "Some text."), "Title"));
        double width = onFx(() -> {
            alert.show();
            double opened = alert.getWidth();
            alert.setWidth(200);
            return opened;
        });
        assertThat(width).isGreaterThan(200);
        await(() -> alert.getWidth() == width);
        interact(alert::close);
    }
}
