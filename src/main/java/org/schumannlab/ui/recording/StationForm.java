package org.schumannlab.ui.recording;

import atlantafx.base.theme.Styles;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.recording.RecordingFigures;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.StatedPlace;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;

/** Asks where a recording was made. The place that its files state is offered. */
final class StationForm {
    private static final String PURPOSE = "Sunrise, night and the model are for this place.";

    private final ObjectProperty<Place> place;
    private final Label note = Controls.note(PURPOSE);
    final Form<Place> form;

    /** The place on show, as long as the user has not chosen it. */
    private @Nullable Place replaceable;

    /** The user's own place is never replaced by that of the files. */
    StationForm(Place first, boolean isOwn) {
        replaceable = isOwn ? null : first;
        place = new SimpleObjectProperty<>(first);
        form = new Form<>(place, place::set);
        form.latitude(
                "recording-latitude",
                "Latitude (° N)",
                "South is negative.",
                Place::latitudeDeg,
                (old, degrees) -> new Place(degrees, old.longitudeDeg()));
        form.longitude(
                "recording-longitude",
                "Longitude (° E)",
                "West is negative.",
                Place::longitudeDeg,
                (old, degrees) -> new Place(old.latitudeDeg(), degrees));
        note.setId("recording-place-note");
        form.wide(note);
    }

    Place place() {
        return place.get();
    }

    /** Puts the files' place into the fields, unless the user has typed another. */
    void offer(StatedPlace stated) {
        Place found = stated.place();
        if (found != null && place.get().equals(replaceable)) {
            replaceable = found;
            place.set(found);
        }
        String origin = found == null
                ? stated.remark() + " Type it here."
                : found.equals(place.get()) ? stated.remark() : "The files give " + CavityNames.place(found) + ".";
        note.setText(origin + " " + PURPOSE);
    }

    /**
     * A button that names the station and changes it. It is highlighted while a measured recording still has the
     * default station.
     */
    static Button button(Workspace workspace) {
        Button button =
                Controls.button("recording-station", "Station", PURPOSE + " Click to change it.", () -> ask(workspace));
        button.getStyleClass().add("small");
        button.setAccessibleText(null);
        button.setMinWidth(Button.USE_PREF_SIZE);
        workspace.session().watch(study -> {
            if (study.recording() != null) {
                boolean unset = RecordingFigures.hasDefaultStation(study);
                button.setText(
                        (unset ? "Default station: " : "Station: ") + CavityNames.place(Recorded.placeIn(study)));
                if (unset != button.getStyleClass().contains("accent")) {
                    Styles.toggleStyleClass(button, "accent");
                }
                Controls.show(button, study.recorded().spectra().isDated());
            }
        });
        return button;
    }

    private static void ask(Workspace workspace) {
        StationForm fields = new StationForm(Recorded.placeIn(workspace.study()), true);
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
                workspace.session().change(study -> study.withRecorded(recorded -> recorded.withPlace(fields.place())));
            }
        });
        workspace.dress(dialog, "Where was it recorded?").show();
    }
}
