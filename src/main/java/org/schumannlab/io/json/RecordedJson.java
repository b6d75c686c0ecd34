package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.daynight.Sun;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.recording.Calibration;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.FitsOverTime;
import org.schumannlab.study.Recorded;
import org.schumannlab.study.RecordingView;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.SyntheticModel;

/** The part of the study file that holds a recording, except its spectra. */
final class RecordedJson {
    private RecordedJson() {}

    /** The study with its recording's paths relative to the folder of this file. A path on another drive stays. */
    static Study relativeTo(Path file, Study study) {
        Path folder = folderOf(file);
        return withPaths(study, path -> {
            Path whole = path.toAbsolutePath().normalize();
            if (!Objects.equals(whole.getRoot(), folder.getRoot())) {
                return whole;
            }
            return whole.equals(folder) ? Path.of(".") : folder.relativize(whole);
        });
    }

    /** The study that was read from this file, with whole paths. */
    static Study resolvedAgainst(Path file, Study study) {
        return withPaths(study, path -> folderOf(file).resolve(path).normalize());
    }

    /** A figure is passed on to others, so it names the files without their folders. */
    static Study withoutFolders(Study study) {
        return withPaths(study, path -> Objects.requireNonNullElse(path.getFileName(), path));
    }

    static ObjectNode toNode(Recorded recorded) {
        ObjectNode node = Json.object().put("name", recorded.name()).put("origin", key(recorded.origin()));
        ArrayNode sources = node.putArray("files");
        for (RecordingRequest.Source source : recorded.request().sources()) {
            ArrayNode paths =
                    sources.addObject().put("channel", source.channel()).putArray("paths");
            source.paths().forEach(path -> paths.add(path.toString().replace(File.separatorChar, '/')));
        }
        ObjectNode reading = node.putObject("reading");
        recorded.request().settings().forEach((setting, text) -> reading.put(key(setting), text));
        node.set("welch", toNode(recorded.welch()));

        node.set("tracks", toNode(recorded.tracking()));

        RecordingView view = recorded.view();
        ObjectNode shown = node.putObject("view")
                .put("channel", view.channel())
                .put("mode", view.mode())
                .put("mean_day", view.folded())
                .put("model", view.model());
        RecordingView.Span selected = view.selected();
        if (selected != null) {
            shown.putObject("selected")
                    .put("first", selected.first().toString())
                    .put("last", selected.last().toString());
        }
        SyntheticModel model = recorded.synthetic();
        if (model != null) {
            ObjectNode synthetic = node.putObject("synthetic_model").put("radius_km", model.radiusKm());
            synthetic.set("lightning", StormsJson.toNode(model.storms()));
            synthetic.set("profile", ProfileFormat.toNode(model.day()));
            synthetic.set("day_night", DayNightJson.toNode(model.dayNight()));
        }
        FitsOverTime fits = recorded.fits();
        if (fits != null) {
            node.set("fits", FitsOverTimeJson.toNode(fits));
        }
        node.set("spectra", KeptSpectraJson.toNode(recorded.spectra()));
        return node;
    }

    static ObjectNode toNode(TrackSettings tracking) {
        ObjectNode tracks = Json.object().put("modes", tracking.modes());
        Interval band = tracking.band();
        if (band != null) {
            ObservationJson.fill(tracks.putArray("band_hz"), band);
        }
        ArrayNode masks = tracks.put("mask_lines", tracking.maskLines()).putArray("masks_hz");
        tracking.masks().forEach(mask -> ObservationJson.fill(masks.addArray(), mask));
        return tracks;
    }

    static Recorded recorded(JsonField field, KeptSpectraJson spectra) {
        field.allowOnly(
                "name", "origin", "files", "reading", "welch", "tracks", "view", "synthetic_model", "fits", "spectra");
        return new Recorded(
                field.get("name").text(),
                field.get("origin").oneOf(List.of(Recorded.Origin.values()), RecordedJson::key),
                request(field.get("files"), field.get("reading")),
                welch(field.get("welch")),
                spectra.read(field.get("spectra")),
                tracking(field.get("tracks")),
                view(field.get("view")),
                field.find("synthetic_model").map(RecordedJson::model).orElse(null),
                field.find("fits").map(FitsOverTimeJson::fits).orElse(null));
    }

    private static SyntheticModel model(JsonField field) {
        field.allowOnly("radius_km", "lightning", "profile", "day_night");
        NamedProfile day = ProfileFormat.fromNode(field.get("profile"));
        DayNight dayNight = DayNightJson.dayNight(field.get("day_night"));
        double radiusKm = field.get("radius_km").number(Cavity.RADIUS);
        Storms storms = StormsJson.fromTree(field.get("lightning"));
        return field.within(() -> new SyntheticModel(day, dayNight, radiusKm, storms));
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static Instant time(JsonField field) {
        try {
            Instant time = Instant.parse(field.text());
            return field.within(() -> Sun.check(time));
        } catch (DateTimeException e) {
            throw field.refusal("must be a time such as 2025-03-01T12:00:00Z");
        }
    }

    private static Study withPaths(Study study, UnaryOperator<Path> change) {
        return study.recording() == null ? study : study.withRecorded(old -> old.withPaths(change));
    }

    private static Path folderOf(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return Objects.requireNonNullElse(whole.getParent(), whole);
    }

    private static RecordingRequest request(JsonField files, JsonField reading) {
        List<RecordingRequest.Source> sources = files.elements().stream()
                .map(source -> new RecordingRequest.Source(
                        source.allowOnly("channel", "paths").get("channel").text(),
                        source.get("paths").elements().stream()
                                .map(RecordedJson::path)
                                .toList()))
                .toList();
        reading.allowOnly(Stream.of(RecordingRequest.Setting.values())
                .map(RecordedJson::key)
                .toArray(String[]::new));
        RecordingRequest request = new RecordingRequest(sources, Map.of());
        for (RecordingRequest.Setting setting : RecordingRequest.Setting.values()) {
            request = request.with(
                    setting, reading.find(key(setting)).map(JsonField::text).orElse(null));
        }
        return request;
    }

    /** A name that this system does not allow must not cost the study. Its file counts as missing. */
    private static Path path(JsonField field) {
        try {
            return Path.of(field.text());
        } catch (InvalidPathException e) {
            return Path.of(field.text().replaceAll("[^\\w./-]", "_"));
        }
    }

    private static ObjectNode toNode(WelchSettings welch) {
        ObjectNode node = Json.object()
                .put("segment_s", welch.segmentSeconds())
                .put("step_hz", welch.stepHz())
                .put("interval_min", welch.intervalMinutes())
                .put("from_hz", welch.fromHz())
                .put("to_hz", welch.toHz())
                .put("clip", welch.clip())
                .put("transient_ratio", welch.transientRatio());
        ArrayNode all = node.putArray("calibrations");
        welch.calibrations().forEach((channel, calibration) -> {
            ObjectNode one = all.addObject().put("channel", channel).put("unit", calibration.unit());
            if (!calibration.per().isEmpty()) {
                one.put("per", calibration.per());
            }
            calibration.frequenciesHz().forEach(one.putArray("frequencies_hz")::add);
            calibration.gains().forEach(one.putArray("gains")::add);
        });
        return node;
    }

    private static WelchSettings welch(JsonField field) {
        field.allowOnly(
                "segment_s", "step_hz", "interval_min", "from_hz", "to_hz", "clip", "transient_ratio", "calibrations");
        Map<String, Calibration> calibrations = new HashMap<>();
        for (JsonField one : field.get("calibrations").elements()) {
            one.allowOnly("channel", "unit", "per", "frequencies_hz", "gains");
            List<Double> hz =
                    Arrays.stream(one.get("frequencies_hz").numbers()).boxed().toList();
            List<Double> gains =
                    Arrays.stream(one.get("gains").numbers()).boxed().toList();
            String unit = one.get("unit").text();
            String per = one.find("per")
                    .map(text -> text.oneOf(List.of(Channel.COUNTS, Channel.FULL_SCALE), name -> name))
                    .orElse("");
            calibrations.put(one.get("channel").text(), one.within(() -> new Calibration(hz, gains, unit, per)));
        }
        return field.within(() -> new WelchSettings(
                field.get("segment_s").number(),
                numberIfAny(field, "step_hz"),
                field.get("interval_min").number(),
                numberIfAny(field, "from_hz"),
                numberIfAny(field, "to_hz"),
                numberIfAny(field, "clip"),
                numberIfAny(field, "transient_ratio"),
                calibrations));
    }

    private static @Nullable Double numberIfAny(JsonField field, String name) {
        return field.find(name).map(JsonField::number).orElse(null);
    }

    static TrackSettings tracking(JsonField field) {
        field.allowOnly("modes", "band_hz", "mask_lines", "masks_hz");
        return TrackSettings.STANDARD
                .withModes(field.find("modes")
                        .map(modes -> modes.count(Peaks.MODE_COUNT))
                        .orElse(null))
                .withBand(field.find("band_hz").map(ObservationJson::interval).orElse(null))
                .withMasks(ObservationJson.intervals(field.get("masks_hz")))
                .withMaskLines(field.get("mask_lines").flag());
    }

    private static RecordingView view(JsonField field) {
        field.allowOnly("channel", "mode", "mean_day", "model", "selected");
        return new RecordingView(
                field.get("channel").text(),
                field.get("mode").count(RecordingView.MODE),
                field.get("mean_day").flag(),
                field.get("model").flag(),
                field.find("selected")
                        .map(span -> span.allowOnly("first", "last"))
                        .map(span -> new RecordingView.Span(time(span.get("first")), time(span.get("last"))))
                        .orElse(null));
    }
}
