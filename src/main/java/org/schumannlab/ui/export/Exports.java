package org.schumannlab.ui.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.Provenance;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.metadata.FigureFile;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The ways to get figures and numbers out of the window. */
public final class Exports {
    /** At this resolution a figure two columns wide still fits the clipboard. */
    private static final int MOST_COPIED_DPI = 600;

    private final Workspace workspace;
    private final Supplier<List<FigureId>> onShow;

    /** The panels of a figure that was opened, until the dialog has shown them. */
    private List<FigureId> reopened = List.of();

    /**
     * Serves one window.
     *
     * @param onShow the figures of the open tab
     */
    public Exports(Workspace workspace, Supplier<List<FigureId>> onShow) {
        this.workspace = workspace;
        this.onShow = onShow;
    }

    public void showDialog() {
        new ExportDialog(workspace, reopened.isEmpty() ? onShow.get() : reopened).show();
        reopened = List.of();
    }

    /** Makes the next dialog start with the panels, size, style and format of the figure that was opened, if one was. */
    public void restore(Optional<FigureFile.Export> opened) {
        Optional<ExportPlan> plan = opened.flatMap(file -> Provenance.export(file.entry())
                .map(export -> ExportPlan.of(export, FigureFormat.valueOf(file.format()))));
        plan.ifPresent(found -> found.remember(workspace.preferences()));
        reopened = plan.map(ExportPlan::figures).orElse(List.of());
    }

    /** The commands as items of the File menu. */
    public List<MenuItem> menuItems() {
        return List.of(
                item("export-figures", "Export figures…", "Shortcut+E", this::showDialog),
                item("export-profile", "Export profile as CSV…", "", this::saveProfile));
    }

    /** The commands as items of one chart's context menu. */
    public List<MenuItem> chartMenu(FigureId id) {
        return List.of(
                item("export-chart", "Export…", "", () -> new ExportDialog(workspace, List.of(id)).show()),
                saveMenu(id),
                item("copy-image", "Copy image", "", () -> copyImage(id)),
                new SeparatorMenuItem(),
                item("save-numbers", "Save numbers as CSV…", "", () -> saveNumbers(id)),
                item("copy-numbers", "Copy numbers", "", () -> copyNumbers(id)),
                new SeparatorMenuItem());
    }

    private static MenuItem item(String id, String text, String shortcut, Runnable action) {
        MenuItem item = Controls.item(text, shortcut, action);
        item.setId(id);
        return item;
    }

    private Menu saveMenu(FigureId id) {
        Menu menu = new Menu("Save figure as");
        menu.setId("save-figure");
        for (FigureFormat format : FigureFormat.values()) {
            menu.getItems().add(item("save-" + format.extension(), format + "…", "", () -> saveFigure(id, format)));
        }
        return menu;
    }

    /** Saves one figure, with the size and style that the dialog had last. */
    private void saveFigure(FigureId id, FigureFormat format) {
        ExportPlan plan =
                ExportPlan.recall(workspace.preferences(), List.of(id)).withFormat(format);
        FigureOrder order = FigureOrder.of(workspace, List.of(id));
        FigureSaving.chooseFile(workspace, workspace.stage(), plan)
                .ifPresent(file -> BackgroundTasks.start(
                        workspace,
                        "the figure",
                        progress -> FigureSaving.write(
                                file,
                                order.build(workspace.analyses(), progress.part(0, 0.7)),
                                plan,
                                progress.part(0.7, 1)),
                        notice -> workspace.tell(notice
                                + plan.pageWarning().map(text -> " " + text).orElse("")),
                        BackgroundTasks.alert(workspace, "The figure was not saved")));
    }

    private void copyImage(FigureId id) {
        ExportPlan last =
                ExportPlan.recall(workspace.preferences(), List.of(id)).withFormat(FigureFormat.PNG);
        ExportPlan plan =
                last.withOptions(last.options().withDpi(Math.min(last.options().dpi(), MOST_COPIED_DPI)));
        Function<Progress, Figure> figure = figure(id);
        BackgroundTasks.start(
                workspace,
                "the image",
                progress -> FigureExport.image(
                        List.of(figure.apply(progress.part(0, 0.7))), plan.options(), progress.part(0.7, 1)),
                image -> workspace.tell(copy(image, plan)),
                BackgroundTasks.alert(workspace, "The image could not be copied"));
    }

    private void saveProfile() {
        NamedProfile profile = workspace.study().chosenProfile();
        BackgroundTasks.saveText(
                workspace, "Export profile as CSV", "profile.csv", progress -> CsvWriter.profile(profile));
    }

    private void saveNumbers(FigureId id) {
        if (isLoneProfile(id)) {
            saveProfile();
        } else {
            BackgroundTasks.saveText(workspace, "Save numbers as CSV", id.key() + ".csv", table(id, FigureTable::csv));
        }
    }

    private void copyNumbers(FigureId id) {
        NamedProfile profile = workspace.study().chosenProfile();
        Function<Progress, String> table = isLoneProfile(id)
                ? progress -> CsvWriter.clipboard(profile.profile().knots())
                : table(id, FigureTable::tabbed);
        BackgroundTasks.start(
                workspace,
                "the table",
                table,
                text -> {
                    Controls.copy(text);
                    workspace.tell("Copied the numbers of “" + id.label() + "”.");
                },
                BackgroundTasks.alert(workspace, "The numbers could not be copied"));
    }

    /** Puts the image on the clipboard, and returns the notice for the user. */
    static String copy(Image image, ExportPlan plan) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
        return "Copied an image of " + plan.size() + ".";
    }

    /** Whether the chart shows one profile alone. Its numbers are then written as a profile, which can be opened again. */
    private boolean isLoneProfile(FigureId id) {
        return id == FigureId.PROFILE
                && !workspace.study().kind().hasTwoSides()
                && workspace.study().pins().isEmpty();
    }

    /** A function that writes the figure's numbers under its warnings. */
    private Function<Progress, String> table(FigureId id, Function<Figure, String> numbers) {
        Study study = workspace.study();
        Function<Progress, Figure> figure = figure(id);
        return progress -> {
            Figure built = figure.apply(progress);
            return CsvWriter.warned(
                    id.warnings(study, built, workspace.analyses(), progress.part(1, 1)), numbers.apply(built));
        };
    }

    /** A function that builds the figure for the present study. It may be called later, on any thread. */
    private Function<Progress, Figure> figure(FigureId id) {
        FigureOrder order = FigureOrder.of(workspace, List.of(id));
        return progress -> order.build(workspace.analyses(), progress).figures().get(0);
    }
}
