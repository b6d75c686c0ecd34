package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.inversion.JointState;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.FitBasis;
import org.schumannlab.study.Observation;

/** The part of the study file that holds a fit. One that is out of date also has what was different when it was made. */
final class FitJson {
    private FitJson() {}

    static ObjectNode toNode(Observation.Fit fit, FitBasis now) {
        ObjectNode node = toNode(fit.named());
        node.set("start", ProfileFormat.toNode(fit.start()));
        FitBasis then = fit.madeWith();
        if (!then.equals(now)) {
            ObjectNode old = node.putObject("made_with").put("radius_km", then.radiusKm());
            ObservationJson.addChoices(old, then.selection(), then.settings());
            if (!then.storms().equals(now.storms())) {
                old.set("lightning", StormsJson.toNode(then.storms()));
            }
            if (!then.channels().equals(now.channels())) {
                ObservationJson.addChannels(old, then.channels());
            }
        }
        return node;
    }

    static ObjectNode toNode(JointState state) {
        ObjectNode node = Json.object().put("outcome", state.outcome().key()).put("ring_prior", state.ringPrior());
        ArrayNode values = node.putArray("variables");
        state.values()
                .forEach((key, value) -> values.addObject().put("key", key).put("value", value));
        ArrayNode channels = node.putArray("channels");
        state.channels()
                .forEach(channel -> channels.addObject()
                        .put("name", channel.name())
                        .put("noise", channel.noise())
                        .put("gain", channel.gain())
                        .put("steep_background", channel.steepBackground()));
        if (!state.alone().isEmpty()) {
            ArrayNode alone = node.putArray("alone");
            state.alone().forEach(own -> alone.add(toNode(own)));
        }
        return node;
    }

    static Observation.Fit fit(JsonField field, FitBasis now) {
        NamedProfile start = ProfileFormat.fromNode(field.get("start"));
        if (field.find("values").isPresent()) {
            return new Observation.Fit(start, positional(field));
        }
        JointState state =
                state(field.allowOnly("outcome", "ring_prior", "variables", "channels", "alone", "start", "made_with"));
        FitBasis basis = field.find("made_with").map(old -> basis(old, now)).orElse(now);
        return field.within(() -> Observation.Fit.of(start, state, basis));
    }

    /** As version 1 has it. The study gives the values their names. */
    private static FitState positional(JsonField field) {
        field.allowOnly("outcome", "noise", "ring_prior", "values", "start");
        return new FitState(
                field.get("values").elements().stream().map(JsonField::number).toList(),
                field.get("noise").number(),
                field.get("ring_prior").number(),
                outcome(field));
    }

    static JointState state(JsonField field) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (JsonField variable : field.get("variables").elements()) {
            variable.allowOnly("key", "value");
            if (values.put(variable.get("key").text(), variable.get("value").number()) != null) {
                throw variable.refusal("repeats a key");
            }
        }
        return new JointState(
                values,
                field.get("channels").elements().stream().map(FitJson::channel).toList(),
                field.get("ring_prior").number(),
                outcome(field),
                field.find("alone").map(JsonField::elements).orElse(List.of()).stream()
                        .map(own -> state(own.allowOnly("outcome", "ring_prior", "variables", "channels")))
                        .toList());
    }

    private static JointState.Channel channel(JsonField field) {
        field.allowOnly("name", "noise", "gain", "steep_background");
        return new JointState.Channel(
                field.get("name").text(),
                field.get("noise").number(),
                field.get("gain").number(),
                field.get("steep_background").flag());
    }

    private static FitState.Outcome outcome(JsonField field) {
        return field.get("outcome").oneOf(List.of(FitState.Outcome.values()), FitState.Outcome::key);
    }

    private static FitBasis basis(JsonField field, FitBasis now) {
        ObservationJson.allowChoicesAnd(field, "radius_km", "lightning", "channels");
        return new FitBasis(
                field.find("channels").map(ObservationJson::channels).orElse(now.channels()),
                ObservationJson.selection(field),
                ObservationJson.settings(field),
                field.get("radius_km").number(Cavity.RADIUS),
                field.find("lightning").map(StormsJson::fromTree).orElse(now.storms()));
    }
}
