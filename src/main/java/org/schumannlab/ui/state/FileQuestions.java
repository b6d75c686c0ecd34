package org.schumannlab.ui.state;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.ui.widget.Controls;

/** Reads a file in the background, and puts the reader's questions to the user. */
public final class FileQuestions {
    private FileQuestions() {}

    /**
     * Reads the file again after each answer, until it is read, refused or the user cancels.
     *
     * @param name what is read, as it stands after "Computing"
     */
    public static <R> void read(Workspace workspace, String name, Function<FileAnswers, R> reader, Consumer<R> done) {
        read(workspace, name, reader, done, FileAnswers.NONE);
    }

    /** Reads the file again after each answer, starting with the answers that the user has given already. */
    public static <R> void read(
            Workspace workspace, String name, Function<FileAnswers, R> reader, Consumer<R> done, FileAnswers answers) {
        BackgroundTasks.start(
                workspace,
                name,
                progress -> attempt(
                        workspace,
                        () -> reader.apply(answers),
                        done,
                        answers,
                        more -> read(workspace, name, reader, done, more)),
                Runnable::run,
                BackgroundTasks.alert(workspace, "The file was not opened"));
    }

    /** Reads on this thread, and returns what the JavaFX thread does next: take the result, or ask and read again. */
    public static <R> Runnable attempt(
            Workspace workspace,
            Supplier<R> reader,
            Consumer<R> done,
            FileAnswers answers,
            Consumer<FileAnswers> again) {
        try {
            R result = reader.get();
            return () -> done.accept(result);
        } catch (FileQuestion question) {
            return () -> ask(workspace, question, answer -> again.accept(answers.with(question.topic(), answer)));
        }
    }

    private static void ask(Workspace workspace, FileQuestion question, Consumer<String> answered) {
        String heading = switch (question.topic()) {
            case SHEET -> "Which sheet has the table?";
            case MAP -> "Which map shows the lightning?";
            case LAYER -> "Which layer should be read?";
            case FILL -> "Which number marks a missing value?";
            case COLUMNS -> "What do the columns hold? Put - for one that is not used.";
            case VALUES -> "Are the values densities, or counts in each cell?";
            case ROWS -> "What runs down the side of the table?";
            case DATE_ORDER -> "In which order do the dates have their day, month and year?";
            case UNIT -> "What is the calibration’s unit?";
            case SECTION -> "Which section of the calibration applies?";
            case RECORDING -> "How should the recording be read?";
            case TOTAL -> "What is the total intensity, in C²km²/s?";
        };
        ComboBox<String> options = new ComboBox<>();
        options.getItems().setAll(question.options());
        options.setEditable(List.of(FileQuestion.Topic.TOTAL, FileQuestion.Topic.COLUMNS, FileQuestion.Topic.UNIT)
                .contains(question.topic()));
        // A unit that is offered first would be a guess at the calibration's direction.
        if (question.topic() != FileQuestion.Topic.UNIT) {
            options.getSelectionModel().selectFirst();
        }
        options.setMaxWidth(Double.MAX_VALUE);
        Controls.described(options, "file-answer", heading, heading);
        Label cause = new Label(question.getMessage());
        cause.setWrapText(true);
        cause.setPrefWidth(440);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setHeaderText(heading);
        dialog.getDialogPane().setContent(new VBox(12, cause, options));
        dialog.getDialogPane().getButtonTypes().setAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.setOnShown(event -> Platform.runLater(options::requestFocus));
        dialog.setOnHidden(event -> {
            if (ButtonType.OK.equals(dialog.getResult())) {
                answered.accept(options.isEditable() ? options.getEditor().getText() : options.getValue());
            }
        });
        workspace.dress(dialog, "Schumann Lab").show();
    }
}
