package org.schumannlab.figure.common;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.io.ProfilePurpose;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.study.fit.StudyFit;

/** Says where numbers come from a profile in a cavity that it was not made for. */
public final class ProfileWarnings {

    private ProfileWarnings() {}

    /** The warnings of the study's own cavity. In a uniform one, they include that of the start of its fit. */
    public static List<String> of(Study study) {
        List<String> own = Stream.of(Side.values())
                .flatMap(side -> ProfilePurpose.warning(study.profile(side), study.kind()).stream())
                .distinct()
                .toList();
        return own.isEmpty() && study.kind().isUniform() && StudyFit.exists(study)
                ? asIsotropic(StudyFit.start(study))
                : own;
    }

    /** The warning, if any, of a profile in a uniform cavity. */
    public static List<String> asIsotropic(NamedProfile profile) {
        return ProfilePurpose.warning(profile, CavityKinds.UNIFORM).stream().toList();
    }

    /** The warnings of a cavity, followed by those of the pins that have a curve in its figure. */
    public static List<String> withPins(List<String> own, Study study, Figure figure) {
        Set<String> owners = figure.series().stream()
                .map(series -> series.key().replaceFirst("/.*", ""))
                .collect(Collectors.toSet());
        return Stream.concat(
                        own.stream(),
                        study.pins().stream()
                                .filter(pin -> owners.contains(CurveSettings.keyOf(pin)))
                                .flatMap(pin -> asIsotropic(pin.profile()).stream())
                                .map(warning -> "The pin " + warning))
                .distinct()
                .toList();
    }
}
