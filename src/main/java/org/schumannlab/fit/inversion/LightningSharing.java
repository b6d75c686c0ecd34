package org.schumannlab.fit.inversion;

import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.noise.Component;

/**
 * Which lightning each channel sees, and which channels need a gain.
 *
 * <p>A set is one intensity for each term of the {@link SpectralBasis}. Each coil has its own set of rings. A stroke at
 * the bearing φ counts 2cos²φ times in one coil's set and 2sin²φ times in the other's, so E sees the mean of the two.
 * With E and one coil, the second set is that of the absent coil. The given lightning is one set that all channels see.
 */
final class LightningSharing {
    /** The element [channel][set] is the share of that set in the lightning that the channel sees. */
    private final double[][] weights;

    private final List<FitChannel> channels;
    private final boolean shared;

    /** The channel whose unit the shared lightning has. */
    final int reference;

    LightningSharing(List<FitChannel> channels, boolean rings) {
        this.channels = channels;
        int[] coils = IntStream.range(0, channels.size())
                .filter(c -> channels.get(c).isCoil())
                .toArray();
        check(channels, coils);
        shared = channels.size() > 1 && (!rings || coils.length < channels.size());
        weights = new double[channels.size()][];
        for (int c = 0; c < weights.length; c++) {
            weights[c] = !rings || channels.size() == 1
                    ? new double[] {1}
                    : !channels.get(c).isCoil()
                            ? new double[] {0.5, 0.5}
                            : c == coils[0] ? new double[] {1, 0} : new double[] {0, 1};
        }
        reference = IntStream.range(0, channels.size())
                .filter(c -> channels.get(c).calibrated())
                .findFirst()
                .orElse(0);
    }

    private static void check(List<FitChannel> channels, int[] coils) {
        if (channels.isEmpty()) {
            throw new BadInputException("A fit needs at least one channel.");
        }
        if (coils.length > 2 || channels.size() - coils.length > 1) {
            throw new BadInputException("A joint fit takes at most two coils and one electric channel, and these are "
                    + coils.length + " magnetic and " + (channels.size() - coils.length) + " electric.");
        }
        if (channels.stream().map(FitChannel::name).distinct().count() < channels.size()) {
            throw new BadInputException("Two channels of the fit have the same name.");
        }
        if (channels.size() == 3
                && channels.get(coils[0]).component() != Component.B
                && channels.get(coils[0]).component() == channels.get(coils[1]).component()) {
            throw new BadInputException("With an electric channel, the two coils must point in different directions.");
        }
    }

    int sets() {
        return weights[0].length;
    }

    double weight(int channel, int set) {
        return weights[channel][set];
    }

    /** A channel with a set to itself needs no gain, because that set's level holds it. */
    boolean hasGain(int channel) {
        return shared && channel != reference && !channels.get(channel).calibrated();
    }

    /** The channel that sees most of a set. */
    int viewer(int set) {
        return IntStream.range(0, weights.length)
                .reduce((a, b) -> weights[b][set] > weights[a][set] ? b : a)
                .orElseThrow();
    }
}
