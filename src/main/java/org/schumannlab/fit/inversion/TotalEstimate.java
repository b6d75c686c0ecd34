package org.schumannlab.fit.inversion;

import org.schumannlab.Internal;
import org.schumannlab.fit.Estimate;

/**
 * A fitted value with its two standard errors.
 *
 * @param sd the statistical error
 * @param totalSd the statistical error and the model's, added in quadrature; wider where the channels of a fit scatter
 */
@Internal
public record TotalEstimate(double value, double sd, double totalSd) {
    public Estimate statistical() {
        return new Estimate(value, sd);
    }

    public Estimate total() {
        return new Estimate(value, totalSd);
    }
}
