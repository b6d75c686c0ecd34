package org.schumannlab.daynight;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Heights;
import org.schumannlab.cavity.Resonance;

/**
 * The lines into which day and night split the resonance n: one for each order m = 0…n about the Sun's axis.
 *
 * <p>A line starts as the resonance n of the uniform cavity with the mean heights. It is followed while the contrast
 * between day and night grows to its true value, so that it keeps its n even where the lines of two resonances overlap.
 * On that way the heights are power laws in f. At its end they are the full-wave heights at the line's own complex
 * frequency. The relative error is about 1e-8.
 */
public final class SplitLines {
    /** A search ends at a relative step smaller than this. The remaining error is about a hundredth of that step. */
    private static final double TOLERANCE = 1e-7;

    /** The longest move of a line in one step, as a share of the distance between two resonances. */
    private static final double LONGEST_MOVE = 0.1;

    private static final double SHORTEST_STEP = 1e-4;
    private static final int MAX_ITERATIONS = 20;

    private final int mode;
    private final Terminator terminator;
    private final double radiusKm;
    private final Function<Complex, Heights> dayHeights;
    private final Function<Complex, Heights> nightHeights;
    private final PowerLaw dayLaw;
    private final PowerLaw nightLaw;

    /** The resonance of the uniform cavity with the mean heights. */
    private final Complex unsplitHz;

    /** Heights near one frequency, each proportional to a complex power of f. */
    private record PowerLaw(Complex hz, Heights heights, Complex electricPower, Complex magneticPower) {
        private static final double RATIO = 1.01;

        static PowerLaw near(Complex hz, Function<Complex, Heights> exact) {
            Heights here = exact.apply(hz);
            Heights next = exact.apply(hz.multiply(RATIO));
            return new PowerLaw(
                    hz,
                    here,
                    next.electricKm().divide(here.electricKm()).log().divide(Math.log(RATIO)),
                    next.magneticKm().divide(here.magneticKm()).log().divide(Math.log(RATIO)));
        }

        /** The same powers, with the exact heights at another frequency. */
        PowerLaw exactAt(Complex f, Function<Complex, Heights> exact) {
            return new PowerLaw(f, exact.apply(f), electricPower, magneticPower);
        }

        Heights at(Complex f) {
            Complex ratio = f.divide(hz);
            return new Heights(
                    heights.electricKm().multiply(ratio.pow(electricPower)),
                    heights.magneticKm().multiply(ratio.pow(magneticPower)));
        }
    }

    private SplitLines(Cavity day, Cavity night, Terminator terminator, int mode) {
        this.mode = mode;
        this.terminator = terminator;
        radiusKm = day.radiusKm();
        dayHeights = day.complexHeights();
        nightHeights = night.complexHeights();
        Complex f = day.resonance(mode)
                .complexFrequencyHz()
                .add(night.resonance(mode).complexFrequencyHz())
                .divide(2);
        dayLaw = PowerLaw.near(f, dayHeights);
        nightLaw = PowerLaw.near(f, nightHeights);
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            Complex lambda = dayLaw.at(f).towards(nightLaw.at(f), 0.5).eigenvalue(f, radiusKm);
            f = f.divide(lambda.divide(mode * (mode + 1.0)).sqrt());
        }
        unsplitHz = f;
    }

    /**
     * The lines of one resonance. A line's index in the list is its order m.
     *
     * @throws ComputationException if one of them cannot be found
     */
    public static List<Resonance> of(Cavity day, Cavity night, Terminator terminator, int mode) {
        if (day.radiusKm() != night.radiusKm()) {
            throw new BadInputException("The day side and the night side must have the same planet's radius.");
        }
        SplitLines lines = new SplitLines(day, night, terminator, mode);
        return IntStream.rangeClosed(0, mode)
                .mapToObj(order -> new Resonance(mode, lines.refine(order, lines.follow(order))))
                .toList();
    }

    private Complex follow(int order) {
        Complex f = unsplitHz;
        double contrast = 0;
        double step = 1;
        while (contrast < 1) {
            double next = Math.min(1, contrast + step);
            Complex found = root(order, dayLaw, nightLaw, next, f);
            if (found != null) {
                f = found;
                contrast = next;
                step *= 1.3;
            } else {
                step = (next - contrast) / 2;
                if (step < SHORTEST_STEP) {
                    throw lost(order);
                }
            }
        }
        return f;
    }

    private Complex refine(int order, Complex estimate) {
        Complex f = estimate;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            Complex found = root(order, dayLaw.exactAt(f, dayHeights), nightLaw.exactAt(f, nightHeights), 1, f);
            if (found == null || found.getImaginary() <= 0) {
                break;
            }
            if (found.subtract(f).abs() < TOLERANCE * f.abs()) {
                return found;
            }
            f = found;
        }
        throw lost(order);
    }

    /** Finds a line by the secant method. Returns null if there is no root within the longest move from the start. */
    private @Nullable Complex root(int order, PowerLaw day, PowerLaw night, double contrast, Complex start) {
        Function<Complex, Complex> mismatch = f -> {
            Heights byDay = day.at(f);
            Heights byNight = night.at(f);
            return new PoleToPole(
                            byDay.towards(byNight, (1 - contrast) / 2),
                            byDay.towards(byNight, (1 + contrast) / 2),
                            terminator,
                            f,
                            radiusKm)
                    .mismatch(mode, order);
        };
        double reach = LONGEST_MOVE * unsplitHz.abs() / (mode + 0.5);
        Complex before = start.add(reach / 100);
        Complex valueBefore = mismatch.apply(before);
        Complex f = start;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            Complex value = mismatch.apply(f);
            Complex step = value.divide(valueBefore.subtract(value)).multiply(f.subtract(before));
            before = f;
            valueBefore = value;
            f = f.add(step);
            if (f.isNaN() || f.subtract(start).abs() > reach) {
                return null;
            }
            if (step.abs() < TOLERANCE * f.abs()) {
                return f;
            }
        }
        return null;
    }

    private ComputationException lost(int order) {
        return new ComputationException("The line of order " + order + " of resonance " + mode
                + " was not found: day and night probably differ too much.");
    }
}
