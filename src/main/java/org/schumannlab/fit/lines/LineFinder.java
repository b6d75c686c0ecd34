package org.schumannlab.fit.lines;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.peaks.PeakFit;
import org.schumannlab.fit.peaks.UsualModes;

/**
 * Finds the interference lines of a spectrum, for every analysis. A line is a run of rows above a baseline.
 *
 * <ol>
 *   <li>{@link LocalParabolas} show the narrow lines, anywhere in the spectrum.
 *   <li>Without these, a {@link ResonanceBaseline} shows the broad lines among the resonances.
 *   <li>What was found may be the resonances themselves, of a cavity with little loss or of another size. They are not
 *       masked if a curve of such resonances explains the spectrum.
 * </ol>
 */
@Internal
public final class LineFinder {
    /**
     * At an end of the rows, only one side fixes the baseline, and a slope can pass for a line. So a run that reaches
     * an end is a line only if it doubles the power.
     */
    private static final double LEAST_RISE_AT_END = 0.7;

    private static final double LARGEST_SKEW = 1;

    /** The low edge ends at this share of the first mode's usual frequency. */
    private static final double END_OF_LOW_EDGE = 0.885;

    /** Resonances count as sharp above this Q. */
    private static final double SHARP_Q = 8;

    /** Sharp resonances are accepted if their misfit is at most this many times that of the usual ones. */
    private static final double MISFIT_OF_SHARP = 1.2;

    private final Rows rows;
    private final double radiusKm;
    private final List<Integer> modes;

    /** These are the rows of the band that lie among the resonances, less the masked ones. */
    private final Rows amongModes;

    /**
     * A finder for one spectrum.
     *
     * @param band broad lines are looked for among the resonances within it
     * @param masks intervals that are left out already
     */
    public LineFinder(Measurement measurement, Interval band, List<Interval> masks, double radiusKm) {
        this.radiusKm = radiusKm;
        rows = Rows.of(measurement);
        Rows inBand = rows.within(band);
        modes = modesIn(inBand, radiusKm);
        amongModes = inBand.within(modes.isEmpty() ? band : UsualModes.band(modes, radiusKm))
                .without(masks);
    }

    /** The intervals to mask, rising. Narrow lines outside the band are among them. */
    public List<Interval> lines() {
        List<Interval> narrow = LocalParabolas.lines(rows, LEAST_RISE_AT_END);
        Rows rest = amongModes.without(narrow);
        if (!holdsModes(rest)) {
            return narrow;
        }
        ResonanceBaseline usual = new ResonanceBaseline(
                rest, ResonanceCurve.usual(rest, modes, radiusKm, LARGEST_SKEW), LEAST_RISE_AT_END);
        // A curve that misses the lowest mode belongs to another cavity, whose resonances would stand above it.
        List<Interval> broad = usual.curve().showsLowestMode() ? usual.lines() : List.of();
        List<Interval> found =
                Interval.joined(Stream.concat(narrow.stream(), broad.stream()).toList());
        return otherResonances(found, usual.curve(), rest.without(found))
                .map(curve ->
                        narrow.stream().filter(line -> !isMode(line, curve)).toList())
                .orElse(found);
    }

    /**
     * The lowest rows, up to 6.9 Hz on the Earth, if they stand above symmetric Lorentzians. Local noise often rises towards
     * low frequencies faster than a linear background can, and would widen the first Lorentzian and lower its frequency.
     */
    public List<Interval> lowEdge() {
        double endHz = END_OF_LOW_EDGE * UsualModes.frequencyHz(1, radiusKm);
        if (!holdsModes(amongModes) || amongModes.hz[0] >= endHz) {
            return List.of();
        }
        ResonanceCurve symmetric = ResonanceCurve.usual(amongModes, modes, radiusKm, 0);
        return new ResonanceBaseline(amongModes, symmetric, ResonanceBaseline.LEAST_RISE)
                .lines().stream()
                        .filter(line -> line.contains(amongModes.hz[0]))
                        .map(line -> new Interval(line.fromHz(), Math.min(line.toHz(), endHz)))
                        .toList();
    }

    private boolean holdsModes(Rows some) {
        return !modes.isEmpty() && some.size() >= PeakFit.leastRows(modes.size());
    }

    private static List<Integer> modesIn(Rows rows, double radiusKm) {
        return rows.size() == 0 ? List.of() : UsualModes.within(rows.hz[0], rows.hz[rows.size() - 1], radiusKm);
    }

    /**
     * A curve of sharp resonances that has its modes at most of the supposed lines, and fits the other rows about as well
     * as the usual curve. The lowest of those lines is tried as the first mode.
     */
    private Optional<ResonanceCurve> otherResonances(List<Interval> found, ResonanceCurve usual, Rows clear) {
        double firstHz = UsualModes.frequencyHz(1, radiusKm);
        DoubleStream scaledKm = found.stream()
                .limit(2)
                .mapToDouble(
                        line -> radiusKm * firstHz / rows.hz[rows.highest(line).orElseThrow()]);
        return DoubleStream.concat(DoubleStream.of(radiusKm), scaledKm)
                .boxed()
                .flatMap(km -> sharpCurve(found, km).stream())
                .filter(curve -> curve.typicalQ() > SHARP_Q
                        && 2
                                        * found.stream()
                                                .filter(line -> isMode(line, curve))
                                                .count()
                                > found.size()
                        && curve.misfit(clear) < MISFIT_OF_SHARP * usual.misfit(clear))
                .findFirst();
    }

    /** There is none if the spectrum holds fewer than two modes of such a cavity, or too few for the supposed lines. */
    private Optional<ResonanceCurve> sharpCurve(List<Interval> found, double cavityKm) {
        List<Integer> held = modesIn(rows, cavityKm);
        if (found.isEmpty() || held.size() < 2 || found.size() >= 2 * held.size()) {
            return Optional.empty();
        }
        Rows fitted = rows.within(UsualModes.band(held, cavityKm));
        return fitted.size() < PeakFit.leastRows(held.size())
                ? Optional.empty()
                : Optional.of(ResonanceCurve.sharp(fitted, held, cavityKm).fittedTo(fitted));
    }

    private static boolean isMode(Interval line, ResonanceCurve curve) {
        return Arrays.stream(curve.frequenciesHz()).anyMatch(line::contains);
    }
}
