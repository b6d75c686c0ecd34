package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.schumannlab.noise.Component.B_EW;
import static org.schumannlab.noise.Component.B_NS;
import static org.schumannlab.noise.Component.E;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.CoilSpectra;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Synthetic;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.NamedProfile;

@Tag("slow")
class JointInversionTest {
    private static final NamedProfile MEAN = new NamedProfile("mean", "", Reference.profile("earth-mean"));
    private static final Place STATION = new Place(47, 17);
    private static final Cavity DAY = new Cavity(Reference.profile("earth-day"));
    private static final Spectrum TRUTH = CoilSpectra.uniform(DAY, STATION);
    private static final FitChannel NS = CoilSpectra.noisy(TRUTH, B_NS, 0.02, 1);
    private static final FitChannel EW = CoilSpectra.noisy(TRUTH, B_EW, 0.02, 2);

    private static JointInversion inversion(FitSettings settings, FitChannel... channels) {
        return new JointInversion(
                List.of(channels), MEAN, Cavity.EARTH_RADIUS_KM, Synthetic.tropics(STATION), settings);
    }

    private static JointResult fit(FitSettings settings, FitChannel... channels) {
        JointInversion inversion = inversion(settings, channels);
        return inversion.result(inversion.solve(Progress.NONE, state -> {}), Progress.NONE);
    }

    private static JointResult compared(FitChannel... channels) {
        JointInversion inversion = inversion(FitSettings.STANDARD, channels);
        JointState state = inversion.solve(Progress.NONE, better -> {});
        return inversion.result(inversion.withChannelsAlone(state, Progress.NONE), Progress.NONE);
    }

    /** The true spectrum, changed by a function of the frequency and the power, with 2% noise. */
    private static FitChannel changed(Component component, boolean calibrated, DoubleBinaryOperator change) {
        double[] powers = TRUTH.power(component);
        Arrays.setAll(powers, i -> change.applyAsDouble(CoilSpectra.HZ[i], powers[i]));
        return CoilSpectra.channel(component, CoilSpectra.HZ, Synthetic.noisy(powers, 0.02, 3), calibrated);
    }

    /** The height is that of release 1.1.0, which summed every ring anew. This descent takes over forty steps. */
    @Test
    void theTableOfRingsDoesNotMoveAFitOfTheElectricField() {
        FitChannel alone = CoilSpectra.noisy(CoilSpectra.uniform(DAY, new Place(37, -3)), Component.E, 0.02, 23);
        TotalEstimate height = fit(FitSettings.STANDARD, alone).waves().get(2).magneticHeightKm();
        assertThat(height.value()).isCloseTo(88.086, within(height.sd() / 10));
    }

    private static void assertTrueWaves(JointResult result) {
        assertThat(result.outcome()).isEqualTo(FitState.Outcome.CONVERGED);
        for (JointResult.Wave wave : result.waves()) {
            assertThat(wave.nuRe().value())
                    .isCloseTo(DAY.mode(wave.frequencyHz()).nu().getReal(), withinPercentage(0.3));
            assertThat(wave.nuIm().value())
                    .isCloseTo(DAY.mode(wave.frequencyHz()).nu().getImaginary(), withinPercentage(4));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theDerivativesAgreeWithDifferencesOfFullSolutions(boolean formula) {
        InverseProblem problem = new InverseProblem(
                List.of(NS, changed(E, false, (hz, power) -> 50 * power)),
                new FitSetup(
                        formula ? NamedProfile.of(Family.KNEE.standard()) : MEAN,
                        Cavity.EARTH_RADIUS_KM,
                        Lightning.STANDARD,
                        FitSettings.STANDARD));
        JointState state = new ReweightedFit(problem, true).run(Progress.NONE, better -> {}, 1).objective.state;
        double[] values = problem.values(state);
        Objective objective = new Objective(problem, state);
        TrialSolution point = new TrialSolution(objective, new ForwardModel(problem, values, Progress.NONE));
        int[] free = problem.unknowns.free();
        List<BlockVector> slopes = point.slopes(free);
        List<RealVector> expected = new ArrayList<>();
        List<RealVector> found = new ArrayList<>();
        for (int j = 0; j < free.length; j++) {
            double width = problem.unknowns.all.get(free[j]).freedom().priorSd();
            BlockVector difference = objective.zeros();
            for (int sign : new int[] {-1, 1}) {
                double[] moved = values.clone();
                moved[free[j]] += sign * 1e-3 * width;
                ForwardModel forward = new ForwardModel(problem, moved, Progress.NONE);
                for (int c = 0; c < problem.size(); c++) {
                    double[] powers = SpectralBasis.sum(forward.spectra.get(c), point.intensities(c));
                    objective.addPowers(difference, c, sign * problem.gain(c, moved) / 2e-3, problem.atBins(c, powers));
                }
            }
            expected.add(new ArrayRealVector(difference.toArray(0)));
            found.add(new ArrayRealVector(slopes.get(j).times(width).toArray(0)));
        }
        for (int j = 0; j < free.length; j++) {
            // A column of length 1 moves χ² by 1 over the width of its prior, so less than 0.01 is nothing.
            assertThat(found.get(j).getDistance(expected.get(j)))
                    .as(problem.unknowns.all.get(free[j]).key())
                    .isLessThan(0.01 + 0.01 * expected.get(j).getNorm());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theElectricFieldSeesBothCoilsLightningThroughItsGain(boolean rings) {
        JointResult result = fit(FitSettings.STANDARD.withRings(rings), changed(E, false, (hz, p) -> 3e6 * p), NS, EW);
        assertTrueWaves(result);
        List<JointResult.Channel> channels = result.channels();
        assertThat(channels.get(0).gain().value()).isCloseTo(3e6, withinPercentage(3));
        assertThat(channels.get(1).gain()).isNull();
        assertThat(channels.get(0).level())
                .isCloseTo((channels.get(1).level() + channels.get(2).level()) / 2, withinPercentage(1e-9));
        assertThat(channels).allMatch(channel -> channel.medianMisfit() < 0.016);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void oneCoilFitsWithTheElectricFieldAndChannelsNeedNotShareTheirRows() {
        double[] powers = Synthetic.noisy(TRUTH.power(E), 0.02, 4);
        FitChannel shorter =
                CoilSpectra.channel(E, Arrays.copyOf(CoilSpectra.HZ, 250), Arrays.copyOf(powers, 250), true);
        JointResult result = fit(FitSettings.STANDARD, NS, shorter);
        assertTrueWaves(result);
        assertThat(result.channels()).allMatch(channel -> channel.medianMisfit() < 0.016);
        assertThat(result.channels().get(1).model()).hasSize(250);
    }

    @Test
    void theUnitOfAnUncalibratedCoilDoesNotMatter() {
        JointResult plain = fit(FitSettings.STANDARD, NS, changed(B_EW, true, (hz, power) -> power));
        JointResult counts = fit(FitSettings.STANDARD, NS, changed(B_EW, false, (hz, power) -> 1e9 * power));
        assertThat(counts.waves().get(0).nuIm().value())
                .isCloseTo(plain.waves().get(0).nuIm().value(), withinPercentage(0.01));
    }

    @Test
    void onlyTheChannelThatNeedsItGetsASteepBackground() {
        double level = TRUTH.power(B_NS)[0];
        JointResult result =
                fit(FitSettings.STANDARD, changed(B_NS, true, (hz, p) -> p + 2 * level * Math.pow(4 / hz, 5)), EW);
        assertTrueWaves(result);
        assertThat(result.channels().get(0).background().stream()
                        .mapToDouble(term -> term.coefficient() / Math.pow(4, term.exponent()))
                        .sum())
                .isCloseTo(2 * level, withinPercentage(15));
        assertThat(result.channels().get(1).background()).hasSize(2);
        assertThat(result.notes()).containsExactly("b-ns: The data ask for a background that falls faster than 1/f.");
    }

    @Test
    void coilsUnderOneIonosphereAgreeAndOthersDoNot() {
        JointResult same = compared(NS, EW);
        assertThat(same.agreement().agree()).isTrue();
        assertThat(same.warnings()).isEmpty();
        assertThat(same.waves().get(0).nuRe().totalSd())
                .isLessThan(
                        same.agreement().channels().get(0).waves().get(0).nuRe().totalSd());
        assertThat(same.band())
                .allMatch(level -> level.lgSigma().totalSd() >= level.lgSigma().sd());
        assertThat(same.band().get(52).lgSigma().totalSd())
                .isGreaterThan(1.2 * same.band().get(52).lgSigma().sd());

        Measurement ew = EW.sample().measurement();
        double[] stretched = Arrays.stream(CoilSpectra.HZ).map(hz -> 0.93 * hz).toArray();
        JointResult other = compared(NS, CoilSpectra.channel(B_EW, stretched, ew.powers(), true));
        assertThat(other.agreement().agree()).isFalse();
        assertThat(other.agreement().verdict()).startsWith("b-ns and b-ew disagree");
        assertThat(other.warnings()).contains(other.agreement().verdict());
        TotalEstimate together = other.waves().get(2).nuRe();
        for (Agreement.Alone alone : other.agreement().channels()) {
            TotalEstimate own = alone.waves().get(2).nuRe();
            assertThat(together.totalSd()).isGreaterThan(own.totalSd());
            assertThat(Math.abs(own.value() - together.value())).isLessThan(2 * together.totalSd());
        }
    }

    @Test
    void aProfileFarFromItsStartIsFlagged() {
        double[] stretched = Arrays.stream(CoilSpectra.HZ).map(hz -> 0.75 * hz).toArray();
        JointResult result = fit(
                FitSettings.STANDARD,
                CoilSpectra.channel(B_NS, stretched, NS.sample().measurement().powers(), true));
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("The profile is far from its start"));
    }

    @Test
    void aFitRepeatsExactlyAndItsValuesGoByName() {
        JointInversion inversion = inversion(FitSettings.STANDARD, NS, EW);
        JointState state = inversion.solve(Progress.NONE, better -> {});
        assertThat(inversion(FitSettings.STANDARD, NS, EW).solve(Progress.NONE, better -> {}))
                .isEqualTo(state);
        List<String> keys = new ArrayList<>(state.values().keySet());
        Collections.reverse(keys);
        Map<String, Double> values = new LinkedHashMap<>();
        keys.forEach(key -> values.put(key, state.values().get(key)));
        assertThat(inversion.result(withValues(state, values), Progress.NONE))
                .isEqualTo(inversion.result(state, Progress.NONE));
        values.put("tilt", values.remove("slope"));
        assertThatThrownBy(() -> inversion.profile(withValues(state, values))).hasMessageContaining("Fit again");
    }

    private static JointState withValues(JointState state, Map<String, Double> values) {
        return new JointState(values, state.channels(), state.ringPrior(), state.outcome(), List.of());
    }

    @Test
    void aPositionalStateGetsItsNames() {
        FitState old = new FitState(
                IntStream.range(0, 11).mapToObj(i -> i / 100.0).toList(), 0.02, 0.1, FitState.Outcome.CONVERGED);
        JointInversion inversion = inversion(FitSettings.STANDARD, NS);
        assertThat(inversion.named(old).values())
                .containsEntry("offset_50_km", 0.03)
                .containsEntry("slope", 0.1);
        assertThat(inversion.positional(inversion.named(old))).isEqualTo(old);
    }

    @Test
    void aStartOutsideItsBoundsIsMovedWithANote() {
        FitSettings settings = FitSettings.STANDARD.withFreedoms(Map.of("offset_0_km", new Freedom(true, 0.5, 1, 1)));
        assertThat(fit(settings, NS).notes())
                .containsExactly("Offset at 0 km is outside its bounds at the start, so it was moved from 0 to 0.5.");
    }

    @Test
    void channelsThatCannotBeFittedTogetherAreRefused() {
        assertThatThrownBy(() -> inversion(FitSettings.STANDARD, NS, NS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("same name");
        assertThatThrownBy(() -> inversion(FitSettings.STANDARD, NS, EW, new FitChannel("Z", NS.sample(), true)))
                .hasMessageContaining("at most two coils");
        FitChannel few = CoilSpectra.channel(
                B_EW, Arrays.copyOf(CoilSpectra.HZ, 20), Arrays.copyOf(TRUTH.power(B_EW), 20), true);
        assertThatThrownBy(() -> inversion(FitSettings.STANDARD, NS, few)).hasMessageStartingWith("b-ew: At least 30");
    }
}
