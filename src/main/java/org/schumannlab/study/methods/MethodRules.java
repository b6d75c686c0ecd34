package org.schumannlab.study.methods;

import java.util.Optional;
import org.schumannlab.Internal;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Study;

/** Which methods apply to a study, and what they are called there. */
@Internal
public final class MethodRules {
    private MethodRules() {}

    /** Why the method cannot work with this lightning or in this cavity, as it reads after its name; empty if it can. */
    public static Optional<String> objection(Study study, Method method) {
        return method.objection(study.lightning())
                .or(() -> study.kind().allows(method) ? Optional.empty() : Optional.of("needs a uniform cavity"));
    }

    /** In a cavity that is not uniform, as with sources, the exact method is a quadrature. */
    public static String label(Study study, Method method) {
        return method == Method.EXACT && !study.kind().isUniform() ? "Quadrature" : method.label(study.lightning());
    }

    /** The magnetic component in which the runs are compared: B, or the chosen coil at a station. */
    public static Component comparedMagnetic(Study study) {
        return study.comparison().eastWest() && study.components().contains(Component.B_EW)
                ? Component.B_EW
                : study.magnetic();
    }
}
