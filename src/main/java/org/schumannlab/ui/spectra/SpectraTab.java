package org.schumannlab.ui.spectra;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Views;

/** The spectra at one time and, with day and night, a whole day at the station. */
public final class SpectraTab extends VBox {
    public SpectraTab(Workspace workspace, ObservableValue<Boolean> shown) {
        Views views = new Views(shown);
        views.add(
                "one-time",
                "One time",
                "The spectra and the resonances at the time on the slider.",
                on -> new SpectraView(workspace, on));
        DayViews day = new DayViews(workspace);
        List<ToggleButton> ofDay = List.of(
                views.add(
                        "day-maps",
                        "Day: spectra",
                        "A day at the station: each channel's spectrum against time.",
                        day::colourMaps),
                views.add(
                        "day-modes",
                        "Day: modes",
                        "A day at the station: each mode's level, frequency and Q against time.",
                        day::modes));
        workspace.session().watch(Study::isDayNight, dayNight -> views.offer(ofDay, dayNight));
        getChildren().add(views);
    }
}
