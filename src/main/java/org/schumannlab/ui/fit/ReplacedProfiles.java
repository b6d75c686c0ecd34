package org.schumannlab.ui.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.Samples;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.StudyFit;

/**
 * A fit in a day–night study replaces the uniform cavity, which is out of sight there. These are the user's profiles that
 * would go with it: its own, and the start of its fit. They are kept as pins.
 */
record ReplacedProfiles(List<NamedProfile> profiles) {
    /** A profile that stays in the study, or that is an unchanged sample, is not among them. */
    static ReplacedProfiles of(Study study) {
        if (study.kind().isUniform()) {
            return new ReplacedProfiles(List.of());
        }
        Study uniform = study.asUniform();
        Set<Profile> known = Stream.of(
                        Stream.of(Side.values()).map(study::profile),
                        study.pins().stream().map(Pin::profile),
                        Samples.ids().stream().map(Samples::load))
                .flatMap(profiles -> profiles.map(NamedProfile::profile))
                .collect(Collectors.toCollection(HashSet::new));
        List<NamedProfile> lost = new ArrayList<>();
        for (NamedProfile profile : List.of(uniform.profile(), StudyFit.start(uniform))) {
            if (known.add(profile.profile())) {
                lost.add(profile);
            }
        }
        return new ReplacedProfiles(lost);
    }

    /** Throws a {@link BadInputException} if the study has too few free pins. */
    Study pinnedIn(Study study) {
        int excess = study.pins().size() + profiles.size() - Pin.SLOTS;
        if (excess > 0) {
            throw new BadInputException("The fit would replace " + names() + " in the uniform cavity. Remove "
                    + (excess == 1 ? "a pin" : "two pins") + " to make room for keeping that, and fit again.");
        }
        Study kept = study;
        for (NamedProfile profile : profiles) {
            kept = kept.pin(profile);
        }
        return kept;
    }

    /** Empty if nothing is replaced. */
    String sentence() {
        return profiles.isEmpty()
                ? ""
                : "The fit takes the place of the uniform cavity’s profile. " + names()
                        + (profiles.size() == 1 ? " is kept as a pin." : " are kept as pins.");
    }

    private String names() {
        return profiles.stream().map(profile -> "“" + profile.name() + "”").collect(Collectors.joining(" and "));
    }
}
