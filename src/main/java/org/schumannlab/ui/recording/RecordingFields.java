package org.schumannlab.ui.recording;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Interval;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.spectrum.CalibrationImport;
import org.schumannlab.recording.Calibration;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.ui.state.FilePicker;
import org.schumannlab.ui.state.FileQuestions;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;
import org.schumannlab.ui.widget.MaskText;

/** The fields that say how a recording's files are read, and how its samples become spectra. An empty one is automatic. */
final class RecordingFields extends GridPane {
    /** All that the fields edit. */
    record Choices(RecordingRequest request, WelchSettings welch) {}

    private final Workspace workspace;
    private final ObjectProperty<Choices> choices;
    private final Form<Choices> form;
    private final Map<Setting, List<Node>> readingRows = new EnumMap<>(Setting.class);
    private final Choice<String> calibrated;
    private String channel = WelchSettings.ALL_CHANNELS;
    private List<String> tableNotes = List.of();

    RecordingFields(Workspace workspace, Choices first) {
        super(10, 4);
        this.workspace = workspace;
        choices = new SimpleObjectProperty<>(first);
        form = new Form<>(choices, choices::set);
        getStyleClass().add("recording-fields");
        getColumnConstraints().addAll(new ColumnConstraints(124), new ColumnConstraints(176));
        setMinWidth(USE_PREF_SIZE);

        heading("Files");
        reading(Setting.SAMPLE_RATE, "Sample rate (Hz)", "In place of the rate that the files give.");
        reading(Setting.START, "Start (UTC)", "The time of the first sample, such as 2025-03-01 12:00.");
        reading(
                Setting.CHANNELS,
                "Channels",
                "Their names in order, such as NS,EW, or their number. A - leaves one out. The model is drawn for NS, EW and E.");
        reading(
                Setting.SAMPLES,
                "Sample type",
                "Of a file with no header: int16le, int16be, int32le, float32le and so on.");
        reading(Setting.DATASET, "Datasets", "The HDF5 datasets to read, between commas.");
        reading(
                Setting.DATE_ORDER,
                "Order of dates",
                "dmy, mdy or ymd, for dates that can be read in more than one way.");
        reading(
                Setting.SAMPLE_FACTOR,
                "Factor",
                "The number that multiplies the samples to give the unit that their file states.");
        reading(
                Setting.MISSING_VALUE,
                "Missing value",
                "The number that marks a missing sample, such as -9999, or none.");
        for (Setting rare : List.of(Setting.DATASET, Setting.DATE_ORDER, Setting.SAMPLE_FACTOR)) {
            readingRow(rare).forEach(node -> Controls.show(node, first.request.get(rare) != null));
        }

        heading("Spectra");
        welch(
                "interval",
                "Interval (min)",
                "",
                "Each interval gives one spectrum.",
                old -> text(old.intervalMinutes()),
                (old, text) -> old.withIntervalMinutes(TableReader.number(text)));
        welch(
                "segment",
                "Segment (s)",
                "",
                "The Hann segments overlap by half. The resolution is one over their length.",
                old -> text(old.segmentSeconds()),
                (old, text) -> old.withSegmentSeconds(TableReader.number(text)));
        welch(
                "step",
                "Step (Hz)",
                "No padding",
                "A finer step of frequency, by padding with zeros. It adds no information.",
                old -> text(old.stepHz()),
                (old, text) -> old.withStepHz(numberIfAny(text)));
        welch(
                "band",
                "Band (Hz)",
                "Automatic",
                "Such as 6–25. Automatic is 3–45 Hz, or what the calibration table and the rate allow.",
                old -> old.fromHz() == null ? "" : text(old.fromHz()) + "–" + text(old.toHz()),
                RecordingFields::withBand);
        welch(
                "clip",
                "Clip level",
                "Limit of the format",
                "A segment is left out if a sample reaches this size, in the samples’ unit.",
                old -> text(old.clip()),
                (old, text) -> old.withClip(numberIfAny(text)));
        welch(
                "transients",
                "Transient ratio",
                "Keep transients",
                "A segment is left out if its power is more than this times the median of its interval. Try 4.",
                old -> text(old.transientRatio()),
                (old, text) -> old.withTransientRatio(numberIfAny(text)));

        calibrated = new Choice<>(
                "recording-calibrated",
                "Channel to calibrate",
                "A channel’s own gain or table counts before that of all channels.",
                List.of(channel),
                name -> name.isEmpty() ? "All channels" : name,
                name -> {
                    form.commit();
                    channel = name;
                    form.refresh();
                });
        calibrated.display(channel);
        calibrated.getStyleClass().add("small");
        Button table = Controls.button(
                "recording-calibration",
                "Table…",
                "A table of the sensor’s gain or response against frequency.",
                this::chooseTable);
        table.getStyleClass().add("small");
        HBox tools = Controls.row(calibrated, Controls.spacer(), table);
        tools.setAlignment(Pos.BOTTOM_LEFT);
        addRow(getRowCount(), Controls.label("Calibration", "heading"), tools);
        welch(
                "gain",
                "Gain",
                "None",
                "pT for one unit of the samples, or mV/m for the channel E. Empty the field to remove a gain or a table.",
                this::gain,
                (old, text) -> old.withCalibration(
                        channel, text.isBlank() ? null : Calibration.ofGain(TableReader.number(text))));
    }

    void addPlace(Region place) {
        heading("Station");

        add(place, 0, getRowCount(), 2, 1);
    }

    ObservableValue<Choices> choices() {
        return choices;
    }

    ReadOnlyBooleanProperty invalidProperty() {
        return form.invalidProperty();
    }

    /** What was assumed in reading the last calibration table. */
    List<String> tableNotes() {
        return choices.get().welch.calibrations().values().stream().anyMatch(Calibration::isTable)
                ? tableNotes
                : List.of();
    }

    void setChannels(List<String> names) {
        Set<String> items = new LinkedHashSet<>(List.of(WelchSettings.ALL_CHANNELS, channel));
        items.addAll(names);
        items.addAll(choices.get().welch.calibrations().keySet());
        calibrated.display(List.copyOf(items), channel);
    }

    /** Shows the field of a setting that the files do not tell, and puts the cursor there. */
    void ask(Setting setting) {
        readingRow(setting).forEach(node -> Controls.show(node, true));
        readingRow(setting).get(1).requestFocus();
    }

    void answer(Setting setting, String text) {
        choices.set(new Choices(choices.get().request.with(setting, text), choices.get().welch));
    }

    private List<Node> readingRow(Setting setting) {
        return Objects.requireNonNull(readingRows.get(setting));
    }

    private void heading(String text) {
        add(Controls.label(text, "heading"), 0, getRowCount(), 2, 1);
    }

    private void reading(Setting setting, String name, String help) {
        readingRows.put(
                setting,
                row(
                        setting.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        name,
                        "From the files",
                        help,
                        old -> Objects.requireNonNullElse(old.request.get(setting), ""),
                        (old, text) -> new Choices(old.request.with(setting, text), old.welch)));
    }

    private void welch(
            String id,
            String name,
            String prompt,
            String help,
            Function<WelchSettings, String> read,
            BiFunction<WelchSettings, String, WelchSettings> change) {
        row(
                id,
                name,
                prompt,
                help,
                old -> read.apply(old.welch),
                (old, text) -> new Choices(old.request, change.apply(old.welch, text)));
    }

    private List<Node> row(
            String id,
            String name,
            String prompt,
            String help,
            Function<Choices, String> read,
            BiFunction<Choices, String, Choices> change) {
        Form.Parts parts = form.loose("recording-" + id, name, help, read, change);
        parts.field().setPromptText(prompt);
        Label label = Controls.label(name);
        label.setLabelFor(parts.field());
        addRow(getRowCount(), label, parts.field());
        add(parts.error(), 0, getRowCount(), 2, 1);
        return List.of(label, parts.field());
    }

    private String gain(WelchSettings settings) {
        Calibration own = settings.calibrations().get(channel);
        if (own == null) {
            return "";
        }
        return own.isTable() ? "Table, " + text(own.fromHz()) + "–" + text(own.toHz()) + " Hz" : text(own.at(1));
    }

    private void chooseTable() {
        workspace
                .files()
                .open(
                        getScene().getWindow(),
                        RecordingActions.PURPOSE,
                        "Open a calibration table",
                        FilePicker.TABLES,
                        FilePicker.ALL)
                .ifPresent(this::showTable);
    }

    /** Shows the file's calibration, which is used only if the user then agrees. */
    void showTable(Path file) {
        FileQuestions.read(
                workspace,
                "the calibration",
                answers -> CalibrationImport.read(file, answers, false),
                read -> CalibrationDialog.show(workspace, String.valueOf(file.getFileName()), read, this::calibrate));
    }

    private void calibrate(CalibrationImport imported) {
        tableNotes = imported.notes();
        WelchSettings welch = choices.get().welch;
        if (welch.equals(welch.withBand(RecordingPreview.USUAL_FROM_HZ, RecordingPreview.USUAL_TO_HZ))) {
            welch = welch.withBand(null, null);
        }
        for (Map.Entry<String, Calibration> table : imported.calibrations().entrySet()) {
            welch = welch.withCalibration(table.getKey().isEmpty() ? channel : table.getKey(), table.getValue());
        }
        choices.set(new Choices(choices.get().request, welch));
    }

    private static WelchSettings withBand(WelchSettings old, String text) {
        Interval band = MaskText.band(text);
        return band == null ? old.withBand(null, null) : old.withBand(band.fromHz(), band.toHz());
    }

    private static String text(@Nullable Double value) {
        return value == null ? "" : Numbers.plain(value);
    }

    private static @Nullable Double numberIfAny(String text) {
        return text.isBlank() ? null : TableReader.number(text);
    }
}
