package org.schumannlab.ui.recording;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.recording.RecordingFigures;
import org.schumannlab.noise.Place;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;

/** Asks where a recording was made. That is never taken from its files. */
final class StationForm {
    private final ObjectProperty<Place> place;
    final Form<Place> form;

    StationForm(Place first) {
        place = new SimpleObjectProperty<>(first);
        form = new Form<>(place, place::set);
        form.latitude(
                "recording-latitude",
                "Station’s latitude (° N)",
                "South is negative.",
                Place::latitudeDeg,
                (old, degrees) -> new Place(degrees, old.longitudeDeg()));
        form.longitude(
                "recording-longitude",
                "Station’s longitude (° E)",
                "West is negative.",
                Place::longitudeDeg,
                (old, degrees) -> new Place(old.latitudeDeg(), degrees));
        Label note = Controls.note("Sunrise, night and the model are for this place. It is not read from the files.");
        form.wide(note);
    }

    /** The study with the station that is typed. */
    Study placed(Study study) {
        return study.withSources(study.sources().withStation(place.get()));
    }

    /**
     * A button that names the station and changes it. It is highlighted while a measured recording still has the
     * default station.
     */
    static Button button(Workspace workspace) {
        Button button = Controls.button(
                "recording-station",
                "Station",
                "Sunrise, night and the model are for this place. Click to change it.",
                () -> ask(workspace));
        button.getStyleClass().add("small");
        button.setAccessibleText(null);
        button.setMinWidth(Button.USE_PREF_SIZE);
        Runnable update = () -> {
            Recorded recorded = workspace.study().recording();
            Place station = workspace.study().sources().station();
            boolean unset = RecordingFigures.hasDefaultStation(workspace.study());
            button.setText((unset ? "Default station: " : "Station: ") + CavityNames.place(station));
            button.getStyleClass().remove("accent");
            if (unset) {
                button.getStyleClass().add("accent");
            }
            Controls.show(button, recorded != null && recorded.spectra().isDated());
        };
        workspace.session().watch(study -> study.sources().station(), station -> update.run());
        RecordingActions.watch(workspace, Recorded::spectra, spectra -> update.run());
        return button;
    }

    private static void ask(Workspace workspace) {
        StationForm fields = new StationForm(workspace.study().sources().station());
        fields.form.getStyleClass().add("padded");
        fields.form.setPrefWidth(340);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(fields.form);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        Button ok = (Button) dialog.getDialogPane().lookupButton(ButtonType.OK);
        ok.setId("recording-station-ok");
        ok.disableProperty().bind(fields.form.invalidProperty());
        dialog.setOnHidden(event -> {
            if (ButtonType.OK.equals(dialog.getResult())) {
                fields.form.commit();
                workspace.session().change(fields::placed);
            }
        });
        workspace.dress(dialog, "Where was it recorded?").show();
    }
}
