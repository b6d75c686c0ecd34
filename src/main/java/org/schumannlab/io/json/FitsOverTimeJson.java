package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.schumannlab.Limit;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.SourceDistances;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.study.FitsOverTime;
import org.schumannlab.study.KeptSpectra;

/** The part of the study file that holds the fits of a recording's intervals. An estimate is [value, sd, total sd]. */
final class FitsOverTimeJson {
    private static final Limit COUNT = new Limit("number of intervals", 1, KeptSpectra.MOST_SPECTRA, "");

    private FitsOverTimeJson() {}

    static ObjectNode toNode(FitsOverTime fits) {
        FitsOverTime.Basis basis = fits.basis();
        ObjectNode node = Json.object().put("count", fits.count()).put("radius_km", basis.radiusKm());
        node.set("start", ProfileFormat.toNode(basis.start()));
        node.set("lightning", StormsJson.toNode(basis.storms()));
        node.set("options", ObservationJson.addSettings(Json.object(), basis.settings()));
        node.set("rows", RecordedJson.toNode(basis.rows()));
        node.set(
                "intervals",
                Json.list(fits.fits().size(), i -> toNode(fits.fits().get(i))));
        return node;
    }

    static FitsOverTime fits(JsonField field) {
        field.allowOnly("count", "radius_km", "start", "lightning", "options", "rows", "intervals");
        return new FitsOverTime(
                new FitsOverTime.Basis(
                        ProfileFormat.fromNode(field.get("start")),
                        field.get("radius_km").number(Cavity.RADIUS),
                        StormsJson.fromTree(field.get("lightning")),
                        ObservationJson.settings(field.get("options")
                                .allowOnly("keep_formula", "fit_rings", "fit_background", "variables")),
                        RecordedJson.tracking(field.get("rows"))),
                field.get("count").count(COUNT),
                field.get("intervals").elements().stream()
                        .map(FitsOverTimeJson::fit)
                        .toList());
    }

    private static JsonNode toNode(IntervalFit fit) {
        ObjectNode node = Json.object().put("time", fit.time().toString()).put("status", fit.status());
        fit.warnings().forEach(node.putArray("warnings")::add);
        node.set("waves", Json.list(fit.waves().size(), i -> toNode(fit.waves().get(i))));
        node.set(
                "distances",
                Json.list(fit.distances().size(), i -> toNode(fit.distances().get(i))));
        return node;
    }

    private static IntervalFit fit(JsonField field) {
        field.allowOnly("time", "status", "warnings", "waves", "distances");
        return new IntervalFit(
                RecordedJson.time(field.get("time")),
                field.get("status").text(),
                field.get("waves").elements().stream()
                        .map(FitsOverTimeJson::wave)
                        .toList(),
                field.get("distances").elements().stream()
                        .map(FitsOverTimeJson::distances)
                        .toList(),
                field.get("warnings").elements().stream().map(JsonField::text).toList());
    }

    private static JsonNode toNode(JointResult.Wave wave) {
        ObjectNode node = Json.object().put("frequency_hz", wave.frequencyHz());
        node.set("nu_re", toNode(wave.nuRe()));
        node.set("nu_im", toNode(wave.nuIm()));
        node.set("electric_height_km", toNode(wave.electricHeightKm()));
        node.set("magnetic_height_km", toNode(wave.magneticHeightKm()));
        return node;
    }

    private static JointResult.Wave wave(JsonField field) {
        field.allowOnly("frequency_hz", "nu_re", "nu_im", "electric_height_km", "magnetic_height_km");
        return new JointResult.Wave(
                field.get("frequency_hz").number(),
                estimate(field.get("nu_re")),
                estimate(field.get("nu_im")),
                estimate(field.get("electric_height_km")),
                estimate(field.get("magnetic_height_km")));
    }

    private static JsonNode toNode(SourceDistances distances) {
        ObjectNode node = Json.object()
                .put("channel", distances.channel())
                .put("from_km", distances.fromKm())
                .put("to_km", distances.toKm());
        node.set("mean_km", toNode(distances.meanKm()));
        node.set("shares", Json.numbers(distances.shares().size(), distances.shares()::get));
        return node;
    }

    private static SourceDistances distances(JsonField field) {
        field.allowOnly("channel", "from_km", "to_km", "mean_km", "shares");
        List<Double> shares =
                Arrays.stream(field.get("shares").numbers()).boxed().toList();
        if (shares.isEmpty()) {
            throw field.get("shares").refusal("must not be empty");
        }
        return new SourceDistances(
                field.get("channel").text(),
                estimate(field.get("mean_km")),
                field.get("from_km").number(),
                field.get("to_km").number(),
                shares);
    }

    private static JsonNode toNode(TotalEstimate estimate) {
        return Json.numbers(new double[] {estimate.value(), estimate.sd(), estimate.totalSd()});
    }

    private static TotalEstimate estimate(JsonField field) {
        double[] numbers = field.numbers();
        if (numbers.length != 3) {
            throw field.refusal("must be a value, its statistical error and its total error");
        }
        return new TotalEstimate(numbers[0], numbers[1], numbers[2]);
    }
}
