package org.schumannlab.study;

import org.schumannlab.cavity.Cavity;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;

/** All that a spectrum depends on, apart from the profile. */
public record Setup(Band band, double radiusKm, Storms storms, Integration integration) {
    /** The paper's lightning on the Earth, over the standard band and by the exact method. */
    public static final Setup STANDARD =
            new Setup(Band.STANDARD, Cavity.EARTH_RADIUS_KM, Storms.STANDARD, Integration.STANDARD);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Setup {
        Cavity.RADIUS.check(radiusKm);
        Lightning.exclusionLimit(radiusKm).check(storms.exclusionKm());
        integration.method().checkAppliesTo(storms.lightning());
    }

    /** A copy with another value of {@link #band()}. */
    public Setup withBand(Band value) {
        return new Setup(value, radiusKm, storms, integration);
    }

    /** A copy with another value of {@link #radiusKm()}, in km. */
    public Setup withRadiusKm(double value) {
        return new Setup(band, value, storms, integration);
    }

    /** A copy with other lightning. A method that cannot sum the new lightning gives way to the exact one. */
    public Setup withStorms(Storms value) {
        return new Setup(
                band,
                radiusKm,
                value,
                integration.method().objection(value.lightning()).isEmpty()
                        ? integration
                        : integration.withMethod(Method.EXACT));
    }

    /** A copy with another value of {@link #integration()}. */
    public Setup withIntegration(Integration value) {
        return new Setup(band, radiusKm, storms, value);
    }
}
