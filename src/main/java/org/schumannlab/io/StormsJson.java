package org.schumannlab.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.schumannlab.noise.Lightning;
import org.schumannlab.study.Storms;

/** The part of the study file that describes the lightning. */
final class StormsJson {
    private StormsJson() {}

    static ObjectNode toNode(Storms storms) {
        return Json.object()
                .put("rate_per_s", storms.ratePerSecond())
                .put("moment_a_m_s", storms.moment())
                .put("exclusion_km", storms.exclusionKm())
                .put("decay_ms", storms.decayMs());
    }

    static Storms storms(JsonField field) {
        field.allowOnly("rate_per_s", "moment_a_m_s", "exclusion_km", "decay_ms");
        return new Storms(
                field.get("rate_per_s").number(Lightning.RATE),
                field.get("moment_a_m_s").number(Lightning.MOMENT),
                field.get("exclusion_km").number(Lightning.EXCLUSION),
                field.get("decay_ms").number(Lightning.DECAY));
    }
}
