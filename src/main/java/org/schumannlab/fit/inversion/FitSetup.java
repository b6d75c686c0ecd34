package org.schumannlab.fit.inversion;

import org.schumannlab.Internal;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;

/** All of a joint fit but its channels. Fits that share one also share its table of rings, which changes no result. Thread-safe. */
@Internal
public final class FitSetup {
    final NamedProfile start;
    final double radiusKm;
    final FitSettings settings;
    final SpectralBasis basis;

    /** The lightning gives the exclusion radius and the decay time, and the sources too unless rings are fitted. */
    public FitSetup(NamedProfile start, double radiusKm, Lightning lightning, FitSettings settings) {
        this.start = start;
        this.radiusKm = radiusKm;
        this.settings = settings;
        basis = new SpectralBasis(lightning, radiusKm, settings.rings());
    }
}
