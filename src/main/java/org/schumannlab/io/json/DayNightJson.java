package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.FLAG;
import static org.schumannlab.io.json.JsonCodec.NUMBER;
import static org.schumannlab.io.json.JsonCodec.TEXT;
import static org.schumannlab.io.json.JsonCodec.oneOf;

import java.time.Instant;
import java.util.List;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.CavityState;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Side;

/** The parts of the study file that hold the day–night cavity, and the cavity that is not in use. */
final class DayNightJson {
    /** The width's limit depends on the angle, so the width's field makes the terminator. */
    private static final JsonRecord<Terminator> TERMINATOR = new JsonRecord<>(
            List.of("terminator_deg", "terminator_width_deg"),
            (terminator, node) -> node.put("terminator_deg", terminator.angleDeg())
                    .put("terminator_width_deg", terminator.widthDeg()),
            field -> {
                double angleDeg = JsonCodec.number(Terminator.ANGLE).read(field.get("terminator_deg"));
                return NUMBER.as(widthDeg -> new Terminator(angleDeg, widthDeg), Terminator::widthDeg)
                        .read(field.get("terminator_width_deg"));
            });

    static final JsonRecord<DayNight> DAY_NIGHT = JsonRecord.of(DayNight.class)
            .field("night", DayNight::night, ProfileFormat.PROFILE)
            .inline(DayNight::terminator, TERMINATOR)
            .field("time_utc", DayNight::time, TEXT.as(Timestamp::instant, Instant::toString))
            .optional("sun", DayNight::placedSun, StormsJson.PLACE)
            .defaulted("side", DayNight::side, oneOf(Side.values(), Side::key), Side.DAY)
            .defaulted("runs_on_side", DayNight::runsOnSide, FLAG, false)
            .build();

    /** The kind has no field of its own. It follows from whether the object has a night side. */
    static final JsonRecord<CavityKind> KIND = new JsonRecord<>(
            List.of(),
            (kind, node) -> {},
            field -> field.find("day_night").isPresent() ? CavityKinds.DAY_NIGHT : CavityKinds.UNIFORM);

    static final JsonCodec<List<CavityState>> OTHER_CAVITIES = JsonRecord.of(CavityState.class)
            .inline(CavityState::kind, KIND)
            .field("profile", CavityState::profile, ProfileFormat.PROFILE)
            .optional("day_night", CavityState::dayNight, DAY_NIGHT)
            .build()
            .as(List::of, others -> others.get(0));

    private DayNightJson() {}
}
