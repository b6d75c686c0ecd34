package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.FLAG;
import static org.schumannlab.io.json.JsonCodec.NUMBER;
import static org.schumannlab.io.json.JsonCodec.NUMBER_LIST;
import static org.schumannlab.io.json.JsonCodec.TEXT;
import static org.schumannlab.io.json.JsonCodec.TIME;
import static org.schumannlab.io.json.JsonCodec.count;
import static org.schumannlab.io.json.JsonCodec.number;
import static org.schumannlab.io.json.JsonCodec.oneOf;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.recording.Calibration;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordingView;
import org.schumannlab.study.recording.SyntheticModel;

/** The part of the study file that holds a recording. */
final class RecordedJson {
    private static final JsonCodec<Path> PATH =
            TEXT.as(RecordedJson::path, path -> path.toString().replace(File.separatorChar, '/'));

    private static final JsonRecord<RecordingRequest.Source> FILES = JsonRecord.of(RecordingRequest.Source.class)
            .field("channel", RecordingRequest.Source::channel, TEXT)
            .field("paths", RecordingRequest.Source::paths, PATH.list())
            .build();

    private static final JsonRecord<Map<Setting, String>> READING = new JsonRecord<>(
            Stream.of(Setting.values()).map(JsonCodec::key).toList(),
            (settings, node) -> settings.forEach((setting, text) -> node.put(JsonCodec.key(setting), text)),
            RecordedJson::readSettings);

    private static final JsonRecord<RecordingRequest> REQUEST = JsonRecord.of(RecordingRequest.class)
            .field("files", RecordingRequest::sources, FILES.list())
            .field("reading", RecordingRequest::settings, READING)
            .build();

    private static final String[] SAMPLE_UNITS = Stream.concat(
                    Stream.of(Channel.COUNTS, Channel.FULL_SCALE),
                    Calibration.VOLTS.keySet().stream().sorted())
            .toArray(String[]::new);

    private static final JsonRecord<Calibration> CALIBRATION = JsonRecord.of(Calibration.class)
            .field("frequencies_hz", Calibration::frequenciesHz, NUMBER_LIST)
            .field("gains", Calibration::gains, NUMBER_LIST)
            .field("unit", Calibration::unit, TEXT)
            .optional("per", Calibration::per, oneOf(SAMPLE_UNITS, name -> name), "")
            .build();

    private static final JsonRecord<WelchSettings> WELCH = JsonRecord.of(WelchSettings.class)
            .field("segment_s", WelchSettings::segmentSeconds, NUMBER)
            .defaulted("step_hz", WelchSettings::stepHz, NUMBER, null)
            .field("interval_min", WelchSettings::intervalMinutes, NUMBER)
            .defaulted("from_hz", WelchSettings::fromHz, NUMBER, null)
            .defaulted("to_hz", WelchSettings::toHz, NUMBER, null)
            .defaulted("clip", WelchSettings::clip, NUMBER, null)
            .defaulted("transient_ratio", WelchSettings::transientRatio, NUMBER, null)
            .field("calibrations", WelchSettings::calibrations, CALIBRATION.keyedBy("channel"))
            .build();

    private static final JsonRecord<RecordingView.Span> SPAN = JsonRecord.of(RecordingView.Span.class)
            .field("first", RecordingView.Span::first, TIME)
            .field("last", RecordingView.Span::last, TIME)
            .build();

    private static final JsonRecord<RecordingView> VIEW = JsonRecord.of(RecordingView.class)
            .field("channel", RecordingView::channel, TEXT)
            .field("mode", RecordingView::mode, count(RecordingView.MODE))
            .field("mean_day", RecordingView::folded, FLAG)
            .field("model", RecordingView::model, FLAG)
            .optional("selected", RecordingView::selected, SPAN)
            .optional("reversed_coil", RecordingView::reversed, FLAG, false)
            .build();

    private static final JsonRecord<SyntheticModel> MODEL = JsonRecord.of(SyntheticModel.class)
            .field("profile", SyntheticModel::day, ProfileFormat.PROFILE)
            .field("day_night", SyntheticModel::dayNight, DayNightJson.DAY_NIGHT)
            .field("radius_km", SyntheticModel::radiusKm, number(Cavity.RADIUS))
            .field("lightning", SyntheticModel::storms, StormsJson.STORMS)
            .inline(SyntheticModel::kind, DayNightJson.KIND)
            .optional("polarised", SyntheticModel::polarised, FLAG, false)
            .build();

    static final JsonRecord<Recorded> RECORDED = JsonRecord.of(Recorded.class)
            .field("name", Recorded::name, TEXT)
            .field("origin", Recorded::origin, oneOf(Recorded.Origin.values(), JsonCodec::key))
            .inline(Recorded::request, REQUEST)
            .field("welch", Recorded::welch, WELCH)
            .field("spectra", Recorded::spectra, KeptSpectraJson.SPECTRA)
            .field("tracks", Recorded::tracking, FitInputsJson.TRACKING)
            .field("view", Recorded::view, VIEW)
            .optional("synthetic_model", Recorded::synthetic, MODEL)
            .optional("fits", Recorded::fits, FitsOverTimeJson.FITS)
            .optional("place", Recorded::place, StormsJson.PLACE)
            .build();

    private RecordedJson() {}

    /** A name that this system does not allow must not cost the study. Its file counts as missing. */
    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            return Path.of(text.replaceAll("[^\\w./-]", "_"));
        }
    }

    private static Map<Setting, String> readSettings(JsonField field) {
        RecordingRequest request = RecordingRequest.of(List.of());
        for (Setting setting : Setting.values()) {
            String text =
                    field.find(JsonCodec.key(setting)).map(JsonField::text).orElse(null);
            request = request.with(setting, text);
        }
        return request.settings();
    }
}
