package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Selection;
import org.schumannlab.noise.Component;
import org.schumannlab.study.FitBasis;
import org.schumannlab.study.MeasuredChannel;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Setup;

/** The part of the study file that holds a measurement and its fit. */
final class ObservationJson {
    private ObservationJson() {}

    /** One plain channel stands in the node itself, as in version 1. Any others are listed under "channels". */
    static ObjectNode toNode(Observation observation, Setup setup) {
        Measurement measurement = observation.measurement();
        boolean plain = observation.channels().equals(plain(measurement));
        ObjectNode node = (plain ? named(measurement) : Json.object()).put("match_level", observation.matchLevel());
        addChoices(node, observation.selection(), observation.settings());
        Observation.Fit fit = observation.fit();
        if (fit != null) {
            node.set("fit", FitJson.toNode(fit, FitBasis.of(observation, setup)));
        }
        if (plain) {
            addColumns(node, measurement);
        } else {
            addChannels(node, observation.channels());
        }
        return node;
    }

    static void addChoices(ObjectNode node, Selection selection, FitSettings settings) {
        node.put("mask_lines", selection.maskLines());
        fill(node.putArray("band_hz"), selection.band());
        ArrayNode masks = node.putArray("masks_hz");
        selection.masks().forEach(mask -> fill(masks.addArray(), mask));
        ArrayNode spared = node.putArray("spared_hz");
        selection.spared().forEach(interval -> fill(spared.addArray(), interval));
        addSettings(node, settings);
    }

    static ObjectNode addSettings(ObjectNode node, FitSettings settings) {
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
        return node;
    }

    static void addChannels(ObjectNode node, List<MeasuredChannel> channels) {
        ArrayNode list = node.putArray("channels");
        channels.forEach(channel -> list.add(addColumns(
                named(channel.measurement())
                        .put("channel", channel.name())
                        .put("calibrated", channel.calibrated())
                        .put("used", channel.used()),
                channel.measurement())));
    }

    private static List<MeasuredChannel> plain(Measurement measurement) {
        return Observation.of(measurement).channels();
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

    static Observation observation(JsonField field, Setup setup) {
        List<MeasuredChannel> channels = field.find("channels").isPresent()
                ? channels(
                        allowChoicesAnd(field, "match_level", "fit", "channels").get("channels"))
                : plain(measurement(allowChoicesAnd(
                        field, "match_level", "fit", "name", "field", "frequencies_hz", "powers", "errors")));
        Observation observation = field.within(() -> Observation.ofChannels(channels))
                .withSelection(selection(field))
                .withSettings(settings(field))
                .withMatchLevel(field.get("match_level").flag());
        return observation.withFit(field.find("fit")
                .map(fit -> FitJson.fit(fit, FitBasis.of(observation, setup)))
                .orElse(null));
    }

    static JsonField allowChoicesAnd(JsonField field, String... others) {
        Stream<String> choices = Stream.of(
                "mask_lines",
                "band_hz",
                "masks_hz",
                "spared_hz",
                "keep_formula",
                "fit_rings",
                "fit_background",
                "variables");
        return field.allowOnly(Stream.concat(choices, Stream.of(others)).toArray(String[]::new));
    }

    static List<MeasuredChannel> channels(JsonField list) {
        return list.elements().stream()
                .map(field -> field.allowOnly(
                        "name", "field", "channel", "calibrated", "used", "frequencies_hz", "powers", "errors"))
                .map(field -> new MeasuredChannel(
                        field.get("channel").text(),
                        measurement(field),
                        field.get("calibrated").flag(),
                        field.get("used").flag()))
                .toList();
    }

    static Selection selection(JsonField field) {
        return new Selection(
                interval(field.get("band_hz")),
                intervals(field.get("masks_hz")),
                field.get("mask_lines").flag(),
                intervals(field.get("spared_hz")));
    }

    static FitSettings settings(JsonField field) {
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
        return new FitSettings(
                field.get("keep_formula").flag(),
                field.get("fit_rings").flag(),
                field.get("fit_background").flag(),
                freedoms);
    }

    private static Measurement measurement(JsonField field) {
        return new Measurement(
                field.get("name").text(),
                field.get("field").oneOf(List.of(Component.values()), Component::key),
                field.get("frequencies_hz").numbers(),
                field.get("powers").numbers(),
                field.get("errors").numbers());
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
