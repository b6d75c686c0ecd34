package org.schumannlab.cli.option;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Opened;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Workbook;
import org.schumannlab.recording.RecordingRequest.Setting;
import picocli.CommandLine.Option;

/** The flag that chooses a sheet when a command's argument is a workbook. */
@HelpTopic(Heading.READING_TABLE)
public final class SheetOption {
    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet, by name or by number from 1, if several have a table.")
    private @Nullable String sheet;

    Opened open(Path file) {
        return open(file, sheet, "--sheet");
    }

    /** Opens the file, or one sheet of it. A refusal names {@code flag} as the way to choose a sheet. */
    static Opened open(Path file, @Nullable String sheet, String flag) {
        return withHint(
                flag, () -> sheet == null ? Opened.read(file) : new Opened.OfTable(Workbook.table(file, sheet)));
    }

    Table table(Path file) {
        return withHint("--sheet", () -> Workbook.table(file, sheet));
    }

    /** Runs a reading that takes the sheet's name. */
    public <T> T with(Function<@Nullable String, T> reading) {
        return withHint("--sheet", () -> reading.apply(sheet));
    }

    /** Runs a reading that takes the sheet's name and the order of dates. */
    public <T> T with(RecordingInput files, Function<FileAnswers, T> reading) {
        FileAnswers answers = FileAnswers.NONE.with(
                FileQuestion.Topic.DATE_ORDER, files.request().get(Setting.DATE_ORDER));
        return with(name -> reading.apply(answers.with(FileQuestion.Topic.SHEET, name)));
    }

    private static <T> T withHint(String flag, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (FileQuestion e) {
            String hint = e.topic() == FileQuestion.Topic.DATE_ORDER
                    ? "--date-order " + String.join(" or ", e.options())
                    : flag + " NAME";
            throw new BadInputException(e.getMessage() + " Choose with " + hint + ".", e);
        }
    }
}
