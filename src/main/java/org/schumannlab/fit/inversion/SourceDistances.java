package org.schumannlab.fit.inversion;

import java.util.List;
import org.schumannlab.Internal;

/**
 * The distances of the lightning that one channel sees.
 *
 * @param meanKm the mean distance, weighted by intensity
 * @param shares of the intensity, in rings of equal width from {@code fromKm} to {@code toKm}
 */
@Internal
public record SourceDistances(String channel, TotalEstimate meanKm, double fromKm, double toKm, List<Double> shares) {
    public SourceDistances {
        shares = List.copyOf(shares);
    }
}
