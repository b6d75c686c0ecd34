package org.schumannlab.magnetised;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Heights;
import org.schumannlab.math.Constants;

/** The heights of both sides at one frequency, which may be complex. Immutable. */
final class Medium {

    final Complex frequencyHz;

    /** (ka)², the eigenvalue of a thin cavity with perfect walls. */
    final Complex kaSquared;

    final Complex dayElectricKm;
    final Complex nightElectricKm;
    private final MagneticHeight day;
    private final MagneticHeight night;

    /** The heights at one place, in km. */
    record Local(Complex electric, Complex plus, Complex minus) {

        /** The diagonal part of the tensor K, in 1/km. */
        Complex p() {
            return plus.reciprocal().add(minus.reciprocal()).divide(2);
        }

        /** The part of the tensor K that turns a gradient, in 1/km. */
        Complex q() {
            return plus.reciprocal().subtract(minus.reciprocal()).multiply(new Complex(0, -0.5));
        }
    }

    /** The heights of the two sides along one magnetic latitude. */
    record Parallel(Local day, Local night) {

        Local at(double nightShare) {
            return new Local(
                    mix(day.electric, night.electric, nightShare),
                    mix(day.plus, night.plus, nightShare),
                    mix(day.minus, night.minus, nightShare));
        }

        /** The same with the field reversed, as it is at the opposite magnetic latitude. */
        Parallel reversed() {
            return new Parallel(
                    new Local(day.electric, day.minus, day.plus), new Local(night.electric, night.minus, night.plus));
        }

        private static Complex mix(Complex day, Complex night, double share) {
            return day.add(night.subtract(day).multiply(share));
        }
    }

    /** Takes each side's full-wave heights at this frequency. */
    Medium(Cavity daySide, Heights byDay, Cavity nightSide, Heights byNight, Complex frequencyHz) {
        this.frequencyHz = frequencyHz;
        Complex ka = frequencyHz.multiply(2e3 * Math.PI * daySide.radiusKm() / Constants.SPEED_OF_LIGHT);
        kaSquared = ka.multiply(ka);
        dayElectricKm = byDay.electricKm();
        nightElectricKm = byNight.electricKm();
        day = new MagneticHeight(daySide.profile(), frequencyHz, byDay.magneticKm());
        night = new MagneticHeight(nightSide.profile(), frequencyHz, byNight.magneticKm());
    }

    Parallel along(double upwardNt) {
        return new Parallel(
                new Local(dayElectricKm, day.km(upwardNt), day.km(-upwardNt)),
                new Local(nightElectricKm, night.km(upwardNt), night.km(-upwardNt)));
    }

    Complex electricKm(double nightShare) {
        return Parallel.mix(dayElectricKm, nightElectricKm, nightShare);
    }
}
