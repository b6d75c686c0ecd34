package org.schumannlab.ui.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.io.Samples;
import org.schumannlab.profile.Edits;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;

class ReplacedProfilesTest {
    private static final Study SAMPLE = Study.of(Samples.load("earth-mean"));
    private static final Study EDITED =
            SAMPLE.edited(Edits.bump(SAMPLE.profile().profile(), 60, 10, 0.3));

    private static Study dayAndNight(Study study) {
        return study.asDayNight(Samples.load("earth-day"), Samples.load("earth-night"));
    }

    @Test
    void whatCanBeHadAgainIsNotPinned() {
        for (Study study : List.of(
                EDITED,
                dayAndNight(SAMPLE),
                dayAndNight(EDITED.pin(EDITED.profile())),
                EDITED.asDayNight(Samples.load("earth-day"), EDITED.profile()))) {
            assertThat(ReplacedProfiles.of(study).profiles()).isEmpty();
        }
    }

    @Test
    void anEarlierFitIsKeptWithItsEditedStart() {
        Study fitted = Match.fit(
                EDITED.withObservation(Observation.of(Samples.syntheticSpectrum())),
                new Analyses(),
                Progress.NONE,
                better -> {});
        Study study = dayAndNight(fitted);
        assertThat(ReplacedProfiles.of(study).pinnedIn(study).pins())
                .extracting(pin -> pin.profile().profile())
                .containsExactly(fitted.profile().profile(), EDITED.profile().profile());
    }
}
