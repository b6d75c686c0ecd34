package org.schumannlab.study.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.Example;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsOverTime;

@Tag("slow")
class FitBasisTest {
    private static final Sources STORMS = Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE);

    private static Study fitted(Sources sources, boolean rings) {
        Study study = Example.UNIFORM.study().withSources(sources);
        Observation observation = study.observed();
        return Match.fit(
                study.withObservation(
                        observation.withSettings(observation.settings().withRings(rings))),
                new Analyses(),
                Progress.NONE,
                better -> {});
    }

    private static Study moved(Study study) {
        return study.withSources(study.sources().withStation(new Place(-30, 120)));
    }

    @ParameterizedTest
    @CsvSource({"false, false, true", "false, true, true", "true, true, true", "true, false, false"})
    void aFitHoldsAtAnotherStationIfAndOnlyIfItGivesTheSameProfileThere(boolean storms, boolean rings, boolean holds) {
        Sources sources = storms ? STORMS : Sources.NONE;
        Study here = fitted(sources, rings);
        Study there = fitted(moved(here).sources(), rings);
        assertThat(moved(here).isFitted()).isEqualTo(holds);
        assertThat(there.profile().profile().equals(here.profile().profile())).isEqualTo(holds);
        assertThat(FitInputs.of(moved(here)).equals(FitInputs.of(here))).isEqualTo(holds);
        assertThat(StudyJson.parse(StudyJson.toText(moved(here)))).isEqualTo(moved(here));
    }

    @Test
    void theExcludedCapActsOnEveryFit() {
        Study study = Example.FITTED.study();
        assertThat(study.withStorms(study.setup().storms().withExclusionKm(500)).isFitted())
                .isFalse();
    }

    @Test
    void aNewMeasurementKeepsTheOptionsAndTheFitsOfTheIntervals() {
        Study study = Example.RECORDED.study();
        FitSettings chosen = FitSettings.STANDARD.withBackground(false);
        Study set = study.withObservation(study.observed().withSettings(chosen));
        Study series = set.withRecorded(old -> old.withFits(FitsOverTime.toContinue(set)));
        for (Study before : List.of(series, series.withObservation(null))) {
            Study after = StudyFit.withMeasurement(before, series.recorded().selectedObservation());
            assertThat(after.observed().settings()).isEqualTo(chosen);
            assertThat(series.recorded().fits().outOfDate(before)).isEmpty();
            assertThat(series.recorded().fits().outOfDate(after)).isEmpty();
        }
    }

    @Test
    void aLookAtTheOtherSideLeavesTheFitsOfTheIntervalsUpToDate() {
        Study study = Example.RECORDED.study();
        FitsOverTime fits = study.recorded().fits();
        Study night = study.asDayNight(study.profile(), Samples.load("earth-night"))
                .withDayNight(old -> old.withSide(Side.NIGHT));
        assertThat(fits.outOfDate(night)).isEmpty();
        assertThat(fits.outOfDate(night.withProfile(Side.DAY, Samples.load("knee"))))
                .contains("the starting profile");
    }
}
