package org.schumannlab.figure.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Label;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;

/** Figures that between them use every part of a description. */
public final class SampleFigures {
    private SampleFigures() {}

    public static double[] grid(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * i / (count - 1))
                .toArray();
    }

    public static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }

    public static Figure spectrum(int points) {
        double[] f = grid(4, 50, points);
        double[] power = map(f, x -> 1e-13 * (1.3 + Math.cos(x - 7.8) * Math.exp(-x / 25)) / Math.sqrt(x));
        return Figure.of(
                        "spectrum",
                        "Magnetic field H_{φ}",
                        AxisSpec.linear("Frequency", "Hz").withRange(4, 50),
                        AxisSpec.linear("|H_{φ}|²", "A² m^{−2} Hz^{−1}").withZero())
                .with(
                        Series.of("Exact", f, power, SeriesStyle.line(Ink.BLUE)),
                        Series.of("Monte Carlo ±2σ", f, map(power, p -> 0.7 * p), SeriesStyle.line(Ink.VERMILION))
                                .withBand(map(power, p -> 0.6 * p), map(power, p -> 0.8 * p)))
                .with(
                        Marker.atX(14.1).withLabel("f_{2}"),
                        Marker.betweenX(44, 48).withLabel("Hum"))
                .with(Label.at(7.6, 7.4e-14, "7.8 Hz"));
    }

    public static Figure profile(int points) {
        double[] z = grid(0, 110, points);
        double[] lg = map(z, h -> -14 + h / 10 + Math.sin(h / 9));
        return Figure.of(
                        "profile",
                        "Conductivity profile",
                        AxisSpec.linear("lg σ", "S/m"),
                        AxisSpec.linear("Altitude", "km"))
                .with(Series.of(
                                "Earth, mean",
                                lg,
                                z,
                                SeriesStyle.line(Ink.GREEN).withSymbol(points < 50 ? Symbol.CIRCLE : Symbol.NONE))
                        .withBandInX(map(lg, v -> v - 0.5), map(lg, v -> v + 0.5)))
                .with(Marker.atY(52).withLabel("h_{e}"));
    }

    public static Figure convergence() {
        double[] effort = map(grid(1, 6, 11), p -> Math.pow(10, p));
        return Figure.of("convergence", "Convergence", AxisSpec.log("Effort M"), AxisSpec.log("Relative error"))
                .with(
                        Series.of(
                                "Monte Carlo",
                                effort,
                                map(effort, m -> 2 / Math.sqrt(m)),
                                SeriesStyle.points(Ink.ORANGE, Symbol.DIAMOND)),
                        Series.of(
                                "Simpson",
                                effort,
                                map(effort, m -> 1 / (m * m)),
                                SeriesStyle.line(Ink.PURPLE, Dash.DASH_DOT).withSymbol(Symbol.SQUARE)),
                        Series.of(
                                "M^{−1/2}",
                                effort,
                                map(effort, m -> 0.1 / Math.sqrt(m)),
                                SeriesStyle.line(Ink.MUTED, Dash.DOTTED)))
                .withNote("The zonal series includes the cap around the observer that the other methods leave out.");
    }

    public static Figure world() {
        double[][] values = Arrays.stream(grid(-90, 90, 36))
                .mapToObj(lat -> map(grid(-180, 180, 72), lon -> Math.exp(-Math.hypot(lat, lon - 20) / 20)))
                .toArray(double[][]::new);
        return Figure.of(
                        "map",
                        "Sources",
                        AxisSpec.linear("Longitude", "°").withTickStep(60),
                        AxisSpec.linear("Latitude", "°").withTickStep(30))
                .withHeatMap(HeatMap.of(
                        AxisSpec.log("Intensity", "C² km² s^{−1}"), new Range(-180, 180), new Range(-90, 90), values))
                .with(Series.of(
                                "",
                                new double[] {-100, -60, -70},
                                new double[] {40, 30, -40},
                                SeriesStyle.line(Ink.LAND))
                        .asPolygon())
                .with(Label.at(20, 0, "Africa"))
                .withEqualAspect();
    }

    public static List<Figure> all() {
        return List.of(spectrum(461), profile(23), convergence(), world());
    }
}
