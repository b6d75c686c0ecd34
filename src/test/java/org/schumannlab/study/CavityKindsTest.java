package org.schumannlab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.Progress;
import org.schumannlab.daynight.StationField;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.globe.Dipole;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Memory;

/** The contract that every kind of cavity meets. */
class CavityKindsTest {
    private static final Study PLAIN = Study.of(Samples.load("earth-mean"));
    private static final Place STROKE = new Place(-5, 80);
    private static final double[] HZ = {8};

    static List<CavityKind> kinds() {
        return CavityKinds.ALL;
    }

    private static Study turnedTo(Study study, CavityKind kind) {
        return CavityKinds.turnedTo(
                study, kind, kind.sampleIds().stream().map(Samples::load).toList());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itsEditedProfileSurvivesEveryOtherKindAndAFile(CavityKind kind) {
        Study edited = turnedTo(PLAIN, kind).withProfile(Samples.load("knee"));
        Study away = edited;
        for (CavityKind other : CavityKinds.ALL) {
            away = StudyJson.parse(StudyJson.toText(turnedTo(away, other)));
            assertThat(away.kind()).isEqualTo(other);
        }
        assertThat(CavityKinds.model(turnedTo(away, kind))).isEqualTo(CavityKinds.model(edited));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itsSpectrumItsFieldAndItsMapAgree(CavityKind kind) {
        Study study = turnedTo(PLAIN, kind).withSources(Sources.NONE.withRegions(List.of(new Source(STROKE, 1e4, 0))));
        CavityModel cavity = CavityKinds.model(study);
        Memory memory = new Memory();
        Place station = study.sources().station();
        // A source of 10⁴ C²km²/s has the power of one stroke a second with this moment.
        double moment = 1e5;
        StationField field = cavity.field(HZ, station, STROKE, moment, memory, Progress.NONE)
                .value()
                .get(0);
        Spectrum spectrum = cavity.spectrum(HZ, Integration.STANDARD, study.lightning(), memory, Progress.NONE);
        assertThat(spectrum.power(Component.E)[0])
                .isCloseTo(Math.pow(1e3 * field.electric().abs(), 2), withinPercentage(0.1));
        assertThat(spectrum.power(Component.B_NS)[0])
                .isCloseTo(Math.pow(1e12 * Constants.MU_0 * field.north().abs(), 2), withinPercentage(0.1));
        assertThat(cavity.electricField(HZ[0], STROKE, moment, List.of(station), memory, Progress.NONE)
                        .value()[0])
                .isCloseTo(field.electric().abs(), withinPercentage(0.5));
        assertThat(cavity.lines(1, memory, Progress.NONE))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line.frequencyHz()).isBetween(7.0, 8.6));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theTimeAndTheStationActOnlyWhereItSaysSo(CavityKind kind) {
        Study study = turnedTo(PLAIN, kind);
        CavityModel cavity = CavityKinds.model(study);
        Lightning elsewhere =
                study.withSources(study.sources().withStation(STROKE)).lightning();
        double usual = power(cavity, study.lightning());
        assertThat(Math.abs(power(cavity.under(new Place(0, 180)), study.lightning()) / usual - 1) > 1e-6)
                .isEqualTo(kind.hasTime());
        assertThat(Math.abs(power(cavity, elsewhere) / usual - 1) > 1e-6).isEqualTo(kind.hasStation());
    }

    @Test
    void aFileHoldsTheDipoleAndNamesOnlyTheKindsThatNeedIt() {
        Study study = turnedTo(turnedTo(PLAIN, CavityKinds.DAY_NIGHT), CavityKinds.named("magnetised"))
                .withDipole(new Dipole(100, -20, 3));
        String text = StudyJson.toText(study);

        assertThat(StudyJson.parse(text)).isEqualTo(study);
        assertThat(StudyJson.parse(StudyJson.toText(study.asUniform()))).isEqualTo(study.asUniform());
        assertThat(text).containsOnlyOnce("\"cavity\"");
        assertThatThrownBy(() -> StudyJson.parse(text.replace("\"magnetised\"", "\"day-night\"")))
                .hasMessageContaining("dipole");
    }

    private static double power(CavityModel cavity, Lightning lightning) {
        return cavity.spectrum(HZ, Integration.STANDARD, lightning, new Memory(), Progress.NONE)
                .power(Component.E)[0];
    }

    @Test
    void theTimeAndThePlacedSunAreSharedEvenByWayOfTheUniformCavity() {
        CavityKind magnetised = CavityKinds.named("magnetised");
        Instant time = Instant.parse("2025-06-01T03:30:00Z");
        Study first = turnedTo(PLAIN, magnetised)
                .withDayNight(old -> old.withTime(time).withPlacedSun(STROKE));
        Study second = turnedTo(first, CavityKinds.DAY_NIGHT);
        assertThat(second.dayAndNight().time()).isEqualTo(time);
        assertThat(second.sun()).isEqualTo(STROKE);

        Study later = second.withDayNight(old -> old.withTime(time.plusSeconds(60)));
        for (CavityKind kind : List.of(magnetised, CavityKinds.DAY_NIGHT)) {
            Study back = turnedTo(later.asUniform(), kind);
            assertThat(back.dayAndNight().time()).isEqualTo(time.plusSeconds(60));
            assertThat(back.sun()).isEqualTo(later.sun());
        }
    }
}
