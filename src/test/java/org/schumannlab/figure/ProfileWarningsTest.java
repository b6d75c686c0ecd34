package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.io.ProfilePurpose;
import org.schumannlab.io.Samples;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Study;

/** No figure gives a number from a plasma profile read as isotropic without saying so. */
class ProfileWarningsTest {

    private static final Analyses ANALYSES = new Analyses();
    private static final NamedProfile PLASMA = Samples.load("earth-plasma-day");
    private static final NamedProfile OWN = new NamedProfile("Own", "", Edits.simplify(PLASMA.profile(), 9));
    private static final CavityKind MAGNETISED = CavityKinds.named("magnetised");
    private static final String SAID = "plasma profile read as isotropic";

    /** The map reads no profile, and the profile's own chart says it in its marks. */
    static Stream<FigureId> figuresOfAUniformCavity() {
        return Stream.of(FigureId.values())
                .filter(id -> id != FigureId.MAP && id != FigureId.PROFILE && id.appliesTo(Example.UNIFORM.study()));
    }

    @ParameterizedTest
    @MethodSource("figuresOfAUniformCavity")
    void aFigureNamesItsPlasmaProfileAndAnyPlasmaPinThatItDraws(FigureId id) {
        Study plain = Example.UNIFORM.study();
        Figure usual = build(id, plain);
        Figure pinned = build(id, plain.pin(PLASMA));

        assertThat(usual.note()).doesNotContain(SAID);
        assertThat(build(id, plain.withProfile(PLASMA)).note()).containsOnlyOnce(SAID);
        assertThat(pinned.note().contains(SAID))
                .isEqualTo(pinned.series().size() > usual.series().size());
    }

    @Test
    void anyProfileThatLeavesTheMagneticFieldIsAPlasmaProfile() {
        Study study = CavityKinds.turnedTo(Example.UNIFORM.study(), MAGNETISED, List.of(OWN, OWN));

        assertThat(ProfileWarnings.of(study)).isEmpty();
        assertThat(build(FigureId.NU, study).note()).contains("no magnetic field", SAID);
        assertThat(build(FigureId.PROFILE, study).markers())
                .isNotEmpty()
                .allMatch(marker -> marker.label().contains("isotropic"));
        assertThat(build(FigureId.SPECTRUM_E, study.pin(OWN).asUniform()).note())
                .contains("“Own” is a " + SAID);
        assertThat(build(FigureId.FIT_SPECTRUM, Example.fitted(study)).note()).contains(SAID);
    }

    @Test
    void aSampleIsKnownAfterAnEditOrANewName() {
        NamedProfile day = Samples.load("earth-day");
        for (NamedProfile profile : List.of(
                new NamedProfile("Mine", "", day.profile()),
                day.edited(OWN.profile()).withName("Mine"))) {
            assertThat(ProfilePurpose.warning(profile, MAGNETISED).orElseThrow())
                    .contains("“Mine” was made for an isotropic cavity");
            assertThat(ProfilePurpose.warning(profile, CavityKinds.DAY_NIGHT)).isEmpty();
        }
        assertThat(ProfilePurpose.of(Example.FITTED.study().profile())).isEqualTo(ProfilePurpose.ISOTROPIC);
        assertThat(ProfilePurpose.of(Example.fitted(Example.UNIFORM.study().withProfile(PLASMA))
                        .profile()))
                .isEqualTo(ProfilePurpose.FITTED_FROM_PLASMA);
    }

    @Test
    void aDayKeepsTheLargestOfItsErrors() {
        assertThat(Warned.worstOfEach(
                        List.of("It errs by 2.5%.", "Near.", "It errs by 11%.", "Near.", "It errs by 3%.")))
                .containsExactly("It errs by 11%.", "Near.");
    }

    private static Figure build(FigureId id, Study study) {
        return id.build(study, ANALYSES, Progress.NONE);
    }
}
