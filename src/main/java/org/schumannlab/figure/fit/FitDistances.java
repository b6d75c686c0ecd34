package org.schumannlab.figure.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.noise.Rings;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.ModelledChannels;
import org.schumannlab.study.fit.StudyFit;

/** The fitted distances of the lightning, as each channel sees them. */
public final class FitDistances {
    public static final FigurePlan<ModelledChannels> PLAN = FitFigures.plan(
                    "fit-distances", "Distances", View.FIT_DISTANCES, FitDistances::draw)
            .onlyIf(FitDistances::wereFitted);

    private FitDistances() {}

    private static boolean wereFitted(Study study) {
        Observation.Fit fit = StudyFit.of(study);
        return fit != null && fit.madeWith().settings().rings();
    }

    private static Figure draw(Match match) {
        Figure figure = Figure.of(
                "Fitted lightning by distance",
                AxisSpec.linear("Distance", "Mm")
                        .withRange(0, Math.PI * match.study().setup().radiusKm() / 1e3),
                AxisSpec.linear("Share of the lightning", "%").withZero());
        List<ChannelLook> looks = FitFigures.looks(match);
        List<FitResult.Ring> rings = List.of();
        for (int c = 0; c < looks.size(); c++) {
            JointResult.Channel fitted = match.channels().get(c).fitted();
            if (fitted != null && !fitted.rings().isEmpty()) {
                rings = fitted.rings();
                String name = looks.size() > 1
                        ? match.channels().get(c).name()
                        : match.isOutOfDate() ? "Fit out of date" : "Fitted";
                Ink ink = looks.size() > 1 ? looks.get(c).ink() : Ink.VERMILION;
                figure = figure.with(
                        c == 0
                                ? steps(name, fitted, SeriesStyle.line(ink).withWidth(1.25))
                                        .asPolygon()
                                : steps(name, fitted, looks.get(c).line()));
            }
        }
        if (rings.isEmpty()) {
            return figure.withNote("The lightning's distances appear after a fit that frees them.");
        }
        return figure.withNote(match.caveat())
                .with(Series.of(
                        "Uniform",
                        rings.stream()
                                .mapToDouble(ring -> (ring.fromKm() + ring.toKm()) / 2e3)
                                .toArray(),
                        Curves.scaled(Rings.shares(edgesKm(rings)), 100),
                        SeriesStyle.line(Ink.MUTED, looks.size() > 1 ? Dash.DASH_DOT : Dash.DASHED)));
    }

    private static Series steps(String name, JointResult.Channel fitted, SeriesStyle style) {
        double[] x = Arrays.stream(edgesKm(fitted.rings()))
                .flatMap(km -> DoubleStream.of(km / 1e3, km / 1e3))
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> i == 0 || i == x.length - 1
                        ? 0
                        : 100 * fitted.rings().get((i - 1) / 2).intensity() / fitted.level())
                .toArray();
        return Series.of(name, x, y, style);
    }

    private static double[] edgesKm(List<FitResult.Ring> rings) {
        return DoubleStream.concat(
                        DoubleStream.of(rings.get(0).fromKm()), rings.stream().mapToDouble(FitResult.Ring::toKm))
                .toArray();
    }
}
