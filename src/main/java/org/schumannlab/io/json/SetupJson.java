package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.FLAG;
import static org.schumannlab.io.json.JsonCodec.count;
import static org.schumannlab.io.json.JsonCodec.number;
import static org.schumannlab.io.json.JsonCodec.oneOf;

import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Band;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.Setup;

/** The parts of the study file that say how spectra are computed, and which methods are compared. */
final class SetupJson {
    private static final JsonRecord<Band> BAND = JsonRecord.of(Band.class)
            .field("start_hz", Band::startHz, number(Propagation.FREQUENCY))
            .field("stop_hz", Band::stopHz, number(Propagation.FREQUENCY))
            .field("step_hz", Band::stepHz, number(Band.STEP))
            .build();

    private static final JsonRecord<Integration> INTEGRATION = JsonRecord.of(Integration.class)
            .field("method", Integration::method, oneOf(Method.values(), Method::key))
            .field("steps", Integration::steps, count(Integration.STEPS))
            .field("tolerance", Integration::tolerance, number(Integration.TOLERANCE))
            .field("trials", Integration::trials, count(Integration.TRIALS).as(Integer::longValue, Math::toIntExact))
            .field("seed", Integration::seed, JsonCodec.WHOLE)
            .field("same_strokes", Integration::sameStrokes, FLAG)
            .build();

    static final JsonRecord<Setup> SETUP = JsonRecord.of(Setup.class)
            .field("band", Setup::band, BAND)
            .field("radius_km", Setup::radiusKm, number(Cavity.RADIUS))
            .field("lightning", Setup::storms, StormsJson.STORMS)
            .field("integration", Setup::integration, INTEGRATION)
            .build();

    static final JsonRecord<Comparison> COMPARISON = JsonRecord.of(Comparison.class)
            .field("runs", Comparison::runs, INTEGRATION.list())
            .optional("reference", Comparison::reference, INTEGRATION)
            .optional("all_frequencies", Comparison::allFrequencies, FLAG, false)
            .optional("east_west", Comparison::eastWest, FLAG, false)
            .build();

    private SetupJson() {}
}
