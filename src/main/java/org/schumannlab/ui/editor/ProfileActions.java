package org.schumannlab.ui.editor;

import java.util.List;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputDialog;
import org.schumannlab.Numbers;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.TableReader;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Profile;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The commands on the whole profile. */
public final class ProfileActions {
    private ProfileActions() {}

    /** The commands as items of the Edit menu. */
    public static List<MenuItem> menuItems(Workspace workspace) {
        return List.of(
                Controls.item(
                        "Copy profile",
                        "Shortcut+Shift+C",
                        () -> Controls.copy(CsvWriter.clipboard(
                                workspace.study().chosenProfile().profile().knots()))),
                Controls.item("Paste as profile", "Shortcut+Shift+V", () -> paste(workspace)),
                new SeparatorMenuItem(),
                Controls.item(
                        "Pin profile",
                        "Shortcut+P",
                        () -> workspace.attempt(
                                "The profile was not pinned",
                                () -> workspace.session().change(study -> study.pin(study.chosenProfile())))),
                Controls.item("Rename profile…", "", () -> rename(workspace)),
                Controls.item("Simplify profile…", "", () -> SimplifyDialog.show(workspace)),
                Controls.item("Extend the top", "", () -> extendTop(workspace)));
    }

    static void extendTop(Workspace workspace) {
        Profile before = workspace.study().chosenProfile().profile();
        Profile extended = Edits.extendTop(before);
        workspace.session().change(study -> study.edited(extended));
        workspace.tell(
                extended.equals(before)
                        ? "The profile already reaches as high as any wave does."
                        : "The profile now ends at "
                                + Numbers.rounded(extended.top().altitudeKm(), 4) + " km.");
    }

    static void paste(Workspace workspace) {
        workspace.attempt("Nothing was pasted", () -> {
            ProfileImport imported =
                    ProfileImport.of(TableReader.parse(Controls.pasted()), "Pasted profile", ProfileColumns.DETECT);
            workspace.session().change(study -> study.withChosenProfile(imported.profile()));
            workspace.tell("Pasted " + imported.profile().profile().size() + " knots. "
                    + String.join(" ", imported.assumptions()));
        });
    }

    private static void rename(Workspace workspace) {
        TextInputDialog dialog =
                new TextInputDialog(workspace.study().chosenProfile().name());
        dialog.setHeaderText("The profile's name in legends and files");
        dialog.setGraphic(null);
        Controls.described(dialog.getEditor(), "profile-name", "Name", "The name in legends and files.");
        dialog.resultProperty().addListener((property, before, name) -> {
            if (name != null && !name.isBlank()) {
                workspace
                        .session()
                        .change(study ->
                                study.withChosenProfile(study.chosenProfile().withName(name.strip())));
            }
        });
        workspace.dress(dialog, "Rename profile").show();
    }
}
