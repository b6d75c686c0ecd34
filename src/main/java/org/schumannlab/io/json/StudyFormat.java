package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.schumannlab.Internal;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.noise.Integration;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.OtherCavity;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Setup;
import org.schumannlab.study.Study;

/** The fields of a study file. */
@Internal
public final class StudyFormat {
    static final String FORMAT = "schumann-lab-study";

    private static final int VERSION = 2;

    private StudyFormat() {}

    static ObjectNode toNode(Study study) {
        ObjectNode root = Json.document(FORMAT, VERSION);
        root.setAll(SetupJson.toNode(study.setup()));
        root.set("display", DisplayJson.toNode(study.display()));
        ObjectNode comparison = root.putObject("comparison");
        ArrayNode runs = comparison.putArray("runs");
        study.comparison().runs().forEach(run -> runs.add(SetupJson.toNode(run)));
        Integration reference = study.comparison().reference();
        if (reference != null) {
            comparison.set("reference", SetupJson.toNode(reference));
        }
        if (study.comparison().allFrequencies()) {
            comparison.put("all_frequencies", true);
        }
        if (study.comparison().eastWest()) {
            comparison.put("east_west", true);
        }
        root.set("profile", ProfileFormat.toNode(study.profile()));
        if (study.isDayNight()) {
            root.set("day_night", DayNightJson.toNode(study.dayAndNight()));
        }
        OtherCavity other = study.otherCavity();
        if (other != null) {
            root.set("other_cavity", DayNightJson.toNode(other));
        }
        ArrayNode pins = root.putArray("pins");
        study.pins()
                .forEach(pin ->
                        pins.addObject().put("slot", pin.slot()).set("profile", ProfileFormat.toNode(pin.profile())));
        if (study.observation() != null) {
            root.set("measurement", ObservationJson.toNode(study.observed(), study.setup()));
        }
        if (!study.charts().isEmpty()) {
            ChartsJson.write(study.charts(), root.putArray("charts"));
        }
        if (study.recording() != null) {
            root.set("recording", RecordedJson.toNode(study.recorded()));
        }
        return root;
    }

    static Study fromDocument(JsonDocument document) {
        JsonField root = document.root();
        root.checkFormat(FORMAT, VERSION);
        StudyExcerpt.refuseIfIncomplete(root);
        root.allowOnly(
                "format",
                "version",
                "band",
                "radius_km",
                "lightning",
                "integration",
                "display",
                "comparison",
                "profile",
                "day_night",
                "other_cavity",
                "pins",
                "measurement",
                "charts",
                "recording");
        Setup setup = SetupJson.setup(root, document.lightning());
        return new Study(
                ProfileFormat.fromNode(root.get("profile")),
                root.get("pins").elements().stream().map(StudyFormat::pin).toList(),
                setup,
                DisplayJson.display(root.get("display")),
                comparison(root.get("comparison")),
                root.find("measurement")
                        .map(field -> ObservationJson.observation(field, setup))
                        .orElse(null),
                root.find("charts").map(ChartsJson::read).orElse(Map.of()),
                root.find("day_night").map(DayNightJson::dayNight).orElse(null),
                root.find("other_cavity").map(DayNightJson::otherCavity).orElse(null),
                root.find("recording")
                        .map(field -> RecordedJson.recorded(field, document.spectra()))
                        .orElse(null));
    }

    private static Pin pin(JsonField field) {
        field.allowOnly("slot", "profile");
        return new Pin(
                ProfileFormat.fromNode(field.get("profile")), field.get("slot").count(Pin.SLOT));
    }

    private static Comparison comparison(JsonField field) {
        field.allowOnly("runs", "reference", "all_frequencies", "east_west");
        return new Comparison(
                field.get("runs").elements().stream()
                        .map(SetupJson::integration)
                        .toList(),
                field.find("reference").map(SetupJson::integration).orElse(null),
                field.find("all_frequencies").map(JsonField::flag).orElse(false),
                field.find("east_west").map(JsonField::flag).orElse(false));
    }

    public static Study read(Path file) {
        return RecordedJson.resolvedAgainst(
                file,
                TextFile.naming(
                        file,
                        () -> fromDocument(JsonDocument.readIfLarge(file)
                                .orElseGet(() ->
                                        JsonDocument.read(TextFile.read(file).reader())))));
    }

    public static Study parse(String json) {
        return fromDocument(JsonDocument.read(new StringReader(json.startsWith("\uFEFF") ? json.substring(1) : json)));
    }

    public static String toText(Study study) {
        return Json.write(toNode(study));
    }

    public static void write(Study study, Path file, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        Json.write(toNode(RecordedJson.relativeTo(file, study)), text);
        text.flush();
    }

    public static Study resolvedAgainst(Path file, Study study) {
        return RecordedJson.resolvedAgainst(file, study);
    }
}
