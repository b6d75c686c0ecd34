package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schumannlab.noise.Component.B_EW;
import static org.schumannlab.noise.Component.B_NS;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.CoilSpectra;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.NamedProfile;

/** How often twice the error covers the truth. The property {@code fits} sets the number of fits in each test. */
@Tag("slow")
class JointCoverageTest {
    private static final int FITS = Integer.getInteger("fits", 24);
    private static final NamedProfile MEAN = new NamedProfile("mean", "", Reference.profile("earth-mean"));

    /** The channels, and the cavities whose mean ν is the truth. */
    private record Trial(List<FitChannel> channels, List<Cavity> truths) {}

    private static Cavity truth(int run) {
        return new Cavity(Reference.profile(
                List.of("earth-day", "earth-night", "earth-median", "knee").get(run % 4)));
    }

    private static Place station(int run) {
        Random random = new Random(7919L * run);
        return new Place(random.nextDouble(30, 70), random.nextDouble(-180, 180));
    }

    @Test
    void theStatisticalErrorsHoldForTwoCoilsOfUnequalNoise() {
        assertHonest(scores("Two coils", TotalEstimate::statistical, run -> {
            Spectrum spectrum = CoilSpectra.uniform(truth(run), station(run));
            return new Trial(
                    List.of(
                            CoilSpectra.noisy(spectrum, B_NS, 0.02, 2L * run),
                            CoilSpectra.noisy(spectrum, B_EW, 0.04, 2L * run + 1)),
                    List.of(truth(run)));
        }));
    }

    /** Half of the fits are of two unpadded coils, and half of one coil that is padded four times. */
    @Test
    void theStatisticalErrorsHoldForWelchSpectra() {
        assertHonest(scores("Welch spectra", TotalEstimate::statistical, run -> {
            Spectrum spectrum = CoilSpectra.uniform(truth(run), station(run));
            return new Trial(
                    run % 8 < 4
                            ? List.of(
                                    CoilSpectra.welch(spectrum, B_NS, 1, 2L * run),
                                    CoilSpectra.welch(spectrum, B_EW, 1, 2L * run + 1))
                            : List.of(CoilSpectra.welch(spectrum, B_NS, 4, 2L * run)),
                    List.of(truth(run)));
        }));
    }

    /** In turn both coils, NS and EW. */
    @Test
    void theTotalErrorsCoverTheMeanOfDayAndNight() {
        double[] scores = scores("Day and night", TotalEstimate::total, run -> {
            Spectrum spectrum =
                    CoilSpectra.dayAndNight(new Place(20 * Math.sin(run), 137.5 * run % 360 - 180), station(run));
            List<FitChannel> coils = List.of(
                    CoilSpectra.noisy(spectrum, B_NS, 0.02, 2L * run),
                    CoilSpectra.noisy(spectrum, B_EW, 0.02, 2L * run + 1));
            return new Trial(
                    run % 3 == 0 ? coils : List.of(coils.get(run % 3 - 1)),
                    List.of(CoilSpectra.DAY_AND_NIGHT.day(), CoilSpectra.DAY_AND_NIGHT.night()));
        });
        assertThat(covered(scores)).isGreaterThanOrEqualTo(0.95);
    }

    /** Errors that are too wide fail too. */
    private static void assertHonest(double[] scores) {
        assertThat(covered(scores)).isGreaterThan(0.9);
        assertThat(rms(scores)).isBetween(0.7, 1.25);
    }

    /** (fitted − true)/error, for Re ν and Im ν at the three frequencies of each fit. */
    private static double[] scores(String name, Function<TotalEstimate, Estimate> error, IntFunction<Trial> trials) {
        double[] scores = IntStream.range(0, FITS)
                .parallel()
                .mapToObj(trials)
                .flatMapToDouble(trial -> waves(trial).stream().flatMapToDouble(wave -> {
                    Complex nu = trial.truths().stream()
                            .map(cavity -> cavity.mode(wave.frequencyHz()).nu())
                            .reduce(Complex.ZERO, Complex::add)
                            .divide(trial.truths().size());
                    Estimate re = error.apply(wave.nuRe());
                    Estimate im = error.apply(wave.nuIm());
                    return Arrays.stream(new double[] {
                        (re.value() - nu.getReal()) / re.sd(), (im.value() - nu.getImaginary()) / im.sd()
                    });
                }))
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: 2σ covers %.1f%%; the rms deviation is %.2fσ, and the largest %.2fσ.%n",
                name,
                100 * covered(scores),
                rms(scores),
                Arrays.stream(scores).map(Math::abs).max().orElseThrow());
        return scores;
    }

    private static List<JointResult.Wave> waves(Trial trial) {
        JointInversion inversion = new JointInversion(
                trial.channels(), MEAN, Cavity.EARTH_RADIUS_KM, Lightning.STANDARD, FitSettings.STANDARD);
        JointResult result = inversion.result(inversion.solve(Progress.NONE, state -> {}), Progress.NONE);
        assertThat(result.outcome()).isEqualTo(FitState.Outcome.CONVERGED);
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("does not match"));
        return result.waves();
    }

    private static double covered(double[] scores) {
        return (double) Arrays.stream(scores)
                        .filter(score -> Math.abs(score) < 2)
                        .count()
                / scores.length;
    }

    private static double rms(double[] scores) {
        return Math.sqrt(Arrays.stream(scores).map(score -> score * score).sum() / scores.length);
    }
}
