package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Band;
import org.schumannlab.study.Setup;

/** The part of the study file that says how spectra are computed. */
final class SetupJson {
    private SetupJson() {}

    static ObjectNode toNode(Setup setup) {
        ObjectNode node = Json.object();
        Band band = setup.band();
        node.putObject("band")
                .put("start_hz", band.startHz())
                .put("stop_hz", band.stopHz())
                .put("step_hz", band.stepHz());
        node.put("radius_km", setup.radiusKm());
        node.set("lightning", StormsJson.toNode(setup.storms()));
        node.set("integration", toNode(setup.integration()));
        return node;
    }

    static Setup setup(JsonField root, StormsJson lightning) {
        JsonField band = root.get("band").allowOnly("start_hz", "stop_hz", "step_hz");
        return new Setup(
                new Band(
                        band.get("start_hz").number(Propagation.FREQUENCY),
                        band.get("stop_hz").number(Propagation.FREQUENCY),
                        band.get("step_hz").number(Band.STEP)),
                root.get("radius_km").number(Cavity.RADIUS),
                lightning.storms(root.get("lightning")),
                integration(root.get("integration")));
    }

    static ObjectNode toNode(Integration integration) {
        return Json.object()
                .put("method", integration.method().key())
                .put("steps", integration.steps())
                .put("tolerance", integration.tolerance())
                .put("trials", integration.trials())
                .put("seed", integration.seed())
                .put("same_strokes", integration.sameStrokes());
    }

    static Integration integration(JsonField field) {
        field.allowOnly("method", "steps", "tolerance", "trials", "seed", "same_strokes");
        return new Integration(
                field.get("method").oneOf(List.of(Method.values()), Method::key),
                field.get("steps").count(Integration.STEPS),
                field.get("tolerance").number(Integration.TOLERANCE),
                field.get("trials").count(Integration.TRIALS),
                field.get("seed").whole(),
                field.get("same_strokes").flag());
    }
}
