package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.FLAG;
import static org.schumannlab.io.json.JsonCodec.NUMBER;
import static org.schumannlab.io.json.JsonCodec.TEXT;
import static org.schumannlab.io.json.JsonCodec.number;
import static org.schumannlab.io.json.JsonCodec.oneOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.inversion.JointState;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Observation;
import org.schumannlab.study.fit.FitBasis;

/** The part of the study file that holds a fit. One that is out of date also has what was different when it was made. */
final class FitJson {
    private static final JsonCodec<FitState.Outcome> OUTCOME = oneOf(FitState.Outcome.values(), FitState.Outcome::key);

    private static final JsonRecord<JointState.Channel> CHANNEL = JsonRecord.of(JointState.Channel.class)
            .field("name", JointState.Channel::name, TEXT)
            .field("noise", JointState.Channel::noise, NUMBER)
            .field("gain", JointState.Channel::gain, NUMBER)
            .field("steep_background", JointState.Channel::steepBackground, FLAG)
            .build();

    private static final JsonRecord<JointState> STATE = JsonRecord.of(JointState.class)
            .field(
                    "variables",
                    JointState::values,
                    JsonRecord.single("value", NUMBER).keyedBy("key"))
            .field("channels", JointState::channels, CHANNEL.list())
            .field("ring_prior", JointState::ringPrior, NUMBER)
            .field("outcome", JointState::outcome, OUTCOME)
            .optional("alone", JointState::alone, ownState().list(), List.of())
            .build();

    /** Version 1 lists the values without names. The study gives them their names. */
    private static final JsonRecord<FitState> VERSION_1 = JsonRecord.of(FitState.class)
            .field("values", FitState::values, NUMBER.list())
            .field("noise", FitState::noise, NUMBER)
            .field("ring_prior", FitState::ringPrior, NUMBER)
            .field("outcome", FitState::outcome, OUTCOME)
            .build();

    private record Saved(JointState state, NamedProfile start, FitBasis basis) {}

    private FitJson() {}

    static JsonNode write(Observation.Fit fit, FitBasis now) {
        return saved(now).write(new Saved(fit.named(), fit.start(), fit.madeWith()));
    }

    static Observation.Fit read(JsonField field, FitBasis now) {
        if (field.find("values").isPresent()) {
            return new Observation.Fit(
                    ProfileFormat.PROFILE.read(field.get("start")), VERSION_1.readBeside(field, List.of("start")));
        }
        Saved saved = saved(now).read(field);
        return field.within(() -> Observation.Fit.of(saved.start(), saved.state(), saved.basis()));
    }

    /** The fit of one channel alone has the same fields as the joint fit. */
    private static JsonCodec<JointState> ownState() {
        return JsonCodec.of(state -> STATE.write(state), field -> STATE.read(field));
    }

    private static JsonRecord<Saved> saved(FitBasis now) {
        JsonRecord<FitBasis> basis = JsonRecord.of(FitBasis.class)
                .optional("channels", FitBasis::channels, FitInputsJson.CHANNEL.list(), now.channels())
                .inline(FitBasis::selection, FitInputsJson.SELECTION)
                .inline(FitBasis::settings, FitInputsJson.SETTINGS)
                .field("radius_km", FitBasis::radiusKm, number(Cavity.RADIUS))
                .optional("lightning", FitBasis::storms, StormsJson.STORMS, now.storms())
                .build();
        return JsonRecord.of(Saved.class)
                .inline(Saved::state, STATE)
                .field("start", Saved::start, ProfileFormat.PROFILE)
                .optional("made_with", Saved::basis, basis, now)
                .build();
    }
}
