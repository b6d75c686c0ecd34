package org.schumannlab.noise;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.schumannlab.Progress;

/**
 * Sums a {@link FlashMap} of unit intensity by distance. Each cell takes a 2 × 2 Gauss rule, after it has been quartered
 * until it is small beside the wavelength and its distance, and far smaller where the excluded cap's rim crosses it.
 */
final class MapQuadrature {
    private static final double GAUSS = 0.5 - 0.5 / Math.sqrt(3);

    /**
     * Three limits on the side of a piece: as a share of 1/|ν|, as a share of its distance from the station, and, where
     * the cap's rim crosses it, as a share of the cap's radius.
     */
    private static final double PER_DEGREE = 0.35;

    private static final double PER_DISTANCE = 0.2;
    private static final double AT_RIM = 1.0 / 100;

    /** Rows are summed in this many blocks and then in order, so the threads do not affect the result. */
    private static final int BLOCKS = 16;

    /**
     * The latest sums, which are used again while only the profile changes. A comparison of methods needs three of
     * them.
     */
    private static volatile List<Known> latest = List.of();

    private static final int KEPT = 3;

    private record Key(FlashMap map, Place station, double capAngle, double degree, CoilWeight coilWeight) {}

    private record Known(Key key, Distances distances) {}

    private final Key key;
    private final LocalFrame frame;
    private final Distances distances;

    private MapQuadrature(Key key, Panels panels) {
        this.key = key;
        frame = new LocalFrame(key.station);
        distances = new Distances(panels, key.coilWeight);
    }

    /**
     * Sums the map on panels, which must have been made for this degree. The result is shared, so the caller must not
     * change the result.
     */
    static Distances sum(
            FlashMap map, Place station, Panels panels, double degree, CoilWeight coilWeight, Progress progress) {
        Key key = new Key(map, station, panels.edge(0), degree, coilWeight);
        Known known =
                latest.stream().filter(sum -> sum.key.equals(key)).findFirst().orElse(null);
        if (known == null) {
            known = new Known(key, new Distances(panels, coilWeight));
            for (Distances block : IntStream.range(0, BLOCKS)
                    .parallel()
                    .mapToObj(i -> new MapQuadrature(key, panels).sumRows(i, progress))
                    .toList()) {
                known.distances.add(block, 1 / map.total());
            }
            latest = Stream.concat(Stream.of(known), latest.stream().filter(sum -> sum.key.map.equals(map)))
                    .limit(KEPT)
                    .toList();
        }
        return known.distances;
    }

    private Distances sumRows(int block, Progress progress) {
        FlashMap map = key.map;
        Span[] columns = IntStream.range(0, map.longitudes().count())
                .mapToObj(i -> Span.of(map.longitudeEdge(i), map.longitudeEdge(i + 1)))
                .toArray(Span[]::new);
        for (int row = block; row < map.latitudes().count(); row += BLOCKS) {
            progress.checkCancelled();
            Span latitudes = Span.of(map.latitudeEdge(row), map.latitudeEdge(row + 1));
            for (int column = 0; column < columns.length; column++) {
                if (map.density(row, column) > 0) {
                    add(latitudes, columns[column], map.density(row, column));
                }
            }
        }
        return distances;
    }

    private void add(Span latitudes, Span longitudes, double density) {
        double side = Math.max(latitudes.width(), longitudes.width());
        Vector3D first = see(latitudes.cosLow, latitudes.sinLow, longitudes.cosLow, longitudes.sinLow);
        double theta = LocalFrame.angle(first);
        double reach = 1.2 * side;
        if (theta + reach < key.capAngle) {
            return;
        }
        boolean atRim = theta - reach < key.capAngle;
        if (side > (atRim ? AT_RIM * key.capAngle : Math.min(PER_DEGREE / key.degree, PER_DISTANCE * theta))) {
            for (Span latitude : latitudes.halves()) {
                for (Span longitude : longitudes.halves()) {
                    add(latitude, longitude, density);
                }
            }
            return;
        }
        double weight = density * latitudes.width() * longitudes.width() / 4;
        if (atRim) {
            // The piece counts by the share of it that lies outside the cap.
            Vector3D middle = frame.see(new Vector3D(longitudes.middle(), latitudes.middle()));
            double beyond = LocalFrame.angle(middle) - key.capAngle;
            double share = Math.max(0, Math.min(1, 0.5 + beyond / latitudes.width()));
            add(middle, key.capAngle + Math.max(0, beyond), 4 * weight * share * Math.cos(latitudes.middle()));
            return;
        }
        add(first, theta, weight * latitudes.cosLow);
        add(see(latitudes.cosLow, latitudes.sinLow, longitudes.cosHigh, longitudes.sinHigh), weight * latitudes.cosLow);
        add(
                see(latitudes.cosHigh, latitudes.sinHigh, longitudes.cosLow, longitudes.sinLow),
                weight * latitudes.cosHigh);
        add(
                see(latitudes.cosHigh, latitudes.sinHigh, longitudes.cosHigh, longitudes.sinHigh),
                weight * latitudes.cosHigh);
    }

    private Vector3D see(double cosLatitude, double sinLatitude, double cosLongitude, double sinLongitude) {
        return frame.see(new Vector3D(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude));
    }

    private void add(Vector3D seen, double intensity) {
        add(seen, LocalFrame.angle(seen), intensity);
    }

    private void add(Vector3D seen, double theta, double intensity) {
        distances.addPoint(theta, Bearing.of(seen), intensity);
    }

    /** A range of angles, with the cosine and sine at its two Gauss points. */
    private record Span(double from, double width, double cosLow, double sinLow, double cosHigh, double sinHigh) {
        static Span of(double from, double to) {
            double low = from + GAUSS * (to - from);
            double high = to - GAUSS * (to - from);
            return new Span(from, to - from, Math.cos(low), Math.sin(low), Math.cos(high), Math.sin(high));
        }

        double middle() {
            return from + width / 2;
        }

        List<Span> halves() {
            return List.of(of(from, middle()), of(middle(), from + width));
        }
    }
}
