package org.schumannlab.figure.map;

import java.util.List;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.noise.Place;

/** Day and night on a world map. The shade is a few translucent polygons, so that a vector file stays small. */
final class NightShade {

    /** The transition darkens in this many steps. */
    private static final int LAYERS = 5;

    private NightShade() {}

    /** Shades the night. The day is lit too, since on a dark page a shade alone cannot be seen. */
    static Figure shaded(Figure map, Place sun, Terminator terminator) {
        Figure figure = map;
        for (int layer = 0; layer < LAYERS; layer++) {
            double chi = Math.toRadians(terminator.angleDeg() + terminator.widthDeg() * ((layer + 0.5) / LAYERS - 0.5));
            figure = figure.with(area(MapShapes.antipode(sun), Math.PI - chi, Ink.NIGHT));
        }
        double chi = Math.toRadians(terminator.angleDeg());
        return figure.with(area(sun, chi, Ink.DAYLIGHT));
    }

    /** Draws the middle of the transition and its two edges. */
    static Figure outlined(Figure map, Place sun, Terminator terminator) {
        Outlines middle = new Outlines();
        middle.add(MapShapes.rim(sun, Math.toRadians(terminator.angleDeg())));
        Figure figure =
                map.with(middle.lines("Terminator", SeriesStyle.line(Ink.MUTED).withWidth(1)));
        if (terminator.widthDeg() == 0) {
            return figure;
        }
        Outlines edges = new Outlines();
        for (double side : new double[] {-0.5, 0.5}) {
            edges.add(MapShapes.rim(sun, Math.toRadians(terminator.angleDeg() + side * terminator.widthDeg())));
        }
        return figure.with(edges.lines(
                "Transition", SeriesStyle.line(Ink.MUTED, Dash.DOTTED).withWidth(0.75)));
    }

    static Series sun(String name, Place place) {
        return MapShapes.marks(
                        name,
                        List.of(place),
                        SeriesStyle.points(Ink.ORANGE, Symbol.DIAMOND).withSymbol(Symbol.DIAMOND, 12))
                .withKey("sun");
    }

    private static Series area(Place centre, double radius, Ink ink) {
        Outlines area = new Outlines();
        area.add(MapShapes.disc(centre, radius));
        return area.series("", SeriesStyle.line(ink).withWidth(0)).asPolygon();
    }
}
