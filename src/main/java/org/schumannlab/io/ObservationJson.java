package org.schumannlab.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Selection;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Observation;

/** The part of the study file that holds a measurement and its fit. */
final class ObservationJson {
    private ObservationJson() {}

    static ObjectNode toNode(Observation observation) {
        Measurement measurement = observation.measurement();
        Selection selection = observation.selection();
        FitSettings settings = observation.settings();
        ObjectNode node = named(measurement)
                .put("match_level", observation.matchLevel())
                .put("mask_lines", selection.maskLines());
        fill(node.putArray("band_hz"), selection.band());
        ArrayNode masks = node.putArray("masks_hz");
        selection.masks().forEach(mask -> fill(masks.addArray(), mask));
        ArrayNode spared = node.putArray("spared_hz");
        selection.spared().forEach(interval -> fill(spared.addArray(), interval));
        ArrayNode freedoms = node.put("keep_formula", settings.parameters())
                .put("fit_rings", settings.rings())
                .put("fit_background", settings.background())
                .putArray("variables");
        new TreeMap<>(settings.freedoms())
                .forEach((key, freedom) -> freedoms.addObject()
                        .put("key", key)
                        .put("free", freedom.free())
                        .put("min", freedom.min())
                        .put("max", freedom.max())
                        .put("prior_sd", freedom.priorSd()));
        Observation.Fit fit = observation.fit();
        if (fit != null) {
            ObjectNode state = node.putObject("fit")
                    .put("outcome", fit.state().outcome().key())
                    .put("noise", fit.state().noise())
                    .put("ring_prior", fit.state().ringPrior());
            fit.state().values().forEach(state.putArray("values")::add);
            state.set("start", ProfileJson.toNode(fit.start()));
        }
        addColumns(node, measurement);
        if (!observation.channels().isEmpty()) {
            ArrayNode channels = node.putArray("channels");
            observation.channels().forEach(channel -> channels.add(addColumns(named(channel), channel)));
        }
        return node;
    }

    private static ObjectNode named(Measurement measurement) {
        return Json.object()
                .put("name", measurement.name())
                .put("field", measurement.component().key());
    }

    private static ObjectNode addColumns(ObjectNode node, Measurement measurement) {
        node.set("frequencies_hz", Json.numbers(measurement.frequenciesHz()));
        node.set("powers", Json.numbers(measurement.powers()));
        node.set("errors", Json.numbers(measurement.errors()));
        return node;
    }

    static Observation observation(JsonField field) {
        field.allowOnly(
                "name",
                "field",
                "match_level",
                "mask_lines",
                "band_hz",
                "masks_hz",
                "spared_hz",
                "keep_formula",
                "fit_rings",
                "fit_background",
                "variables",
                "fit",
                "frequencies_hz",
                "powers",
                "errors",
                "channels");
        Map<String, Freedom> freedoms = new HashMap<>();
        for (JsonField variable : field.get("variables").elements()) {
            variable.allowOnly("key", "free", "min", "max", "prior_sd");
            freedoms.put(
                    variable.get("key").text(),
                    new Freedom(
                            variable.get("free").flag(),
                            variable.get("min").number(),
                            variable.get("max").number(),
                            variable.get("prior_sd").number(Freedom.PRIOR)));
        }
        return new Observation(
                measurement(field),
                new Selection(
                        interval(field.get("band_hz")),
                        intervals(field.get("masks_hz")),
                        field.get("mask_lines").flag(),
                        intervals(field.get("spared_hz"))),
                new FitSettings(
                        field.get("keep_formula").flag(),
                        field.get("fit_rings").flag(),
                        field.get("fit_background").flag(),
                        freedoms),
                field.get("match_level").flag(),
                field.find("fit").map(ObservationJson::fit).orElse(null),
                field.find("channels").map(JsonField::elements).orElse(List.of()).stream()
                        .map(channel ->
                                measurement(channel.allowOnly("name", "field", "frequencies_hz", "powers", "errors")))
                        .toList());
    }

    private static Measurement measurement(JsonField field) {
        return new Measurement(
                field.get("name").text(),
                field.get("field").oneOf(List.of(Component.values()), Component::key),
                field.get("frequencies_hz").numbers(),
                field.get("powers").numbers(),
                field.get("errors").numbers());
    }

    private static Observation.Fit fit(JsonField field) {
        field.allowOnly("outcome", "noise", "ring_prior", "values", "start");
        return new Observation.Fit(
                ProfileJson.fromNode(field.get("start")),
                new FitState(
                        field.get("values").elements().stream()
                                .map(JsonField::number)
                                .toList(),
                        field.get("noise").number(),
                        field.get("ring_prior").number(),
                        field.get("outcome").oneOf(List.of(FitState.Outcome.values()), FitState.Outcome::key)));
    }

    static void fill(ArrayNode pair, Interval interval) {
        pair.add(interval.fromHz()).add(interval.toHz());
    }

    static List<Interval> intervals(JsonField field) {
        return field.elements().stream().map(ObservationJson::interval).toList();
    }

    static Interval interval(JsonField field) {
        double[] ends = field.numbers();
        if (ends.length != 2) {
            throw field.refusal("must be two frequencies");
        }
        return field.within(() -> new Interval(ends[0], ends[1]));
    }
}
