package org.schumannlab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.BadInputException;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.profile.NamedProfile;

class DayNightStudyTest {
    private static final NamedProfile DAY = Samples.load("earth-day");
    private static final NamedProfile NIGHT = Samples.load("earth-night");
    private static final Study UNIFORM =
            Study.of(Samples.load("knee")).withIntegration(Integration.STANDARD.withMethod(Method.ZONAL));
    private static final Study CHANGED = UNIFORM.asDayNight(DAY, NIGHT)
            .withProfile(Side.DAY, Samples.load("earth-mean"))
            .withProfile(Side.NIGHT, Samples.load("earth-median"))
            .withDayNight(old -> old.withTerminator(new Terminator(90, 0)).withPlacedSun(new Place(5, -6)));

    @Test
    void turningTheCavityAndBackLosesNothingEvenThroughAFile() {
        Study uniform = StudyJson.parse(StudyJson.toText(CHANGED.asUniform()));
        assertThat(uniform)
                .usingRecursiveComparison()
                .ignoringFields("otherCavities")
                .isEqualTo(UNIFORM);
        assertThat(uniform.asDayNight(DAY, NIGHT)).isEqualTo(CHANGED);
        assertThat(StudyJson.parse(StudyJson.toText(CHANGED))).isEqualTo(CHANGED);
    }

    @Test
    void eachStepHasItsName() {
        assertThat(StepNames.of(CHANGED, CHANGED.asUniform())).isEqualTo("change of the cavity");
        assertThat(StepNames.of(CHANGED, CHANGED.withProfile(Side.NIGHT, NIGHT)))
                .isEqualTo("change of the night profile");
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-20T12, 2025-02-30T12, day_night.time_utc",
        "'\"terminator_deg\": 90', '\"terminator_deg\": 190', day_night.terminator_deg",
        "'\"terminator_width_deg\": 0', '\"terminator_width_deg\": -1', day_night.terminator_width_deg",
        "'\"side\": \"day\"', '\"side\": \"dusk\"', 'one of day, night'",
        "runs_on_side, runs_on_sid, is unknown"
    })
    void aFaultInTheFileIsNamed(String right, String wrong, String cause) {
        String text = StudyJson.toText(CHANGED);
        assertThat(text).contains(right);
        assertThatThrownBy(() -> StudyJson.parse(text.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
