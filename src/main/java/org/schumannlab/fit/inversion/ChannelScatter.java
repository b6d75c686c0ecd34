package org.schumannlab.fit.inversion;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Widens a joint fit's total errors where the channels, fitted alone, lie further from it than their own total errors
 * allow. The factor is the Birge ratio √(χ²/(n − 1)) of the n channels, and never below 1.
 */
final class ChannelScatter {
    private ChannelScatter() {}

    /** Widens the errors of the waves. They stay as they are unless two or more channels were fitted alone. */
    static List<JointResult.Wave> waves(List<JointResult.Wave> joint, List<List<JointResult.Wave>> alone) {
        return IntStream.range(0, joint.size())
                .mapToObj(i -> new JointResult.Wave(
                        joint.get(i).frequencyHz(),
                        widened(joint, alone, i, JointResult.Wave::nuRe),
                        widened(joint, alone, i, JointResult.Wave::nuIm),
                        widened(joint, alone, i, JointResult.Wave::electricHeightKm),
                        widened(joint, alone, i, JointResult.Wave::magneticHeightKm)))
                .toList();
    }

    /** Widens the errors of the profile. All the bands must have the same altitudes. */
    static List<JointResult.Level> band(List<JointResult.Level> joint, List<List<JointResult.Level>> alone) {
        return IntStream.range(0, joint.size())
                .mapToObj(i -> new JointResult.Level(
                        joint.get(i).altitudeKm(), widened(joint, alone, i, JointResult.Level::lgSigma)))
                .toList();
    }

    private static <T> TotalEstimate widened(
            List<T> joint, List<List<T>> alone, int index, Function<T, TotalEstimate> quantity) {
        TotalEstimate together = quantity.apply(joint.get(index));
        if (alone.size() < 2) {
            return together;
        }
        double squares = alone.stream()
                .map(channel -> quantity.apply(channel.get(index)))
                .filter(own -> own.totalSd() > 0)
                .mapToDouble(own -> Math.pow((own.value() - together.value()) / own.totalSd(), 2))
                .sum();
        double factor = Math.sqrt(Math.max(1, squares / (alone.size() - 1)));
        return new TotalEstimate(together.value(), together.sd(), factor * together.totalSd());
    }
}
