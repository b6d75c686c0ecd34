package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.table.Cells;
import org.schumannlab.study.Study;

/**
 * As much of a study file's text as fits in a given size. An incomplete text lists what it lacks in the field
 * {@code left_out}, and {@link StudyJson} refuses it.
 *
 * @param leftOut the paths of the missing fields, such as {@code lightning.grid}; empty if the study is whole
 */
@Internal
public record StudyExcerpt(String text, List<String> leftOut) {
    private static final String LEFT_OUT = "left_out";

    /** The fields that can be large, in the order in which they are given room. */
    private static final List<String> LARGE_FIELDS = List.of(
            "profile",
            "day_night",
            "pins",
            "measurement",
            "lightning.sources",
            "lightning.grid",
            "other_cavity",
            "recording");

    /** The text takes at most so many bytes in UTF-8, provided that the settings alone do. */
    public static StudyExcerpt of(Study study, int mostBytes) {
        ObjectNode whole = StudyFormat.toNode(RecordingPaths.withoutFolders(study));
        List<String> leftOut = new ArrayList<>();
        if (!fits(whole, mostBytes)) {
            leftOut.addAll(LARGE_FIELDS);
            for (String field : LARGE_FIELDS) {
                List<String> others = new ArrayList<>(leftOut);
                others.remove(field);
                if (fits(without(whole, others), mostBytes)) {
                    leftOut = others;
                }
            }
        }
        return new StudyExcerpt(Json.write(without(whole, leftOut)), List.copyOf(leftOut));
    }

    static void refuseIfIncomplete(JsonField root) {
        root.find(LEFT_OUT).ifPresent(list -> {
            throw new BadInputException("This study is incomplete: its figure had no room for "
                    + list.elements().stream()
                            .map(field -> Cells.quote(field.text()))
                            .collect(Collectors.joining(", "))
                    + ". Open the study's own file.");
        });
    }

    private static ObjectNode without(ObjectNode whole, List<String> fields) {
        ObjectNode root = whole.deepCopy();
        if (!fields.isEmpty()) {
            ArrayNode list = root.putArray(LEFT_OUT);
            for (String field : fields) {
                list.add(field);
                int dot = field.indexOf('.');
                ObjectNode parent = dot < 0 ? root : root.withObjectProperty(field.substring(0, dot));
                parent.remove(field.substring(dot + 1));
            }
        }
        return root;
    }

    /** Stops writing at the limit, so the size of the study does not matter. */
    private static boolean fits(ObjectNode root, int mostBytes) {
        OutputStream limited = new OutputStream() {
            private long written;

            @Override
            public void write(int value) throws IOException {
                if (++written > mostBytes) {
                    throw new IOException("The text is too long.");
                }
            }
        };
        try {
            Json.write(root, limited);
            return true;
        } catch (IOException tooLong) {
            return false;
        }
    }
}
