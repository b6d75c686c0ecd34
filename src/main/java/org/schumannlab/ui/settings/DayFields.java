package org.schumannlab.ui.settings;

import java.util.function.Predicate;
import org.schumannlab.noise.Place;
import org.schumannlab.study.Study;
import org.schumannlab.ui.widget.Form;

/** The settings of a day at the station, and of the stroke whose field is mapped. */
final class DayFields {
    private DayFields() {}

    static void addDay(Form<Study> form, Predicate<Study> stepActs, Predicate<Study> modesAct) {
        form.heading("Day").onlyIf(stepActs);
        form.number(
                        "day-step",
                        "Time step (min)",
                        "The time from one spectrum to the next, from 00:00 UTC.",
                        study -> study.display().day().stepMinutes(),
                        (study, minutes) -> study.withDay(day -> day.withStepMinutes(minutes)))
                .onlyIf(stepActs);
        form.number(
                        "day-fitted-modes",
                        "Modes fitted",
                        "How many Lorentzians are fitted to each spectrum. Take as many as for the measurements that you compare with.",
                        study -> study.display().day().modes(),
                        (study, count) -> study.withDay(day -> day.withModes(count)))
                .onlyIf(modesAct);
    }

    static void addStroke(Form<Study> form, Predicate<Study> shown) {
        form.heading("Stroke").onlyIf(shown);
        form.number(
                        "stroke-frequency",
                        "Frequency (Hz)",
                        "The frequency at which the stroke's field is mapped.",
                        study -> study.display().stroke().frequencyHz(),
                        (study, hz) -> study.withStroke(stroke -> stroke.withFrequencyHz(
                                study.kind().frequencies().check(hz))))
                .onlyIf(shown);
        form.latitude(
                        "stroke-latitude",
                        "Latitude (°)",
                        "North is positive. You can also drag the stroke on the map.",
                        study -> study.display().stroke().place().latitudeDeg(),
                        (study, degrees) -> study.withStroke(stroke -> stroke.withPlace(
                                new Place(degrees, stroke.place().longitudeDeg()))))
                .onlyIf(shown);
        form.longitude(
                        "stroke-longitude",
                        "Longitude (°)",
                        "East is positive.",
                        study -> study.display().stroke().place().longitudeDeg(),
                        (study, degrees) -> study.withStroke(stroke ->
                                stroke.withPlace(new Place(stroke.place().latitudeDeg(), degrees))))
                .onlyIf(shown);
    }
}
