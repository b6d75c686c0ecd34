package org.schumannlab.figure.map;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;

/** Lines and areas on the flat map, each repeated across the date line where it reaches over it. */
final class Outlines {
    private final DoubleStream.Builder x = DoubleStream.builder();
    private final DoubleStream.Builder y = DoubleStream.builder();

    /** Adds a figure from pairs of longitude and latitude. Longitudes may pass ±180°, and must not jump. */
    void add(List<double[]> points) {
        DoubleSummaryStatistics range =
                points.stream().mapToDouble(point -> point[0]).summaryStatistics();
        for (int shift = -360; shift <= 360; shift += 360) {
            if (range.getMax() + shift > -180 && range.getMin() + shift < 180) {
                for (double[] point : points) {
                    x.add(point[0] + shift);
                    y.add(point[1]);
                }
                x.add(Double.NaN);
                y.add(Double.NaN);
            }
        }
    }

    /** The same points, with each step across the date line taken the short way. */
    static List<double[]> unwrapped(List<double[]> points) {
        List<double[]> smooth = new ArrayList<>();
        for (double[] point : points) {
            double before = smooth.isEmpty() ? point[0] : smooth.get(smooth.size() - 1)[0];
            smooth.add(new double[] {point[0] - 360 * Math.rint((point[0] - before) / 360), point[1]});
        }
        return smooth;
    }

    /** The outlines as lines that end at the date line, so that their numbers are true longitudes. */
    Series lines(String name, SeriesStyle style) {
        double[] xs = x.build().toArray();
        double[] ys = y.build().toArray();
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            for (int edge = -180; edge <= 180 && i > 0; edge += 360) {
                if ((xs[i - 1] - edge) * (xs[i] - edge) < 0) {
                    double share = (edge - xs[i - 1]) / (xs[i] - xs[i - 1]);
                    kept.add(new double[] {edge, ys[i - 1] + share * (ys[i] - ys[i - 1])});
                }
            }
            if (Math.abs(xs[i]) <= 180) {
                kept.add(new double[] {xs[i], ys[i]});
            } else if (!kept.isEmpty() && !Double.isNaN(kept.get(kept.size() - 1)[0])) {
                kept.add(new double[] {Double.NaN, Double.NaN});
            }
        }
        return Series.of(
                name,
                kept.stream().mapToDouble(point -> point[0]).toArray(),
                kept.stream().mapToDouble(point -> point[1]).toArray(),
                style);
    }

    Series series(String name, SeriesStyle style) {
        return Series.of(name, x.build().toArray(), y.build().toArray(), style);
    }
}
