package org.schumannlab.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Storms;

/** The part of the study file that describes the lightning. */
final class StormsJson {
    private StormsJson() {}

    static ObjectNode toNode(Storms storms) {
        Sources sources = storms.sources();
        ObjectNode node = Json.object()
                .put("uniform", storms.uniform())
                .put("rate_per_s", storms.ratePerSecond())
                .put("moment_a_m_s", storms.moment())
                .put("exclusion_km", storms.exclusionKm())
                .put("decay_ms", storms.decayMs());
        node.set("station", toNode(sources.station()));
        ArrayNode regions = node.putArray("sources");
        sources.regions()
                .forEach(source -> regions.add(toNode(source.place())
                        .put("intensity_c2_km2_per_s", source.intensity())
                        .put("radius_km", source.radiusKm())));
        node.put("grid_intensity_c2_km2_per_s", sources.mapIntensity());
        FlashMap map = sources.map();
        if (map != null) {
            ObjectNode grid = node.putObject("grid").put("name", map.name());
            grid.set("latitudes", toNode(map.latitudes()));
            grid.set("longitudes", toNode(map.longitudes()));
            ArrayNode rows = grid.putArray("values");
            IntStream.range(0, map.latitudes().count())
                    .forEach(row -> Json.fill(
                            rows.addArray(),
                            IntStream.range(0, map.longitudes().count())
                                    .mapToDouble(column -> map.density(row, column))
                                    .toArray()));
        }
        return node;
    }

    static Storms storms(JsonField field) {
        field.allowOnly(
                "uniform",
                "rate_per_s",
                "moment_a_m_s",
                "exclusion_km",
                "decay_ms",
                "station",
                "sources",
                "grid_intensity_c2_km2_per_s",
                "grid");
        return new Storms(
                field.get("rate_per_s").number(Lightning.RATE),
                field.get("moment_a_m_s").number(Lightning.MOMENT),
                field.get("exclusion_km").number(Lightning.EXCLUSION),
                field.get("decay_ms").number(Lightning.DECAY),
                field.get("uniform").flag(),
                new Sources(
                        place(field.get("station").allowOnly("latitude_deg", "longitude_deg")),
                        field.get("sources").elements().stream()
                                .map(StormsJson::source)
                                .toList(),
                        field.find("grid").map(StormsJson::map).orElse(null),
                        field.get("grid_intensity_c2_km2_per_s").number(Source.INTENSITY)));
    }

    private static ObjectNode toNode(Place place) {
        return Json.object().put("latitude_deg", place.latitudeDeg()).put("longitude_deg", place.longitudeDeg());
    }

    private static ObjectNode toNode(FlashMap.Axis axis) {
        return Json.object()
                .put("first_deg", axis.firstDeg())
                .put("step_deg", axis.stepDeg())
                .put("count", axis.count());
    }

    private static Place place(JsonField field) {
        return new Place(
                field.get("latitude_deg").number(Place.LATITUDE),
                field.get("longitude_deg").number(Place.LONGITUDE));
    }

    private static Source source(JsonField field) {
        field.allowOnly("latitude_deg", "longitude_deg", "intensity_c2_km2_per_s", "radius_km");
        return new Source(
                place(field),
                field.get("intensity_c2_km2_per_s").number(Source.INTENSITY),
                field.get("radius_km").number(Source.RADIUS));
    }

    private static FlashMap map(JsonField field) {
        field.allowOnly("name", "latitudes", "longitudes", "values");
        return new FlashMap(
                field.get("name").text(),
                axis(field.get("latitudes")),
                axis(field.get("longitudes")),
                field.get("values").elements().stream()
                        .flatMapToDouble(row -> Arrays.stream(row.numbers()))
                        .toArray());
    }

    private static FlashMap.Axis axis(JsonField field) {
        field.allowOnly("first_deg", "step_deg", "count");
        return new FlashMap.Axis(
                field.get("first_deg").number(),
                field.get("step_deg").number(),
                field.get("count").count(FlashMap.CELL_COUNT));
    }
}
