package org.schumannlab.figure.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.noise.Place;

/** Shapes on the globe as pairs of longitude and latitude, for {@link Outlines}. Radii are angles in radians. */
final class MapShapes {

    private static final int POINTS = 120;

    private MapShapes() {}

    static Series marks(String name, List<Place> places, SeriesStyle style) {
        return Series.of(
                name,
                places.stream().mapToDouble(Place::longitudeDeg).toArray(),
                places.stream().mapToDouble(Place::latitudeDeg).toArray(),
                style);
    }

    /** @param along gives the place at each share of the way, from 0 to 1 */
    static List<double[]> line(DoubleFunction<Place> along) {
        return Outlines.unwrapped(IntStream.rangeClosed(0, POINTS)
                .mapToObj(i -> along.apply((double) i / POINTS))
                .map(place -> new double[] {place.longitudeDeg(), place.latitudeDeg()})
                .toList());
    }

    /** The edge of a disc: up its west side and down its east side. Around a pole it is open, and 360° long. */
    static List<double[]> rim(Place centre, double radius) {
        double middle = Math.toRadians(centre.latitudeDeg());
        double south = Math.asin(Math.sin(middle - radius));
        double north = Math.asin(Math.sin(middle + radius));
        boolean southPole = holdsPole(centre, radius, -90);
        boolean northPole = holdsPole(centre, radius, 90);
        if (northPole && southPole) {
            return rim(antipode(centre), Math.PI - radius);
        }
        // The two sides meet on the centre's meridian at the end that holds no pole.
        double far = northPole ? north : south;
        double near = northPole ? south : north;
        double span = northPole || southPole ? 180 : 0;
        return IntStream.rangeClosed(-POINTS, POINTS)
                .mapToObj(i -> {
                    double share = (1 - Math.cos(Math.PI * i / POINTS)) / 2;
                    double latitude = near + (far - near) * share;
                    double cosine = (Math.cos(radius) - Math.sin(latitude) * Math.sin(middle))
                            / (Math.cos(latitude) * Math.cos(middle));
                    // With the centre at a pole the rim has one latitude, and the formula is 0/0.
                    double half = Math.abs(far - near) < 1e-6
                            ? span * Math.abs(i) / POINTS
                            : Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
                    return new double[] {centre.longitudeDeg() + (i < 0 ? -half : half), Math.toDegrees(latitude)};
                })
                .toList();
    }

    /** The area of a disc as one polygon. */
    static List<double[]> disc(Place centre, double radius) {
        List<double[]> points = new ArrayList<>(rim(centre, Math.min(radius, Math.PI)));
        double[] first = points.get(0);
        double[] last = points.get(points.size() - 1);
        boolean southPole = holdsPole(centre, radius, -90);
        boolean northPole = holdsPole(centre, radius, 90);
        if (northPole && southPole) {
            // The whole map, with the opposite disc as a hole that is reached from the south.
            double x = first[0];
            double[][] frame = {{x, -90}, {x + 180, -90}, {x + 180, 90}, {x - 180, 90}, {x - 180, -90}, {x, -90}};
            points.addAll(List.of(frame));
        } else if (northPole || southPole) {
            points.add(new double[] {last[0], northPole ? 90 : -90});
            points.add(new double[] {first[0], northPole ? 90 : -90});
        }
        return points;
    }

    static Place antipode(Place place) {
        return new Place(-place.latitudeDeg(), Math.IEEEremainder(place.longitudeDeg() + 180, 360));
    }

    private static boolean holdsPole(Place centre, double radius, double poleDeg) {
        return Math.toRadians(Math.abs(poleDeg - centre.latitudeDeg())) < radius - 1e-9;
    }
}
