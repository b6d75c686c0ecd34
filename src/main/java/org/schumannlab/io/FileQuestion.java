package org.schumannlab.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.table.Cells;
import org.schumannlab.recording.RecordingRequest.Setting;

/** A file that can be read only once the user has answered a question. Read it again with {@link FileAnswers}. */
public final class FileQuestion extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** What is asked for, and the form of the answer. */
    public enum Topic {
        /** A workbook's sheet, by name or by number from 1. */
        SHEET,
        /** The variable or column that holds a grid's values. */
        MAP,
        /** One of a map's layers, such as months, by number from 1; or {@code mean}. */
        LAYER,
        /** The number that marks a grid's missing values, or {@code none}. */
        FILL,
        /** The names of a list's columns in their order, between commas. Those left out are not used. */
        COLUMNS,
        /** Whether a grid's values are a {@code density} or a {@code count} in each cell. */
        VALUES,
        /** Whether {@code latitude} or {@code longitude} runs down the side of a matrix. */
        ROWS,
        /** The total intensity of a list of sources, in C²km²/s. */
        TOTAL,
        /** The order of day, month and year in a table's dates: {@code dmy}, {@code mdy} or {@code ymd}. */
        DATE_ORDER,
        /** The unit of a calibration's values, such as {@code mV/nT}. */
        UNIT,
        /** One of a calibration's sections, such as {@code chopper on}. */
        SECTION,
        /** A setting of a recording. */
        @Internal
        RECORDING
    }

    private final Topic topic;
    private final @Nullable Setting setting;
    private final String[] options;

    @Internal
    public FileQuestion(Topic topic, String message, List<String> options) {
        this(topic, null, message, options);
    }

    /** A question whose answer goes into a recording's request. Tables may ask for the order of dates too. */
    @Internal
    public FileQuestion(Setting setting, String message, List<String> options) {
        this(setting == Setting.DATE_ORDER ? Topic.DATE_ORDER : Topic.RECORDING, setting, message, options);
    }

    @Internal
    public FileQuestion(Setting setting, String message) {
        this(setting, message, List.of());
    }

    private FileQuestion(Topic topic, @Nullable Setting setting, String message, List<String> options) {
        super(message);
        this.topic = topic;
        this.setting = setting;
        this.options = options.toArray(String[]::new);
    }

    /** The same question, with the file's name in front. */
    @Internal
    public FileQuestion about(Path file) {
        return new FileQuestion(topic, setting, file + ": " + getMessage(), options());
    }

    /** The setting that answers a question about a recording. */
    @Internal
    public Setting setting() {
        return Objects.requireNonNull(setting);
    }

    /** What is asked for. */
    public Topic topic() {
        return topic;
    }

    /** The answers to choose from; for a total, a unit or the columns, some to start from. */
    public List<String> options() {
        return List.of(options);
    }

    /** The first of many names, for a message. */
    @Internal
    public static String list(List<String> names) {
        return String.join(", ", names.stream().limit(20).map(Cells::quote).toList())
                + (names.size() > 20 ? " and more" : "");
    }
}
