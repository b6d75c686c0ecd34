package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.fit.FitState;

/**
 * What each channel gives alone, and whether these values of ν and the heights agree.
 *
 * @param agree whether every such fit converged, all pairs differ by at most twice the total error of the difference,
 *     and the joint fit matches every channel
 * @param verdict the same in a sentence or two, with the largest difference
 */
@Internal
public record Agreement(List<Alone> channels, boolean agree, String verdict) {
    private static final double MOST_ERRORS = 2;

    /** The fit of one channel by itself. */
    public record Alone(String name, FitState.Outcome outcome, List<JointResult.Wave> waves) {}

    private record Difference(String pair, String quantity, TotalEstimate first, TotalEstimate second) {
        double size() {
            return Math.abs(first.value() - second.value());
        }

        double inTotalErrors() {
            return inUnitsOf(Math.hypot(first.totalSd(), second.totalSd()));
        }

        double inStatisticalErrors() {
            return inUnitsOf(Math.hypot(first.sd(), second.sd()));
        }

        /** Divides the difference by an error. If the profile is held fixed, both are zero, and so is the result. */
        private double inUnitsOf(double error) {
            return size() == 0 ? 0 : size() / error;
        }

        String describe() {
            return Numbers.rounded(200 * size() / Math.abs(first.value() + second.value()), 2) + "% in " + quantity
                    + ", which is " + Numbers.rounded(inTotalErrors(), 2) + " times its total error and "
                    + Numbers.rounded(inStatisticalErrors(), 2) + " times its statistical error";
        }
    }

    /**
     * Compares two or more channels.
     *
     * @param matchedTogether whether the joint fit matches every channel
     */
    static Agreement of(List<Alone> channels, boolean matchedTogether) {
        String unfinished = channels.stream()
                .filter(channel -> channel.outcome() != FitState.Outcome.CONVERGED)
                .map(Alone::name)
                .collect(Collectors.joining(" and "));
        if (!unfinished.isEmpty()) {
            return new Agreement(
                    channels,
                    false,
                    "The channels cannot be compared: the fit of " + unfinished + " alone did not converge.");
        }
        List<Difference> differences = differences(channels);
        Difference largest = differences.stream()
                .max(Comparator.comparingDouble(Difference::inTotalErrors))
                .orElseThrow();
        if (largest.inTotalErrors() > MOST_ERRORS) {
            return new Agreement(
                    channels,
                    false,
                    largest.pair() + " disagree: fitted alone, they differ by " + largest.describe()
                            + ". One uniform cavity does not explain both, so the joint values are a compromise.");
        }
        if (!matchedTogether) {
            return new Agreement(
                    channels,
                    false,
                    "No profile was found that matches all channels. Fitted alone, " + largest.pair() + " differ by "
                            + largest.describe() + ".");
        }
        boolean needsModelError = differences.stream().anyMatch(each -> each.inStatisticalErrors() > MOST_ERRORS);
        return new Agreement(
                channels,
                true,
                "Fitted alone, the channels agree within twice their total errors in ν and the heights"
                        + (needsModelError ? ", but not within twice their statistical errors. " : ". ")
                        + largest.pair() + " differ by " + largest.describe() + ".");
    }

    private static List<Difference> differences(List<Alone> channels) {
        List<Difference> differences = new ArrayList<>();
        for (int a = 0; a < channels.size(); a++) {
            for (Alone other : channels.subList(a + 1, channels.size())) {
                String pair = channels.get(a).name() + " and " + other.name();
                for (int i = 0; i < other.waves().size(); i++) {
                    JointResult.Wave first = channels.get(a).waves().get(i);
                    JointResult.Wave second = other.waves().get(i);
                    String at = " at " + Numbers.plain(first.frequencyHz()) + " Hz";
                    differences.add(new Difference(pair, "Re ν" + at, first.nuRe(), second.nuRe()));
                    differences.add(new Difference(pair, "Im ν" + at, first.nuIm(), second.nuIm()));
                    differences.add(new Difference(
                            pair, "the electric height" + at, first.electricHeightKm(), second.electricHeightKm()));
                    differences.add(new Difference(
                            pair, "the magnetic height" + at, first.magneticHeightKm(), second.magneticHeightKm()));
                }
            }
        }
        return differences;
    }
}
