package org.schumannlab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.schumannlab.fit.Interval;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Sources;

class StepNamesTest {
    private static final List<String> NAMED =
            StepNames.PARTS.stream().map(StepNames.Part::path).toList();

    private final Study study = Study.of(Samples.load("earth-mean"));

    @Test
    void everyPartOfTheStudyHasAName() {
        assertThat(NAMED)
                .containsExactlyInAnyOrderElementsOf(parts(Study.class, "").toList());
    }

    /** The record's components. One that has names for some of its own components must have them for all. */
    private static Stream<String> parts(Class<?> type, String prefix) {
        return Arrays.stream(type.getRecordComponents()).flatMap(component -> {
            String path = prefix + component.getName();
            return NAMED.stream().anyMatch(named -> named.startsWith(path + "."))
                    ? parts(component.getType(), path + ".")
                    : Stream.of(path);
        });
    }

    @Test
    void aStepIsNamedAfterItsCauseAndNotItsSideEffects() {
        Study simpson = study.withIntegration(study.setup().integration().withMethod(Method.SIMPSON));
        assertThat(StepNames.of(study, simpson)).isEqualTo("change of the method");
        assertThat(StepNames.of(simpson, simpson.withSources(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE))))
                .isEqualTo("change of the sources");
        assertThat(StepNames.of(study, study.withProfile(Samples.load("knee")))).isEqualTo("change of the profile");
        assertThat(StepNames.of(study, study.withComparison(study.comparison().withNewStrokes())))
                .isEqualTo("the new strokes");
        assertThat(StepNames.of(study, study)).isEmpty();
    }

    @Test
    void aMeasurementAndItsMasksHaveTheirOwnNames() {
        Observation observation = Observation.of(Samples.syntheticSpectrum());
        Study measured = study.withObservation(observation);
        Study masked = study.withObservation(
                observation.withSelection(observation.selection().masking(new Interval(10, 11))));
        assertThat(StepNames.of(study, measured)).isEqualTo("change of the measurement");
        assertThat(StepNames.of(measured, masked)).isEqualTo("change of the masks");
    }
}
