package org.schumannlab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.daynight.DayNightCavity;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.fit.inversion.FitChannel;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;

/** Synthetic channels for joint fits, under the three tropical storm regions. */
public final class CoilSpectra {
    public static final DayNightCavity DAY_AND_NIGHT = new DayNightCavity(
            new Cavity(Reference.profile("earth-day")),
            new Cavity(Reference.profile("earth-night")),
            Terminator.STANDARD);

    /** 4 to 48 Hz, in the steps that segments of ten seconds give. */
    public static final double[] HZ =
            IntStream.rangeClosed(40, 480).mapToDouble(i -> i / 10.0).toArray();

    private CoilSpectra() {}

    public static Spectrum uniform(Cavity cavity, Place station) {
        return Integration.STANDARD.spectrum(
                cavity.modes(HZ, Progress.NONE), Synthetic.tropics(station), Progress.NONE);
    }

    public static Spectrum dayAndNight(Place sun, Place station) {
        return DAY_AND_NIGHT.spectrum(HZ, sun, Synthetic.tropics(station), Integration.STANDARD, Progress.NONE);
    }

    public static FitChannel channel(Component component, double[] hz, double[] powers, boolean calibrated) {
        Measurement measurement = new Measurement("synthetic", component, hz, powers, new double[0]);
        return new FitChannel(component.key(), new Sample(measurement, Selection.standard(measurement)), calibrated);
    }

    /** With independent noise in every row. */
    public static FitChannel noisy(Spectrum spectrum, Component component, double noise, long seed) {
        return channel(component, HZ, Synthetic.noisy(spectrum.power(component), noise, seed), true);
    }

    /** The Welch spectrum of ten minutes of noise with this density, from 4 to 24 Hz and padded so many times. */
    public static FitChannel welch(Spectrum spectrum, Component component, int padding, long seed) {
        PolynomialSplineFunction density = new SplineInterpolator().interpolate(HZ, spectrum.power(component));
        double[] powers = NoisySpectra.of(1, 512, padding, seed, i -> hz -> density.value(Math.max(HZ[0], hz)))
                .slices()
                .get(0)
                .powers();
        return channel(
                component,
                IntStream.range(40 * padding, 240 * padding)
                        .mapToDouble(k -> k / (10.0 * padding))
                        .toArray(),
                Arrays.copyOfRange(powers, 40 * padding, 240 * padding),
                true);
    }

    /**
     * Both coils in one of a day's 144 intervals, in the day–night cavity, from 4 to 48 Hz. The noise is that of ten
     * minutes under a Hann window: 9.4% in a row, and a correlation of 0.44 between neighbours.
     */
    public static List<Measurement> interval(int index) {
        Spectrum spectrum = dayAndNight(new Place(0, 180 - 2.5 * index), new Place(37, -3));
        return List.of(Component.B_NS, Component.B_EW).stream()
                .map(coil -> {
                    double[] white = new Random(2L * index + (coil == Component.B_NS ? 0 : 1))
                            .doubles(HZ.length + 1, -Math.sqrt(3), Math.sqrt(3))
                            .toArray();
                    double[] powers = spectrum.power(coil);
                    Arrays.setAll(powers, i -> powers[i] * (1 + 0.094 * (0.86 * white[i] + 0.51 * white[i + 1])));
                    return new Measurement(coil.key(), coil, HZ, powers, new double[0]);
                })
                .toList();
    }
}
