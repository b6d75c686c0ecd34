package org.schumannlab.figure.map;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;

/** The land of Natural Earth at 1:110 million (public domain), read from the TopoJSON of world-atlas 2.0.2. */
final class Coasts {
    static final Series LAND = read();

    private Coasts() {}

    private static Series read() {
        JsonNode topology;
        try (InputStream in = requireNonNull(Coasts.class.getResourceAsStream("land-110m.json"))) {
            topology = new ObjectMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Outlines land = new Outlines();
        for (JsonNode polygon : topology.at("/objects/land/geometries/0/arcs")) {
            List<double[]> points = new ArrayList<>();
            polygon.get(0).forEach(arc -> points.addAll(arc(topology, arc.asInt())));
            List<double[]> ring = Outlines.unwrapped(points);
            double start = ring.get(0)[0];
            double end = ring.get(ring.size() - 1)[0];
            if (Math.abs(end - start) > 180) {
                // Antarctica's coast goes round the globe, and is closed through the pole.
                ring.addAll(List.of(new double[] {end, -90}, new double[] {start, -90}));
            }
            land.add(ring);
        }
        return land.series("", SeriesStyle.line(Ink.LAND).withWidth(0)).asPolygon();
    }

    /** An arc is a list of whole-number steps, and a negative index means the arc backwards. */
    private static List<double[]> arc(JsonNode topology, int index) {
        JsonNode scale = topology.at("/transform/scale");
        JsonNode origin = topology.at("/transform/translate");
        List<double[]> points = new ArrayList<>();
        double x = origin.get(0).asDouble();
        double y = origin.get(1).asDouble();
        for (JsonNode step : topology.get("arcs").get(index < 0 ? ~index : index)) {
            x += step.get(0).asDouble() * scale.get(0).asDouble();
            y += step.get(1).asDouble() * scale.get(1).asDouble();
            points.add(new double[] {x, y});
        }
        if (index < 0) {
            Collections.reverse(points);
        }
        return points;
    }
}
