package org.schumannlab.ui.help;

import java.util.Comparator;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.schumannlab.Version;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;

/** The pages of About: the version and the paper, the credits, and the licences in full. */
final class AboutPages {
    /** A licence's text, at a resource named from this package. */
    record Licence(String name, String resource) {}

    static final List<Licence> LICENCES = List.of(
            new Licence("Schumann Lab: MIT", "/org/schumannlab/LICENSE"),
            new Licence("The libraries’ notices, with their MIT and BSD licences", "licences/notices.txt"),
            new Licence("Apache 2.0", "licences/Apache-2.0.txt"),
            new Licence("GPL 2 with the Classpath Exception", "licences/GPL-2.0-with-classpath-exception.txt"),
            new Licence("LGPL 3", "licences/LGPL-3.0.txt"),
            new Licence("GPL 3, on which LGPL 3 builds", "licences/GPL-3.0.txt"),
            new Licence("Inter: SIL Open Font License 1.1", "/org/schumannlab/figure/drawing/Inter-LICENSE.txt"),
            new Licence("world-atlas: ISC", "/org/schumannlab/figure/map/land-110m-LICENSE.txt"));

    private AboutPages() {}

    static HelpWindow of(Workspace workspace) {
        HelpWindow about = new HelpWindow(workspace, "about", "About Schumann Lab");
        about.add("About", front(workspace));
        about.add(
                "Credits", HelpPage.of("/org/schumannlab/THIRD-PARTY.md").get(0).layOut());
        about.addFixed("Licences", licences());
        return about;
    }

    private static Region front(Workspace workspace) {
        String citation = HelpPage.read("citation.txt").strip();
        VBox page = HelpPage.of("about.md").get(0).with("{citation}", citation).layOut();
        Label version = Controls.label("Version " + Version.number(), "quiet");
        version.setId("version");
        HBox banner = new HBox(14, new VBox(Controls.label("Schumann Lab", "name"), version));
        banner.setAlignment(Pos.CENTER_LEFT);
        workspace.stage().getIcons().stream()
                .max(Comparator.comparingDouble(Image::getWidth))
                .ifPresent(icon -> banner.getChildren().add(0, picture(icon)));
        page.getChildren().add(0, banner);

        Label log = Controls.label(ErrorLog.whereabouts(workspace.preferences()));
        log.setId("log-folder");
        log.setWrapText(true);
        HBox buttons = Controls.row(
                Controls.button(
                        "copy-citation",
                        "Copy the citation",
                        "Copy the reference to the paper.",
                        () -> Controls.copy(citation)),
                Controls.button(
                        "copy-log-folder",
                        "Copy the log’s path",
                        "Copy the path of the folder that holds the log.",
                        () -> Controls.copy(
                                ErrorLog.folder(workspace.preferences()).toString())));
        buttons.getStyleClass().add("actions");
        page.getChildren().addAll(log, Controls.note(ErrorLog.platform()), buttons);
        return page;
    }

    private static ImageView picture(Image icon) {
        ImageView picture = new ImageView(icon);
        picture.setPreserveRatio(true);
        picture.setFitHeight(64);
        return picture;
    }

    private static Node licences() {
        TextArea text =
                Controls.described(new TextArea(), "licence-text", "Text of the licence", "The licence in full.");
        text.setEditable(false);
        text.setWrapText(true);
        Choice<Licence> choice = new Choice<>(
                "licence",
                "Licence",
                "Choose the licence to read. The Credits page says what each covers.",
                LICENCES,
                Licence::name,
                licence -> text.setText(HelpPage.read(licence.resource())));
        choice.setValue(LICENCES.get(0));
        VBox page = new VBox(choice, Controls.grow(text));
        page.getStyleClass().add("page");
        return page;
    }
}
