package org.schumannlab.figure.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.noise.Place;

class MapShapesTest {

    @Test
    void aDiscCoversThePlacesWithinItsRadiusAndNoOthers() {
        Random random = new Random(13);
        for (double latitude : new double[] {-90, -23.4, -8, 0, 0.01, 8, 60, 89.9, 90}) {
            for (double radiusDeg : new double[] {1, 30, 82, 90, 98, 150, 179, 180}) {
                Place centre = new Place(latitude, random.nextDouble(-180, 180));
                Path2D area = area(centre, Math.toRadians(radiusDeg));
                for (int i = 0; i < 300; i++) {
                    Place place = new Place(random.nextDouble(-90, 90), random.nextDouble(-180, 180));
                    double beyondDeg = Math.toDegrees(centre.angleTo(place)) - radiusDeg;
                    if (Math.abs(beyondDeg) > 0.3) {
                        assertThat(area.contains(place.longitudeDeg(), place.latitudeDeg()))
                                .as("%s in %s° around %s", place, radiusDeg, centre)
                                .isEqualTo(beyondDeg < 0);
                    }
                }
            }
        }
    }

    private static Path2D area(Place centre, double radius) {
        Outlines outlines = new Outlines();
        outlines.add(MapShapes.disc(centre, radius));
        Series series = outlines.series("", SeriesStyle.line(Ink.NIGHT));
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (int i = 0; i < series.size(); i++) {
            if (i == 0 || Double.isNaN(series.x(i - 1))) {
                path.moveTo(series.x(i), series.y(i));
            } else if (!Double.isNaN(series.x(i))) {
                path.lineTo(series.x(i), series.y(i));
            }
        }
        return path;
    }
}
