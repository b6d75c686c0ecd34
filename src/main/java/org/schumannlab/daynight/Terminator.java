package org.schumannlab.daynight;

import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;

/**
 * Where day turns into night.
 *
 * @param angleDeg χ_T, the angle from the point under the Sun to the middle of the transition
 * @param widthDeg W, the width of the transition; zero for a sharp terminator
 */
public record Terminator(double angleDeg, double widthDeg) {
    /** The allowed range of the terminator's angle, in degrees. */
    public static final Limit ANGLE = new Limit("terminator's angle", 1, 179, "degrees");
    /** The allowed range of the terminator's width, in degrees. */
    public static final Limit WIDTH = new Limit("terminator's width", 0, 178, "degrees");

    /** The Earth's shadow reaches 60 km at about 98°, and 8° is about half an hour. */
    public static final Terminator STANDARD = new Terminator(98, 8);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Terminator {
        ANGLE.check(angleDeg);
        widthDeg = WIDTH.check(widthDeg) + 0.0;
        double widest = 2 * Math.min(angleDeg - ANGLE.min(), ANGLE.max() - angleDeg);
        if (widthDeg > widest + 1e-9) {
            throw new BadInputException(
                    "The transition must end at least 1° from noon and from midnight. At an angle of "
                            + Numbers.plain(angleDeg) + "°, its width can be at most " + Numbers.rounded(widest, 9)
                            + "°, not "
                            + Numbers.plain(widthDeg) + "°.");
        }
    }

    /** The weight of the night's heights at an angle χ from the point under the Sun, in radians: 0 by day, 1 by night. */
    public double nightShare(double chi) {
        double beyond = Math.toDegrees(chi) - angleDeg;
        if (widthDeg == 0) {
            return beyond > 0 ? 1 : 0;
        }
        double t = Math.max(0, Math.min(1, beyond / widthDeg + 0.5));
        return t * t * (3 - 2 * t);
    }

    /** As {@link #nightShare}, but a place that rounding puts just beyond a sharp terminator still counts as day. */
    @Internal
    public double nightShareOfPlace(double chi) {
        return nightShare(widthDeg == 0 ? chi - SunFrame.ON_TERMINATOR : chi);
    }
}
