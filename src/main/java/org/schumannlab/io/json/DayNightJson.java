package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.FLAG;
import static org.schumannlab.io.json.JsonCodec.NUMBER;
import static org.schumannlab.io.json.JsonCodec.TEXT;
import static org.schumannlab.io.json.JsonCodec.oneOf;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.globe.Dipole;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.CavityState;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Side;

/** The parts of the study file that hold the kind of cavity, its night side, and the cavities that are not in use. */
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

    private static final JsonRecord<Dipole> DIPOLE = JsonRecord.of(Dipole.class)
            .field("g10_nt", Dipole::g10Nt, JsonCodec.number(Dipole.COEFFICIENT))
            .field("g11_nt", Dipole::g11Nt, JsonCodec.number(Dipole.COEFFICIENT))
            .field("h11_nt", Dipole::h11Nt, JsonCodec.number(Dipole.COEFFICIENT))
            .build();

    private static final JsonCodec<CavityKind> KEY = oneOf(CavityKinds.ALL.toArray(CavityKind[]::new), CavityKind::key);

    /** The uniform and the day–night cavity are not named, since they follow from whether the object has a night side. */
    static final JsonRecord<CavityKind> KIND =
            new JsonRecord<>(List.of("cavity", "dipole"), DayNightJson::writeKind, DayNightJson::readKind);

    private static final JsonRecord<CavityState> OTHER_CAVITY = JsonRecord.of(CavityState.class)
            .inline(CavityState::kind, KIND)
            .field("profile", CavityState::profile, ProfileFormat.PROFILE)
            .optional("day_night", CavityState::dayNight, DAY_NIGHT)
            .build();

    /** One cavity is an object, and several are a list of such objects. */
    static final JsonCodec<List<CavityState>> OTHER_CAVITIES = JsonCodec.of(
            others -> others.size() == 1
                    ? OTHER_CAVITY.write(others.get(0))
                    : OTHER_CAVITY.list().write(others),
            field -> field.node().isArray() ? OTHER_CAVITY.list().read(field) : List.of(OTHER_CAVITY.read(field)));

    private DayNightJson() {}

    private static void writeKind(CavityKind kind, ObjectNode node) {
        if (!kind.equals(unnamedKind(kind.hasTwoSides()))) {
            node.set("cavity", KEY.write(kind));
        }
        kind.dipole().ifPresent(dipole -> node.set("dipole", DIPOLE.write(dipole)));
    }

    private static CavityKind readKind(JsonField field) {
        CavityKind kind = field.find("cavity")
                .map(KEY::read)
                .orElseGet(() -> unnamedKind(field.find("day_night").isPresent()));
        if (kind.dipole().isPresent()) {
            return kind.withDipole(DIPOLE.read(field.get("dipole")));
        }
        if (field.find("dipole").isPresent()) {
            throw field.get("dipole").refusal("has no effect in the " + kind.key() + " cavity");
        }
        return kind;
    }

    private static CavityKind unnamedKind(boolean twoSides) {
        return twoSides ? CavityKinds.DAY_NIGHT : CavityKinds.UNIFORM;
    }
}
