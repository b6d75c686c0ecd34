package org.schumannlab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.cavity.Propagation;

/**
 * Which rows of a measurement count.
 *
 * @param masks intervals that the user has left out
 * @param maskLines whether interference lines are found and left out
 * @param spared a line that touches one of these stays in
 */
public record Selection(Interval band, List<Interval> masks, boolean maskLines, List<Interval> spared) {
    /** Below this band most receivers lose sensitivity, and above it power-line interference dominates. */
    private static final Interval USUAL_BAND = new Interval(4, 48);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Selection {
        Propagation.FREQUENCY.check(band.fromHz());
        Propagation.FREQUENCY.check(band.toHz());
        masks = List.copyOf(masks);
        spared = List.copyOf(spared);
    }

    /**
     * All of the measurement from 4 to 48 Hz, without its lines. A measurement with almost no rows there is used over
     * its whole range.
     */
    public static Selection standard(Measurement measurement) {
        double[] usual = Arrays.stream(measurement.frequenciesHz())
                .filter(USUAL_BAND::contains)
                .toArray();
        double[] all = usual.length >= Measurement.ROW_COUNT.min() ? usual : measurement.frequenciesHz();
        return new Selection(
                new Interval(Propagation.FREQUENCY.clamp(all[0]), Propagation.FREQUENCY.clamp(all[all.length - 1])),
                List.of(),
                true,
                List.of());
    }

    /** A copy with another value of {@link #band()}. */
    public Selection withBand(Interval value) {
        return new Selection(value, masks, maskLines, spared);
    }

    /** A copy with another value of {@link #maskLines()}. */
    public Selection withMaskLines(boolean value) {
        return new Selection(band, masks, value, spared);
    }

    /** A copy with one more mask. */
    public Selection masking(Interval interval) {
        return new Selection(
                band, Stream.concat(masks.stream(), Stream.of(interval)).toList(), maskLines, spared);
    }

    /** Takes the interval out of the user's masks, and spares the lines that it touches. */
    public Selection unmasking(Interval interval) {
        return new Selection(
                band,
                masks.stream().flatMap(mask -> mask.minus(interval)).toList(),
                maskLines,
                Stream.concat(spared.stream(), Stream.of(interval)).toList());
    }
}
