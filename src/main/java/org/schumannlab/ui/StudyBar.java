package org.schumannlab.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.layout.HBox;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.io.Samples;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;

/** The choices at the top of the window: the profile, the pins and the kind of cavity. */
final class StudyBar extends HBox {
    private final Workspace workspace;
    private final Session session;

    StudyBar(Workspace workspace) {
        this.workspace = workspace;
        session = workspace.session();
        getStyleClass().add("study-bar");
        Label profile = Controls.label("Profile", "quiet");
        Label cavity = Controls.label("Cavity", "quiet", "apart");
        List.of(profile, cavity).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        getChildren().addAll(profile, profiles(), pins(), cavity, cavities());
    }

    private Choice<CavityKind> cavities() {
        Choice<CavityKind> choice = new Choice<>(
                "cavity",
                "Cavity",
                "One profile all round the globe, or a day and a night profile that turn with the Sun, with or without the planet’s magnetic field. Each kind keeps its own profiles while you use another.",
                CavityKinds.ALL,
                CavityKind::label,
                kind -> session.change(study -> CavityKinds.turnedTo(
                        study,
                        kind,
                        kind.sampleIds().stream().map(Samples::load).toList())));
        choice.setMinWidth(USE_PREF_SIZE);
        session.watch(study -> CavityKinds.named(study.kind().key()), choice::display);
        return choice;
    }

    /** Pins the night profile and makes the day profile current. */
    static Study dayAgainstNight(Study study) {
        return study.pin(Samples.load("earth-night")).withChosenProfile(Samples.load("earth-day"));
    }

    private MenuButton profiles() {
        MenuButton button = Controls.described(
                new MenuButton(),
                "profiles",
                "Profile",
                "Start from a published table or a formula. Undo brings the present profile back.");
        button.setMnemonicParsing(false);
        button.setPrefWidth(240);
        button.setMinWidth(90);
        for (String id : Samples.ids()) {
            NamedProfile sample = Samples.load(id);
            button.getItems()
                    .add(Controls.item(
                            sample.name(), "", () -> session.change(study -> study.withChosenProfile(sample))));
        }
        button.getItems().add(new SeparatorMenuItem());
        for (Family family : Family.values()) {
            button.getItems()
                    .add(Controls.item(
                            family.label() + ", with sliders",
                            "",
                            () -> session.change(
                                    study -> study.withChosenProfile(NamedProfile.of(family.standard())))));
        }
        session.watch(study -> study.chosenProfile().name(), button::setText);
        return button;
    }

    private SplitMenuButton pins() {
        SplitMenuButton button = Controls.described(
                new SplitMenuButton(),
                "pin",
                "Pin",
                "Keep this profile in every chart while you edit on. A pin is one profile all round the globe, so of two"
                        + " sides it keeps the chosen one, as a uniform cavity with no magnetic field. The arrow pins a sample or removes a pin.");
        session.watch(study -> study.kind().hasTwoSides(), sides -> button.setText(sides ? "Pin side" : "Pin"));
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> pin(study -> study.pin(study.chosenProfile())));
        List<NamedProfile> samples = Samples.ids().stream().map(Samples::load).toList();
        session.watch(Study::pins, pins -> {
            List<MenuItem> items = new ArrayList<>(List.of(
                    Controls.item("Day against night", "", () -> pin(StudyBar::dayAgainstNight)),
                    new SeparatorMenuItem()));
            samples.forEach(sample ->
                    items.add(Controls.item("Pin " + sample.name(), "", () -> pin(study -> study.pin(sample)))));
            for (Pin pin : pins) {
                items.add(new SeparatorMenuItem());
                items.add(Controls.item(
                        "Edit " + pin.profile().name(),
                        "",
                        () -> session.change(study -> study.withChosenProfile(pin.profile()))));
                items.add(Controls.item(
                        "Unpin " + pin.profile().name(), "", () -> session.change(study -> study.unpin(pin))));
            }
            if (pins.size() > 1) {
                items.add(new SeparatorMenuItem());
                items.add(Controls.item("Unpin all", "", () -> session.change(study -> study.withPins(List.of()))));
            }
            button.getItems().setAll(items);
        });
        return button;
    }

    private void pin(UnaryOperator<Study> change) {
        workspace.attempt("The profile was not pinned", () -> session.change(change));
    }
}
