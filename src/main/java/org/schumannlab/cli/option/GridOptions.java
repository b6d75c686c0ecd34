package org.schumannlab.cli.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.FileQuestion.Topic;
import org.schumannlab.io.GridImport;
import picocli.CommandLine.Option;

/** The flags that settle what a grid's file leaves open. */
@HelpTopic(Heading.READING_LIGHTNING)
final class GridOptions {
    @Option(
            names = "--grid-variable",
            paramLabel = "NAME",
            description = "The grid's variable or column, if it has several maps.")
    private @Nullable String variable;

    @Option(
            names = "--grid-layer",
            paramLabel = "N|mean",
            description = "The grid's month or other layer, by number from 1, or the mean of all.")
    private @Nullable String layer;

    @Option(
            names = "--grid-fill",
            paramLabel = "X|none",
            description = "The number that marks a missing value in the grid.")
    private @Nullable String fill;

    @Option(
            names = "--grid-values",
            paramLabel = "density|count",
            description = "Whether the grid holds lightning per unit area, or in each cell.")
    private @Nullable String values;

    @Option(
            names = "--grid-rows",
            paramLabel = "AXIS",
            description = "What runs down the side of a matrix: latitude or longitude.")
    private @Nullable String rows;

    @Option(names = "--grid-sheet", paramLabel = "NAME", description = "The grid's sheet in a workbook.")
    private @Nullable String sheet;

    GridImport read(Path file) {
        try {
            return GridImport.read(file, answers());
        } catch (FileQuestion question) {
            String flag = switch (question.topic()) {
                case MAP -> "--grid-variable NAME";
                case LAYER -> "--grid-layer N or --grid-layer mean";
                case FILL -> "--grid-fill " + String.join(" or --grid-fill ", question.options());
                case VALUES -> "--grid-values density or --grid-values count";
                case ROWS -> "--grid-rows latitude or --grid-rows longitude";
                case SHEET -> "--grid-sheet NAME";
                default -> throw question;
            };
            throw new BadInputException(question.getMessage() + " Choose with " + flag + ".", question);
        }
    }

    /** Refuses the grid's flags. A command calls this when it has no grid to read. */
    void checkUnused() {
        if (!answers().given().isEmpty()) {
            throw new BadInputException("The flags that say how to read a grid need --grid FILE.");
        }
    }

    private FileAnswers answers() {
        return FileAnswers.NONE
                .with(Topic.MAP, variable)
                .with(Topic.LAYER, layer)
                .with(Topic.FILL, fill)
                .with(Topic.VALUES, values)
                .with(Topic.ROWS, rows)
                .with(Topic.SHEET, sheet);
    }
}
