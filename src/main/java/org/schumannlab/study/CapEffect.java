package org.schumannlab.study;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;

/**
 * The exact powers against the exclusion radius, at the two ends of what the band shows: near the first resonance and
 * at its top.
 *
 * @param spectra one for each radius
 * @param present the spectrum at the study's own radius
 */
public record CapEffect(List<Double> radiiKm, List<Spectrum> spectra, Spectrum present) {
    private static final int POINTS = 33;

    /** A relative change below this is the error of the quadrature. */
    private static final double LEAST_CHANGE = 1e-8;

    /** Whether no radius changes the power, because even the widest cap holds no lightning. */
    @Internal
    public boolean holdsNothing() {
        return spectra.stream().allMatch(spectrum -> spectrum.largestDeviationFrom(present) < LEAST_CHANGE);
    }

    /**
     * Computes the spectra of a profile. The radii run from a tenth to ten times the study's, as far as the planet
     * allows.
     */
    public static CapEffect of(Study study, Profile profile, Progress progress) {
        return of(study.setup(), profile, progress);
    }

    /** The effect under a setup that belongs to no study. */
    @Internal
    public static CapEffect of(Setup setup, Profile profile, Progress progress) {
        Band band = setup.band();
        double firstHz = Numbers.round(8 * Cavity.EARTH_RADIUS_KM / setup.radiusKm(), 2);
        double[] frequenciesHz = DoubleStream.of(
                        Math.max(band.startHz(), Math.min(band.stopHz(), firstHz)), band.stopHz())
                .distinct()
                .toArray();
        List<Mode> modes = new Cavity(profile, setup.radiusKm()).modes(frequenciesHz, progress);
        Lightning lightning = setup.storms().lightning();
        Limit limit = Lightning.exclusionLimit(setup.radiusKm());
        List<Double> radiiKm = IntStream.range(0, POINTS)
                .mapToDouble(i -> limit.clamp(lightning.exclusionKm() * Math.pow(10, 2.0 * i / (POINTS - 1) - 1)))
                .distinct()
                .boxed()
                .toList();
        return new CapEffect(
                radiiKm,
                radiiKm.stream()
                        .map(km -> Integration.STANDARD.spectrum(modes, lightning.withExclusionKm(km), progress))
                        .toList(),
                Integration.STANDARD.spectrum(modes, lightning, progress));
    }
}
