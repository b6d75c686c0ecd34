package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.io.IsoTimes;
import org.schumannlab.noise.Place;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.OtherCavity;
import org.schumannlab.study.Side;

/** The parts of the study file that hold the day–night cavity, and the cavity that is not in use. */
final class DayNightJson {
    private DayNightJson() {}

    static ObjectNode toNode(DayNight dayNight) {
        ObjectNode node = Json.object()
                .put("time_utc", dayNight.time().toString())
                .put("terminator_deg", dayNight.terminator().angleDeg())
                .put("terminator_width_deg", dayNight.terminator().widthDeg());
        Place sun = dayNight.placedSun();
        if (sun != null) {
            node.putObject("sun").put("latitude_deg", sun.latitudeDeg()).put("longitude_deg", sun.longitudeDeg());
        }
        node.put("side", dayNight.side().key()).put("runs_on_side", dayNight.runsOnSide());
        return node.set("night", ProfileFormat.toNode(dayNight.night()));
    }

    static DayNight dayNight(JsonField field) {
        field.allowOnly("time_utc", "terminator_deg", "terminator_width_deg", "sun", "side", "runs_on_side", "night");
        double angleDeg = field.get("terminator_deg").number(Terminator.ANGLE);
        JsonField width = field.get("terminator_width_deg");
        double widthDeg = width.number();
        JsonField time = field.get("time_utc");
        String timeText = time.text();
        return new DayNight(
                ProfileFormat.fromNode(field.get("night")),
                width.within(() -> new Terminator(angleDeg, widthDeg)),
                time.within(() -> IsoTimes.instant(timeText)),
                field.find("sun").map(DayNightJson::place).orElse(null),
                field.find("side")
                        .map(side -> side.oneOf(List.of(Side.values()), Side::key))
                        .orElse(Side.DAY),
                field.find("runs_on_side").map(JsonField::flag).orElse(false));
    }

    static ObjectNode toNode(OtherCavity other) {
        ObjectNode node = Json.object().set("profile", ProfileFormat.toNode(other.profile()));
        DayNight dayNight = other.dayNight();
        return dayNight == null ? node : node.set("day_night", toNode(dayNight));
    }

    static OtherCavity otherCavity(JsonField field) {
        field.allowOnly("profile", "day_night");
        return new OtherCavity(
                ProfileFormat.fromNode(field.get("profile")),
                field.find("day_night").map(DayNightJson::dayNight).orElse(null));
    }

    private static Place place(JsonField field) {
        field.allowOnly("latitude_deg", "longitude_deg");
        return new Place(
                field.get("latitude_deg").number(Place.LATITUDE),
                field.get("longitude_deg").number(Place.LONGITUDE));
    }
}
