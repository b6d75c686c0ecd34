package org.schumannlab.ui.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.recording.Recordings;
import org.schumannlab.io.report.SpectraCsv;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordedExample;
import org.schumannlab.study.recording.RecordingView;
import org.schumannlab.ui.EveryViewTest;
import org.schumannlab.ui.LayoutFaults;
import org.schumannlab.ui.WindowDriver;
import org.schumannlab.ui.widget.TextTable;

class RecordingTabTest extends WindowDriver {
    private static final int RATE = 100;

    /** Half an hour of two interleaved int16le channels with no header: noise through three resonators. */
    private Path samples(Path file) throws IOException {
        Random random = new Random(1);
        int count = 1800 * RATE;
        ByteBuffer bytes = ByteBuffer.allocate(4 * count).order(ByteOrder.LITTLE_ENDIAN);
        double[] centres = {7.8, 14.1, 20.3};
        double[][] past = new double[6][2];
        for (int i = 0; i < 2 * count; i++) {
            double sum = random.nextGaussian();
            for (int mode = 0; mode < 3; mode++) {
                double[] y = past[3 * (i % 2) + mode];
                double turn = 2 * Math.PI * centres[mode] / RATE;
                double radius = Math.exp(-turn / 12);
                double next = 2 * radius * Math.cos(turn) * y[0]
                        - radius * radius * y[1]
                        + turn * turn * random.nextGaussian();
                y[1] = y[0];
                y[0] = next;
                sum += next;
            }
            bytes.putShort((short) (500 * sum));
        }
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes.array());
    }

    private boolean shows(String id) {
        return lookup("#" + id)
                .tryQuery()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .isPresent();
    }

    private void fire(String id) {
        interact(() -> lookup("#" + id).<ButtonBase>query().fire());
        settle();
    }

    private void answer(String id, String text) {
        TextField field = lookup("#recording-" + id).query();
        interact(() -> {
            field.setText(text);
            field.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
        settle();
    }

    private void preview(Path file) {
        interact(() -> workspace.open(List.of(file)));
        await(() -> shows("recording-objection"));
        assertThat(lookup("#recording-analyse").query().isDisabled())
                .as("nothing is guessed")
                .isTrue();
        answer("samples", "int16le");
        answer("start", "2025-03-01 06:00");
        answer("channels", "NS,EW");
        answer("sample-rate", "100");
    }

    private void analyse(Path file) {
        preview(file);
        fire("recording-analyse");
        await(() -> workspace.study().recording() != null
                && !workspace.study().recorded().spectra().isFilling());
        settle();
    }

    private void showExample() {
        change(study -> study.withRecording(RecordedExample.twoDays()));
        interact(() -> workspace.show(FigureTab.RECORDING));
        settle();
    }

    @Test
    void aTableWithSlashedDatesOpensOnceTheirOrderIsGiven() throws IOException {
        String table = Files.readString(Path.of("src/test/resources/times/twin-spectra.csv"));
        Path file = Files.writeString(folder.resolve("slashed.csv"), table.replace("2025-03-01T", "03/01/2025 "));
        interact(() -> RecordingActions.openTable(workspace, file, FileAnswers.NONE, () -> {}));
        await(() -> shows("file-answer"));
        ComboBox<String> options = lookup("#file-answer").queryComboBox();
        interact(() -> {
            options.setValue("mdy");
            ((ButtonBase) ((DialogPane) options.getScene().getRoot()).lookupButton(ButtonType.OK)).fire();
        });
        await(() -> workspace.study().recording() != null);
        assertThat(Objects.requireNonNull(study().recording())
                        .spectra()
                        .all()
                        .slices()
                        .get(0)
                        .time())
                .hasToString("2025-03-01T17:00:00Z");
    }

    @Test
    void aCalibrationIsAskedAboutAndShownBeforeItIsUsed() throws IOException {
        preview(samples(folder.resolve("coils.bin")));
        picks.add(Files.writeString(folder.resolve("coil.txt"), "Chopper On\n4 100\n40 500\nChopper Off\n4 1\n40 5\n"));
        fire("recording-calibration");
        for (String answer : List.of("chopper on", "mV/nT")) {
            await(() -> shows("file-answer"));
            ComboBox<String> options = lookup("#file-answer").queryComboBox();
            interact(() -> {
                options.setValue(answer);
                ((ButtonBase) ((DialogPane) options.getScene().getRoot()).lookupButton(ButtonType.OK)).fire();
            });
        }
        await(() -> shows("calibration-curve"));
        FigureView curve = lookup("#calibration-curve").query();
        assertThat(curve.figure().y().label()).isEqualTo("Gain (pT per mV)");
        assertThat(curve.figure().series().get(0).y(0)).isEqualTo(10);
        assertThat(lookup("#recording-gain").<TextField>query().getText()).isEmpty();
        settle();
        interact(() -> lookup("#calibration-volts").<TextField>query().setText("1e-4"));
        fire("calibration-use");
        fire("recording-analyse");
        await(() -> workspace.study().recording() != null);
        assertThat(study().recorded().welch().calibration("NS").at(4)).isCloseTo(1, within(1e-12));
    }

    /** The click takes the focus from a field, whose new value starts another preview. */
    @Test
    void aClickOnAnalyseWaitsForThePreviewOfTheLastValue() throws IOException {
        preview(samples(folder.resolve("coils.bin")));
        TextField gain = lookup("#recording-gain").query();
        interact(() -> {
            gain.setText("0.25");
            gain.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
            ButtonBase analyse = (ButtonBase) gain.getScene().lookup("#recording-analyse");
            analyse.requestFocus();
            analyse.fire();
        });
        await(() -> workspace.study().recording() != null);
        assertThat(study().recorded().welch().calibration("NS").at(8)).isEqualTo(0.25);
    }

    @Test
    void samplesGoThroughThePreviewToTracksInOneUndoStep() throws IOException {
        preview(samples(folder.resolve("coils.bin")));
        assertThat(textOf("recording-understood")).contains("2025-03-01 06:00:00", "100 Hz", "NS: 30 min");
        answer("gain", "0.01");
        interact(() -> lookup("#recording-latitude").<TextField>query().setText("37"));
        fire("recording-analyse");
        await(() -> shows("recording-summary") && workspace.service().busy().isEmpty());
        settle();
        assertThat(textOf("recording-summary")).isEqualTo("coils.bin · 3 intervals of 10 min");
        assertThat(figure(FigureId.RECORDING_SPECTROGRAM).heatMap().scale().label())
                .isEqualTo("NS power (pT²/Hz)");
        Figure track = figure(FigureId.RECORDING_FREQUENCY);
        assertThat(track.series()).extracting(Series::name).containsExactly("NS", "EW", "NS, model", "EW, model");
        assertThat(track.series().get(0).y(1)).isCloseTo(7.8, within(0.25));

        assertThat(textOf("recording-station")).isEqualTo("Station: 37.0° N 16.7° E");

        Study done = study();
        interact(workspace.session()::undo);
        settle();
        assertThat(study().recording()).isNull();
        assertThat(onFx(() -> shows("open-recording"))).isTrue();
        interact(workspace.session()::redo);
        assertThat(study()).isEqualTo(done);
    }

    @Test
    void aStudyShowsItsResultsWithoutItsFilesAndFindsThem() throws IOException {
        analyse(samples(folder.resolve("data/coils.bin")));
        Path file = folder.resolve("day.schumann");
        StudyJson.write(file, study());
        double before = figure(FigureId.RECORDING_FREQUENCY).series().get(0).y(0);
        Path moved = Files.move(folder.resolve("data"), folder.resolve("archive"));
        change(study -> study.withRecording(null));
        change(study -> StudyJson.read(file));
        await(() -> shows("recording-find"));
        assertThat(figure(FigureId.RECORDING_FREQUENCY).series().get(0).y(0)).isEqualTo(before);

        picks.add(moved);
        fire("recording-find");
        await(() -> !shows("recording-find"));
        assertThat(study().recorded().request().paths()).containsExactly(moved.resolve("coils.bin"));
    }

    @Test
    void aDragSelectsIntervalsAndOneClickTakesThemToTheFitTab() {
        showExample();
        clickOn(at(FigureId.RECORDING_SPECTROGRAM, 8, 15));
        settle();
        Instant second = RecordedExample.START.plusSeconds(6 * 3600);
        assertThat(study().recorded().view().selected()).isEqualTo(new RecordingView.Span(second, second));
        assertThat(onFx(() -> lookup("#recording-peaks").<TextTable>query().text()))
                .contains("EW 3");
        assertThat(textOf("recording-peaks-note")).contains("centre of a fitted Lorentzian", "bias");
        type(KeyCode.LEFT);
        assertThat(study().recorded().view().selected().first()).isEqualTo(RecordedExample.START);

        pull(at(FigureId.RECORDING_SPECTROGRAM, 20, 15), at(FigureId.RECORDING_SPECTROGRAM, 8, 10));
        assertThat(figure(FigureId.RECORDING_SPECTRUM).title()).isEqualTo("2025-03-01, 06:00 to 2025-03-02, 00:00 UTC");
        assertThat(study().charts()).as("no zoom").isEmpty();

        clickOn("#recording-fit");
        settle();
        assertThat(study().observed().usedChannels()).hasSize(2);
        clickOn("#fit-channels").clickOn("Use NS");
        assertThat(study().observed().measurement().component()).isEqualTo(Component.B_EW);
    }

    @Test
    void theControlsFoldTheDaysAndChangeTheFits() {
        showExample();
        fire("recording-fold");
        assertThat(figure(FigureId.RECORDING_SPECTROGRAM).heatMap().columns()).isEqualTo(4);
        enter("track-modes", "2");
        settle();
        assertThat(onFx(() ->
                        lookup("#recording-mode").<ComboBox<Integer>>query().getItems()))
                .containsExactly(1, 2);
    }

    @Test
    void theStationIsNamedAndCanBeSet() {
        showExample();
        assertThat(textOf("recording-station")).isEqualTo("Default station: 47.6° N 16.7° E");
        double sunrise = figure(FigureId.RECORDING_SPECTROGRAM).markers().get(0).from();
        fire("recording-station");
        interact(() -> lookup("#recording-longitude").<TextField>query().setText("1.7"));
        fire("recording-station-ok");
        assertThat(textOf("recording-station")).isEqualTo("Station: 47.6° N 1.7° E");
        assertThat(figure(FigureId.RECORDING_SPECTROGRAM).markers().get(0).from())
                .isCloseTo(sunrise + 1, within(0.01));
        assertThat(study().sources().station()).isEqualTo(Sources.NONE.station());

        change(study -> study.withSources(study.sources().withStation(new Place(0, 100))));
        settle();
        assertThat(figure(FigureId.RECORDING_SPECTROGRAM).markers().get(0).from())
                .isCloseTo(sunrise + 1, within(0.01));
        assertThat(onFx(() -> shows("station-latitude"))).isFalse();
        assertThat(StudyJson.parse(StudyJson.toText(study())).recorded().place())
                .isEqualTo(new Place(47.6, 1.7));

        clickOn(at(FigureId.RECORDING_SPECTROGRAM, 8, 15));
        settle();
        fire("recording-fit");
        assertThat(study().sources().station()).isEqualTo(new Place(47.6, 1.7));
    }

    @Test
    void theDialogOffersTheCalibrationBesideTheSamplesAndTheirPlace() throws IOException {
        Path data = folder.resolve("station");
        samples(data.resolve("coils.bin"));
        Files.writeString(
                data.resolve("coils_info.txt"),
                "samples: int16le\nchannels: 2\nsample rate: 100\nstart: 2025-03-01T06:00:00Z\nlatitude: 37.03 N\nlongitude: 3.32 W\n");
        Files.writeString(data.resolve("coil.csv"), "frequency_hz,pt_per_count\n4,2\n40,0.2\n");
        Files.writeString(data.resolve("spectrum.csv"), "frequency_hz,power\n4,2\n40,0.2\n");
        interact(() -> workspace.open(List.of(data)));
        await(() -> shows("recording-offer-1"));
        assertThat(textOf("recording-offer-1")).contains("coil.csv");
        assertThat(onFx(() -> shows("recording-offer-2"))).isFalse();
        assertThat(textOf("recording-place-note")).startsWith("The place is from the info file.");

        fire("recording-offer-1");
        await(() -> shows("calibration-curve"));
        assertThat(lookup("#recording-gain").<TextField>query().getText()).isEmpty();
        fire("calibration-use");
        assertThat(onFx(() -> shows("recording-offer-1"))).isFalse();
        fire("recording-analyse");
        await(() -> workspace.study().recording() != null);
        assertThat(study().recorded().lacksCalibration()).isFalse();
        assertThat(study().recorded().place()).isEqualTo(new Place(37.03, -3.32));
        assertThat(study().sources().station()).isEqualTo(Sources.NONE.station());
    }

    @Test
    void theTracksAndTheSpectraAreSaved() throws IOException {
        showExample();
        for (String what : List.of("tracks", "spectra")) {
            Path file = folder.resolve(what + ".csv");
            picks.add(file);
            interact(() -> lookup("#recording-more").<MenuButton>query().getItems().stream()
                    .filter(item -> ("recording-save-" + what).equals(item.getId()))
                    .forEach(MenuItem::fire));
            await(() -> Files.exists(file));
            assertThat(Files.readAllLines(file)).hasSize(1 + 16 * (what.equals("tracks") ? 3 : 201));
        }
    }

    @Test
    void nothingIsCutOffAtAnySize() {
        showExample();
        change(study -> study.withRecorded(old -> old.withView(
                view -> view.withSelected(new RecordingView.Span(RecordedExample.START, RecordedExample.START)))));
        change(study -> study.withRecorded(old -> old.withSpectra(RecordedExample.polarised(old.spectra()))));
        for (String view : List.of("day", "polarisation", "tracks", "nu", "heights", "distances")) {
            fire("view-recording-" + view);
            interact(() -> {
                Parent root = workspace.stage().getScene().getRoot();
                for (double[] size : EveryViewTest.SIZES) {
                    EveryViewTest.resize(root, size[0], size[1]);
                    assertThat(LayoutFaults.in(root))
                            .as("%s at %s px", view, size[0])
                            .isEmpty();
                    assertThat(EveryViewTest.cutShort(root)).isEmpty();
                    if (size[0] > 1280 && !view.equals("polarisation")) {
                        TextTable table = lookup("#recording-peaks").query();
                        assertThat(table.getContent().prefWidth(-1)).isLessThan(table.getWidth());
                    }
                }
            });
        }
    }

    @Test
    void aTableOfSpectraOpensOnTheTab() throws IOException {
        Spectrogram spectra = RecordedExample.twoDays().spectra().all();
        SpectraCsv csv = new SpectraCsv(spectra, true);
        Path file = Files.writeString(
                folder.resolve("psd.csv"),
                spectra.slices().stream().map(csv::lines).collect(Collectors.joining("", csv.header(), "")));
        interact(() -> workspace.open(List.of(file)));
        await(() -> shows("recording-summary"));
        assertThat(textOf("recording-summary")).isEqualTo("psd.csv · 8 intervals of 6 h");
        assertThat(onFx(() -> shows("view-recording-trace"))).isFalse();
    }

    @Test
    void cancelKeepsWhatIsDoneAndSaysSo() {
        interact(() -> workspace.show(FigureTab.RECORDING));
        settle();
        interact(() -> {
            workspace.session().watch(study -> study.recording() != null, has -> {
                if (has) {
                    Platform.runLater(
                            () -> lookup("#cancel").<ButtonBase>query().fire());
                }
            });
            lookup("#try-synthetic-day").<ButtonBase>query().fire();
        });
        await(() -> shows("recording-problems"));
        assertThat(textOf("recording-problems")).matches("Only the first \\d+ of 144 spectra were computed.");
        assertThat(study().recorded().spectra().isFilling()).isFalse();
        settle();
        assertThat(figure(FigureId.RECORDING_SPECTROGRAM).heatMap()).isNotNull();
    }

    @Test
    void aCopiedNameIsNoFormula() {
        String copied = onFx(() -> {
            TextTable table = new TextTable("names", "Names", 1);
            table.setRows(List.of(List.of("Name", "Change"), List.of("=1+1", "−0.5 ± 0.1")));
            return table.text();
        });
        assertThat(copied).isEqualTo("Name\tChange\n'=1+1\t-0.5 ± 0.1\n");
    }

    @Test
    void thePolarisationIsComputedWithTheSpectraOrSaysWhatIsMissing() throws IOException {
        showExample();
        fire("view-recording-polarisation");
        assertThat(lookup("#recording-no-polarisation").<Labeled>query().getText())
                .contains("computed again");
        assertThat(shows("recording-reverse")).isFalse();

        analyse(samples(folder.resolve("coils.bin")));
        await(() -> shows("recording-polarisation-remarks")
                && lookup("#recording-polarisation-remarks")
                        .<Labeled>query()
                        .getText()
                        .contains("Model: uniform"));
        fire("recording-reverse");

        assertThat(lookup("#recording-polarisation-remarks").<Labeled>query().getText())
                .contains("357 segments", "Not calibrated");
        assertThat(study().recorded().view().reversed()).isTrue();
        assertThat(shows("recording-no-polarisation")).isFalse();
    }

    @Test
    void thePolarisationOffersOnlyTheSettingsThatActAndSaysWhyItHasNoModel() {
        showExample();
        change(study -> study.asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
                .withRecorded(old -> old.withSpectra(RecordedExample.polarised(old.spectra()))
                        .withPlace(new Place(50, 10))));
        fire("view-recording-polarisation");
        assertThat(shows("terminator-angle")).isTrue();
        assertThat(shows("station-latitude")).isFalse();
        assertThat(shows("recording-no-start")).isFalse();

        Recorded undated = RecordedExample.of(Instant.EPOCH, Duration.ofHours(1), 2, 0.1);
        change(study -> study.withRecording(undated.withSpectra(RecordedExample.polarised(undated.spectra()))));
        settle();
        assertThat(shows("terminator-angle")).isFalse();
        assertThat(shows("recording-no-start")).isTrue();
    }

    @Test
    void theSummaryCountsEachChannelsMissingSamples() throws IOException {
        // EW lacks 4 s of numbers, and the rows of another 2 s are absent.
        Path file = Files.writeString(
                folder.resolve("gap.csv"),
                IntStream.range(0, 20 * RATE)
                        .filter(i -> i < 1500 || i >= 1700)
                        .mapToObj(
                                i -> i / 100.0 + "," + Math.sin(i) + "," + (i >= 600 && i < 1000 ? "nan" : Math.cos(i)))
                        .collect(Collectors.joining("\n", "time_s,ns,ew\n", "\n")));

        assertThat(RecordingNotes.summary(Recordings.open(RecordingRequest.of(List.of(file)), Progress.NONE)))
                .endsWith("NS: 20 s, 2 s of it missing · EW: 20 s, 6 s of it missing");
    }
}
