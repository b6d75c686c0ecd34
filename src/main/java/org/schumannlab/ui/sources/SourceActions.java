package org.schumannlab.ui.sources;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.FileChooser;
import org.schumannlab.Limit;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.GridImport;
import org.schumannlab.io.SourcesImport;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.FilePicker;
import org.schumannlab.ui.state.FileQuestions;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The commands that add, remove, open and save sources. */
public final class SourceActions {
    /** A longer list of sources could not be edited by hand, or drawn at every move of the pointer. */
    private static final int MAX_SOURCES = 5000;

    private static final Limit EDITABLE = new Limit(
            "number of sources in the window (a longer list can be a grid, or go to the command line)",
            0,
            MAX_SOURCES,
            "");

    private SourceActions() {}

    static List<MenuItem> menuItems(Workspace workspace) {
        MenuItem save = Controls.item("Save the list as CSV…", "", () -> save(workspace));
        MenuItem removeGrid =
                Controls.item("Remove the grid", "", () -> change(workspace, sources -> sources.withMap(null)));
        workspace.session().watch(Study::sources, sources -> {
            save.setDisable(sources.regions().isEmpty());
            removeGrid.setDisable(sources.map() == null);
        });
        return List.of(
                Controls.item(
                        "Open a list of sources…",
                        "",
                        () -> choose(workspace, "Open a list of sources", FilePicker.TABLES)
                                .ifPresent(file -> openList(workspace, file, FileAnswers.NONE, () -> {}))),
                Controls.item(
                        "Open a latitude–longitude grid…",
                        "",
                        () -> choose(workspace, "Open a grid of lightning", FilePicker.GRIDS)
                                .ifPresent(file -> openGrid(workspace, file, FileAnswers.NONE, () -> {}))),
                save,
                new SeparatorMenuItem(),
                removeGrid,
                Controls.item(
                        "Back to uniform lightning",
                        "",
                        () -> change(
                                workspace,
                                sources -> sources.withRegions(List.of()).withMap(null))));
    }

    static void add(Workspace workspace, Place place) {
        change(
                workspace,
                sources -> sources.withRegions(
                        Stream.concat(sources.regions().stream(), Stream.of(new Source(place, 5e4, 1000)))
                                .toList()));
    }

    static void remove(Workspace workspace, Set<Integer> indices) {
        change(
                workspace,
                sources ->
                        sources.withRegions(IntStream.range(0, sources.regions().size())
                                .filter(i -> !indices.contains(i))
                                .mapToObj(sources.regions()::get)
                                .toList()));
    }

    static void change(Workspace workspace, UnaryOperator<Sources> change) {
        Study before = workspace.study();
        workspace.session().set(before.withSources(change.apply(before.sources())));
        if (before.sources().isEmpty() != workspace.study().sources().isEmpty()) {
            workspace.tell(
                    before.sources().isEmpty()
                            ? "The sources take the place of uniform lightning. The settings can add it back."
                            : "The lightning is uniform again.");
        }
    }

    private record Read(UnaryOperator<Sources> change, List<String> assumptions) {}

    private static Optional<Path> choose(Workspace workspace, String title, FileChooser.ExtensionFilter filter) {
        return workspace.files().open(workspace.stage(), "sources", title, filter, FilePicker.ALL);
    }

    /** Reads a list of sources or strokes with the answers given so far, and runs {@code taken} once the study has it. */
    public static void openList(Workspace workspace, Path file, FileAnswers given, Runnable taken) {
        open(workspace, file, given, taken, answers -> {
            SourcesImport list = SourcesImport.readOrAsk(file, answers).mergedTo(MAX_SOURCES);
            EDITABLE.check(list.regions().size());
            return new Read(sources -> sources.withRegions(list.regions()), list.assumptions());
        });
    }

    /** Reads a grid of lightning with the answers given so far, and runs {@code taken} once the study has it. */
    public static void openGrid(Workspace workspace, Path file, FileAnswers given, Runnable taken) {
        open(workspace, file, given, taken, answers -> {
            GridImport grid = GridImport.read(file, answers);
            return new Read(grid::addedTo, grid.assumptions());
        });
    }

    private static void open(
            Workspace workspace, Path file, FileAnswers given, Runnable taken, Function<FileAnswers, Read> read) {
        Consumer<Read> take = result -> {
            change(workspace, result.change());
            taken.run();
            if (!result.assumptions().isEmpty()) {
                Alert alert = new Alert(Alert.AlertType.INFORMATION, String.join("\n\n", result.assumptions()));
                alert.setHeaderText("How " + file.getFileName() + " was read");
                workspace.dress(alert, "Schumann Lab").show();
            }
        };
        FileQuestions.read(workspace, "the sources", read, take, given);
    }

    private static void save(Workspace workspace) {
        List<Source> regions = workspace.study().sources().regions();
        BackgroundTasks.saveText(
                workspace, "Save the sources as CSV", "sources.csv", progress -> SourcesImport.toCsv(regions));
    }
}
