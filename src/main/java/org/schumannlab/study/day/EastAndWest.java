package org.schumannlab.study.day;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.noise.Place;

/**
 * |E| of one stroke in V·s/m, along the great circle that leaves it due east and due west, at the {@link #angles} from it. Both
 * ways end at the antipode.
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // The arrays are only read.
public record EastAndWest(double[] east, double[] west) {

    private static final int STEPS = 360;

    /** The ways start this many steps from the stroke, about 1000 km on the Earth, since the near field is much larger. */
    private static final int FIRST_STEP = 18;

    static EastAndWest of(Place stroke, Function<List<Place>, double[]> field) {
        return new EastAndWest(field.apply(way(stroke, Math.PI / 2)), field.apply(way(stroke, -Math.PI / 2)));
    }

    /** The angles from the stroke, in radians. */
    public static double[] angles() {
        return IntStream.rangeClosed(FIRST_STEP, STEPS)
                .mapToDouble(i -> Math.PI * i / STEPS)
                .toArray();
    }

    /** The mean of |E|² on the way east over that on the way west, in dB. */
    public double eastOverWestDb() {
        return 10 * Math.log10(sumOfSquares(east) / sumOfSquares(west));
    }

    private static double sumOfSquares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }

    private static List<Place> way(Place stroke, double bearing) {
        return Arrays.stream(angles())
                .mapToObj(angle -> stroke.towards(angle, bearing))
                .toList();
    }
}
