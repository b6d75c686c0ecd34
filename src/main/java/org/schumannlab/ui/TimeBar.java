package org.schumannlab.ui;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;

/** The date and the time of a day–night cavity, with a slider and Play. */
final class TimeBar extends VBox {

    private static final int LAST_MINUTE = 24 * 60 - 1;

    private final Session session;
    private final TimePlayback playback;

    TimeBar(Workspace workspace) {
        session = workspace.session();
        playback = new TimePlayback(workspace);
        Form<Study> form = new Form<>(session.studyProperty(), session::set);
        Form.Parts date = form.loose(
                "date",
                "Date",
                "Year, month and day in UTC, as in 2025-06-21. The date sets the Sun's latitude.",
                study -> utc(study).toLocalDate().toString(),
                (study, text) -> at(study, utc(study).with(Timestamp.date(text))));
        date.field().setPrefWidth(92);
        date.field().setMinWidth(USE_PREF_SIZE);
        Form.Parts time = form.loose(
                "time",
                "Time of day",
                "Hours and minutes in UTC, as in 14:30.",
                study -> utc(study).toLocalTime().toString(),
                (study, text) -> atTimeOfDay(study, Timestamp.timeOfDay(text)));
        time.field().setPrefWidth(72);
        time.field().setMinWidth(52);
        // Play stops when the field gets the focus, since it would overwrite what is typed.
        time.field().focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                playback.playingProperty().set(false);
            }
        });
        Button trueSun = Controls.button(
                "true-sun",
                "Reset Sun",
                "The Sun was placed by hand. Put it back where it is at this date and time.",
                () -> session.change(study -> study.withDayNight(old -> old.withPlacedSun(null))));
        trueSun.getStyleClass().add("small");
        session.watch(
                study -> study.kind().hasTime() && study.dayAndNight().placedSun() != null,
                placed -> Controls.show(trueSun, placed));
        // The reasons stand above the fields, so that a field does not move while it is typed in.
        getChildren()
                .addAll(
                        date.error(),
                        time.error(),
                        Controls.row(
                                date.field(),
                                time.field(),
                                Controls.label("UTC", "quiet"),
                                slider(),
                                trueSun,
                                playButton()));
        setId("time-bar");
    }

    /** Hiding the bar stops Play. */
    void showIf(boolean shown) {
        if (!shown) {
            playback.playingProperty().set(false);
        }
        Controls.show(this, shown);
    }

    /** The study's time in UTC, or the standard time for a uniform cavity. */
    static LocalDateTime utc(Study study) {
        return LocalDateTime.ofInstant(
                study.kind().hasTime() ? study.dayAndNight().time() : DayNight.STANDARD_TIME, ZoneOffset.UTC);
    }

    static Study atTimeOfDay(Study study, LocalTime time) {
        return at(study, utc(study).with(time));
    }

    private static Study at(Study study, LocalDateTime utc) {
        return study.kind().hasTime() ? study.withDayNight(old -> old.withTime(utc.toInstant(ZoneOffset.UTC))) : study;
    }

    private Slider slider() {
        Slider minutes = Controls.described(
                new Slider(0, LAST_MINUTE, 0),
                "time-slider",
                "Time of day",
                "The time of day in UTC. It moves the Sun, and the storms follow their daily cycles.");
        minutes.getStyleClass().add("small");
        minutes.setBlockIncrement(TimePlayback.STEP_MINUTES);
        minutes.setMinWidth(30);
        minutes.setPrefWidth(30);
        session.makeGesturesOf(minutes);
        session.watch(TimeBar::minuteOfDay, minute -> minutes.setValue(minute));
        minutes.valueProperty().addListener((property, before, now) -> {
            long minute = Math.round(now.doubleValue());
            if (minute != minuteOfDay(session.study())) {
                session.change(study -> atTimeOfDay(study, LocalTime.MIDNIGHT.plusMinutes(minute)));
            }
        });
        return Controls.grow(minutes);
    }

    private static int minuteOfDay(Study study) {
        return utc(study).toLocalTime().toSecondOfDay() / 60;
    }

    private ToggleButton playButton() {
        ToggleButton button = Controls.described(
                new ToggleButton(),
                "play",
                "Play",
                "Run through the day in steps of " + TimePlayback.STEP_MINUTES
                        + " minutes, as fast as the charts follow.");
        button.getStyleClass().add("small");
        button.setMinWidth(54);
        button.selectedProperty().bindBidirectional(playback.playingProperty());
        button.textProperty().bind(button.selectedProperty().map(playing -> playing ? "Pause" : "Play"));
        return button;
    }
}
