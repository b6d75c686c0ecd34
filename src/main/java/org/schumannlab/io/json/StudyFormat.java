package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.count;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.schumannlab.Internal;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Setup;
import org.schumannlab.study.Study;

/** The fields of a study file. */
@Internal
public final class StudyFormat {
    static final String FORMAT = "schumann-lab-study";

    private static final int VERSION = 3;

    private static final JsonRecord<Pin> PIN = JsonRecord.of(Pin.class)
            .field("profile", Pin::profile, ProfileFormat.PROFILE)
            .field("slot", Pin::slot, count(Pin.SLOT))
            .build();

    private StudyFormat() {}

    public static void write(Study study, OutputStream out) throws IOException {
        Json.write(toNode(study), out);
    }

    public static String toText(Study study) {
        return Json.write(toNode(study));
    }

    static ObjectNode toNode(Study study) {
        // The setup is written first, so that a reader of the text finds it above the long lists of knots.
        ObjectNode root = Json.document(FORMAT, VERSION).setAll(SetupJson.SETUP.write(study.setup()));
        return root.setAll(fields(study.setup()).write(study));
    }

    static Study fromDocument(JsonField root) {
        root.checkFormat(FORMAT, VERSION);
        StudyExcerpt.refuseIfIncomplete(root);
        return fields(SetupJson.SETUP.reader().apply(root)).readBeside(root, List.of("format", "version"));
    }

    /** The study's fields. The setup is read and written apart from them, since the measurement's fit needs it. */
    private static JsonRecord<Study> fields(Setup setup) {
        JsonRecord<Setup> known = new JsonRecord<>(SetupJson.SETUP.names(), (value, node) -> {}, root -> setup);
        return JsonRecord.of(Study.class)
                .field("profile", Study::profile, ProfileFormat.PROFILE)
                .field("pins", Study::pins, PIN.list())
                .inline(Study::setup, known)
                .field("display", Study::display, DisplayJson.DISPLAY)
                .field("comparison", Study::comparison, SetupJson.COMPARISON)
                .optional("measurement", Study::observation, ObservationJson.codec(setup))
                .optional("charts", Study::charts, ChartsJson.CHART.keyedBy("figure"), Map.of())
                .inline(Study::kind, DayNightJson.KIND)
                .optional("day_night", Study::dayNight, DayNightJson.DAY_NIGHT)
                .optional("other_cavity", Study::otherCavities, DayNightJson.OTHER_CAVITIES, List.of())
                .optional("recording", Study::recording, RecordedJson.RECORDED)
                .build();
    }
}
