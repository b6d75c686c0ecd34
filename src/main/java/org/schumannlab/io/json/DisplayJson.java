package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.schumannlab.cavity.Model;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.fit.Peaks;
import org.schumannlab.noise.Place;
import org.schumannlab.study.DayChoices;
import org.schumannlab.study.Display;
import org.schumannlab.study.MappedStroke;
import org.schumannlab.study.Units;

/** The part of the study file that says what the figures show. The day and the stroke are left out while they are standard. */
final class DisplayJson {
    private DisplayJson() {}

    static ObjectNode toNode(Display display) {
        ObjectNode node = Json.object()
                .put("units", display.units().key())
                .put("log_scale", display.logScale())
                .put("sensitivity_mode", display.sensitivityMode())
                .put("distance_km", display.distanceKm());
        ArrayNode models = node.putArray("models");
        display.models().forEach(model -> models.add(model.key()));
        DayChoices day = display.day();
        if (!day.equals(DayChoices.STANDARD)) {
            node.putObject("day")
                    .put("step_min", day.stepMinutes())
                    .put("modes", day.modes())
                    .put("shown_mode", day.shownMode())
                    .put("beside", day.beside().key());
        }
        MappedStroke stroke = display.stroke();
        if (!stroke.equals(MappedStroke.STANDARD)) {
            node.putObject("stroke")
                    .put("latitude_deg", stroke.place().latitudeDeg())
                    .put("longitude_deg", stroke.place().longitudeDeg())
                    .put("frequency_hz", stroke.frequencyHz());
        }
        return node;
    }

    static Display display(JsonField field) {
        field.allowOnly("units", "log_scale", "sensitivity_mode", "distance_km", "models", "day", "stroke");
        return new Display(
                field.get("units").oneOf(List.of(Units.values()), Units::key),
                field.get("log_scale").flag(),
                field.get("sensitivity_mode").count(Propagation.MODE_NUMBER),
                field.get("distance_km").number(),
                field.get("models").elements().stream()
                        .map(model -> model.oneOf(List.of(Model.values()), Model::key))
                        .toList(),
                field.find("day").map(DisplayJson::day).orElse(DayChoices.STANDARD),
                field.find("stroke").map(DisplayJson::stroke).orElse(MappedStroke.STANDARD));
    }

    private static DayChoices day(JsonField field) {
        field.allowOnly("step_min", "modes", "shown_mode", "beside");
        int modes = field.get("modes").count(Peaks.MODE_COUNT);
        return new DayChoices(
                field.get("step_min").count(DayChoices.STEP),
                modes,
                field.get("shown_mode").count(DayChoices.shownModeLimit(modes)),
                field.get("beside").oneOf(List.of(DayChoices.Beside.values()), DayChoices.Beside::key));
    }

    private static MappedStroke stroke(JsonField field) {
        field.allowOnly("latitude_deg", "longitude_deg", "frequency_hz");
        return new MappedStroke(
                new Place(
                        field.get("latitude_deg").number(Place.LATITUDE),
                        field.get("longitude_deg").number(Place.LONGITUDE)),
                field.get("frequency_hz").number(Propagation.FREQUENCY));
    }
}
