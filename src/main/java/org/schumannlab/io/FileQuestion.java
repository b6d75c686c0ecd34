package org.schumannlab.io;

import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.table.Cells;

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
        SECTION
    }

    private final Topic topic;
    private final String[] options;

    @Internal
    public FileQuestion(Topic topic, String message, List<String> options) {
        super(message);
        this.topic = topic;
        this.options = options.toArray(String[]::new);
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
