package org.schumannlab.io.lightning;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.Cells;

/** Checks the answers to the questions that several formats of grid share. */
final class GridAnswers {
    private static final String MEAN = "mean";
    private static final int MAX_OFFERED_LAYERS = 1000;

    private GridAnswers() {}

    /** The answer in small letters, or null if there is none. */
    static @Nullable String oneOf(FileAnswers answers, FileQuestion.Topic topic, List<String> options) {
        String given = answers.to(topic);
        if (given == null) {
            return null;
        }
        String answer = given.strip().toLowerCase(Locale.ROOT);
        if (!options.contains(answer)) {
            throw new FileQuestion(
                    topic, Cells.quote(given) + " is not one of " + FileQuestion.list(options) + ".", options);
        }
        return answer;
    }

    /**
     * The chosen layer from 0, or empty for the mean of all.
     *
     * @param along what tells the layers apart, as it reads after "along"
     */
    static OptionalInt layer(FileAnswers answers, int count, String along, List<String> notes) {
        String answer = answers.to(FileQuestion.Topic.LAYER);
        if (count == 1) {
            checkOneLayer(answers);
            return OptionalInt.of(0);
        }
        String layers = count + " layers along " + along;
        if (MEAN.equalsIgnoreCase(answer)) {
            notes.add("The map is the mean of the " + layers + ", with equal weights.");
            return OptionalInt.empty();
        }
        int number = answer != null && answer.matches("\\d{1,9}") ? Integer.parseInt(answer) : 0;
        if (number < 1 || number > count) {
            throw new FileQuestion(
                    FileQuestion.Topic.LAYER,
                    (answer == null ? "" : "There is no layer " + Cells.quote(answer) + ". ") + "The map has " + layers
                            + ". One of them can be read, or their mean.",
                    Stream.concat(
                                    Stream.of(MEAN),
                                    IntStream.rangeClosed(1, Math.min(count, MAX_OFFERED_LAYERS))
                                            .mapToObj(String::valueOf))
                            .toList());
        }
        notes.add("The map is number " + number + " of the " + layers + ".");
        return OptionalInt.of(number - 1);
    }

    /** Refuses a choice of map or layer in a format that holds only one. */
    static void checkOneMap(FileAnswers answers) {
        if (answers.to(FileQuestion.Topic.MAP) != null) {
            throw new BadInputException("A map is chosen, but the file has only one, with no name.");
        }
        checkOneLayer(answers);
    }

    /** Refuses a choice of rows in a format that says itself where its cells are. */
    static void checkNoRows(FileAnswers answers) {
        if (answers.to(FileQuestion.Topic.ROWS) != null) {
            throw new BadInputException(
                    "The meaning of the rows is chosen, but the grid is not a table in matrix form.");
        }
    }

    private static void checkOneLayer(FileAnswers answers) {
        String answer = answers.to(FileQuestion.Topic.LAYER);
        if (answer != null && !answer.equals("1") && !answer.equalsIgnoreCase(MEAN)) {
            throw new BadInputException("There is no layer " + Cells.quote(answer) + ". The map has only one.");
        }
    }
}
