package org.schumannlab.magnetised;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.schumannlab.Numbers;

/**
 * How finely the cavity is solved.
 *
 * @param degree the highest degree of the spherical harmonics
 * @param tolerance the relative residual at which a linear system counts as solved
 */
record Resolution(int degree, double tolerance) {

    /** Beyond this |ν| even the highest degree is too low.  */
    static final double LARGEST_NU = 24;

    /** A result is accepted when its estimated relative error is no larger than this. */
    static final double ALLOWED_ERROR = 0.01;

    /** The error is estimated as this multiple of the change from the next lower degree, since it may fall as slowly as 1/N. */
    private static final double ERROR_PER_CHANGE = 2;

    private static final int[] DEGREES = {20, 27, 40, 58};
    private static final int DRAFT_DEGREE = 12;
    private static final double TOLERANCE = 2e-4;
    private static final double DRAFT_TOLERANCE = 3e-3;

    /** A result, with its estimated relative error. */
    record Checked<T>(Resolution resolution, T value, double error) {}

    /** The lowest degree that carries a wave of this ν. Its error is a few per cent, and is not estimated. */
    static Resolution draft(double nu) {
        return new Resolution(Math.max(DRAFT_DEGREE, 2 * (int) Math.ceil(0.9 * nu)), DRAFT_TOLERANCE);
    }

    /** Raises the degree until the result agrees with that of the degree before, or the highest is reached. */
    static <T> Checked<T> raise(double nu, Function<Resolution, T> solve, ToDoubleBiFunction<T, T> difference) {
        T coarse = solve.apply(new Resolution(DEGREES[lowest(nu)], TOLERANCE));
        for (int i = lowest(nu) + 1; ; i++) {
            Resolution resolution = new Resolution(DEGREES[i], TOLERANCE);
            T fine = solve.apply(resolution);
            double error = ERROR_PER_CHANGE * difference.applyAsDouble(coarse, fine);
            if (error <= ALLOWED_ERROR || i == DEGREES.length - 1) {
                return new Checked<>(resolution, fine, error);
            }
            coarse = fine;
        }
    }

    private static int lowest(double nu) {
        return nu <= 10 ? 0 : nu <= 15 ? 1 : 2;
    }

    /** The warning of an estimated error above the allowed one, or none. */
    static List<String> warning(String what, double error) {
        return error <= ALLOWED_ERROR
                ? List.of()
                : List.of("The numerical error of " + what + " may reach " + Numbers.rounded(100 * error, 2)
                        + "%: that is twice the largest change between the degrees " + DEGREES[DEGREES.length - 2]
                        + " and "
                        + DEGREES[DEGREES.length - 1] + " of the spherical harmonics, the highest that is used.");
    }
}
