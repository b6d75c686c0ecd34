package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;

/**
 * Many points as fewer: those in one cell of latitude and longitude become one point at their weighted mean place.
 *
 * @param cellDeg the side of a cell
 */
record MergedPoints(List<Source> points, double cellDeg) {
    /** The sizes of cell that are tried. Each divides 180°, so that no cell crosses the date line. */
    private static final double[] CELLS_DEG = {0.01, 0.1, 0.25, 0.5, 1, 1.5, 2, 3, 4};

    /** Takes the finest cells that leave at most {@code limit} points, or else the coarsest. */
    static MergedPoints of(List<Source> points, int limit) {
        for (int i = 0; ; i++) {
            boolean coarsest = i == CELLS_DEG.length - 1;
            Collection<List<Source>> cells = cells(points, CELLS_DEG[i], coarsest ? Integer.MAX_VALUE : limit);
            if (coarsest || cells.size() <= limit) {
                return new MergedPoints(cells.stream().map(MergedPoints::mean).toList(), CELLS_DEG[i]);
            }
        }
    }

    /** Groups the points by cell, and stops as soon as there are more cells than the limit. */
    private static Collection<List<Source>> cells(List<Source> points, double side, int limit) {
        Map<List<Double>, List<Source>> cells = new LinkedHashMap<>();
        for (int i = 0; i < points.size() && cells.size() <= limit; i++) {
            Source point = points.get(i);
            if (point.intensity() > 0) {
                List<Double> cell = List.of(
                        Math.floor(point.place().latitudeDeg() / side),
                        Math.floor(point.place().longitudeDeg() / side));
                cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(point);
            }
        }
        return cells.values();
    }

    private static Source mean(List<Source> points) {
        double sum = 0;
        double latitude = 0;
        double longitude = 0;
        for (Source point : points) {
            sum += point.intensity();
            latitude += point.intensity() * point.place().latitudeDeg();
            longitude += point.intensity() * point.place().longitudeDeg();
        }
        Place place = new Place(Place.LATITUDE.clamp(latitude / sum), longitude / sum);
        return new Source(place, sum, 0, cycle(points, place, sum));
    }

    /** Cosines of one period add up to one cosine, so the merged point has the points' total intensity at every time. */
    private static DailyCycle cycle(List<Source> points, Place place, double intensity) {
        double cosine = 0;
        double sine = 0;
        for (Source point : points) {
            double amplitude = point.cycle().depth() * point.intensity() / intensity;
            double phase = Math.toRadians(15 * point.cycle().peakHour()
                    + place.longitudeDeg()
                    - point.place().longitudeDeg());
            cosine += amplitude * Math.cos(phase);
            sine += amplitude * Math.sin(phase);
        }
        double depth = DailyCycle.DEPTH.clamp(Math.hypot(cosine, sine));
        return depth == 0
                ? DailyCycle.NONE
                : new DailyCycle(depth, (Math.toDegrees(Math.atan2(sine, cosine)) / 15 + 24) % 24);
    }
}
