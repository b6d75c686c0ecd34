package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Storms;

/**
 * The part of the study file that describes the lightning. An instance reads one file: it takes the sources and the grid's
 * values while the text is parsed, and the other fields from the tree afterwards.
 */
final class StormsJson {
    private final List<Source> regions = new ArrayList<>();
    private final DoubleStream.Builder densities = DoubleStream.builder();
    private int densityCount;

    /** The first fault in the long lists. It waits until the file's format and version are known to be right. */
    private @Nullable BadInputException refusal;

    static ObjectNode toNode(Storms storms) {
        Sources sources = storms.sources();
        ObjectNode node = Json.object()
                .put("uniform", storms.uniform())
                .put("rate_per_s", storms.ratePerSecond())
                .put("moment_a_m_s", storms.moment())
                .put("exclusion_km", storms.exclusionKm())
                .put("decay_ms", storms.decayMs());
        node.set("station", toNode(sources.station()));
        node.set(
                "sources",
                Json.list(
                        sources.regions().size(), i -> toNode(sources.regions().get(i))));
        node.put("grid_intensity_c2_km2_per_s", sources.mapIntensity());
        FlashMap map = sources.map();
        if (map != null) {
            ObjectNode grid = node.putObject("grid").put("name", map.name());
            grid.set("latitudes", toNode(map.latitudes()));
            grid.set("longitudes", toNode(map.longitudes()));
            grid.set(
                    "values",
                    Json.list(
                            map.latitudes().count(),
                            row -> Json.numbers(map.longitudes().count(), column -> map.density(row, column))));
        }
        return node;
    }

    /** Reads lightning whose lists have stayed in the tree. */
    static Storms fromTree(JsonField field) {
        StormsJson reader = new StormsJson();
        field.get("sources").elements().forEach(reader::addSource);
        field.find("grid").ifPresent(grid -> grid.get("values").elements().forEach(reader::addRow));
        return reader.storms(field);
    }

    /** For {@link JsonReader#read}. */
    Map<String, Consumer<JsonField>> longLists() {
        return Map.of(
                "lightning.sources", element -> take(element, this::addSource),
                "lightning.grid.values", element -> take(element, this::addRow));
    }

    private void take(JsonField element, Consumer<JsonField> adding) {
        try {
            if (refusal == null) {
                adding.accept(element);
            }
        } catch (BadInputException e) {
            refusal = e;
        }
    }

    private void addSource(JsonField element) {
        if (!Sources.REGION_COUNT.contains(regions.size() + 1)) {
            throw tooMany(element, Sources.REGION_COUNT);
        }
        regions.add(source(element));
    }

    private void addRow(JsonField element) {
        double[] row = element.numbers();
        densityCount += row.length;
        if (densityCount > FlashMap.CELL_COUNT.max()) {
            throw tooMany(element, FlashMap.CELL_COUNT);
        }
        Arrays.stream(row).forEach(densities);
    }

    private static BadInputException tooMany(JsonField element, Limit limit) {
        return element.refusal("takes the " + limit.name() + " past its limit of " + (long) limit.max());
    }

    Storms storms(JsonField field) {
        if (refusal != null) {
            throw refusal;
        }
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
        field.get("sources").expectList();
        return new Storms(
                field.get("rate_per_s").number(Lightning.RATE),
                field.get("moment_a_m_s").number(Lightning.MOMENT),
                field.get("exclusion_km").number(Lightning.EXCLUSION),
                field.get("decay_ms").number(Lightning.DECAY),
                field.get("uniform").flag(),
                new Sources(
                        place(field.get("station").allowOnly("latitude_deg", "longitude_deg")),
                        regions,
                        field.find("grid").map(this::map).orElse(null),
                        field.get("grid_intensity_c2_km2_per_s").number(Source.INTENSITY)));
    }

    private static ObjectNode toNode(Source source) {
        ObjectNode node = toNode(source.place())
                .put("intensity_c2_km2_per_s", source.intensity())
                .put("radius_km", source.radiusKm());
        if (!source.cycle().equals(DailyCycle.NONE)) {
            node.putObject("daily_cycle")
                    .put("depth", source.cycle().depth())
                    .put("peak_hour", source.cycle().peakHour());
        }
        return node;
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
        field.allowOnly("latitude_deg", "longitude_deg", "intensity_c2_km2_per_s", "radius_km", "daily_cycle");
        return new Source(
                place(field),
                field.get("intensity_c2_km2_per_s").number(Source.INTENSITY),
                field.get("radius_km").number(Source.RADIUS),
                field.find("daily_cycle").map(StormsJson::cycle).orElse(DailyCycle.NONE));
    }

    private static DailyCycle cycle(JsonField field) {
        field.allowOnly("depth", "peak_hour");
        return new DailyCycle(
                field.get("depth").number(DailyCycle.DEPTH),
                field.get("peak_hour").number(DailyCycle.PEAK_HOUR));
    }

    private FlashMap map(JsonField field) {
        field.allowOnly("name", "latitudes", "longitudes", "values");
        field.get("values").expectList();
        return new FlashMap(
                field.get("name").text(),
                axis(field.get("latitudes")),
                axis(field.get("longitudes")),
                densities.build().toArray());
    }

    private static FlashMap.Axis axis(JsonField field) {
        field.allowOnly("first_deg", "step_deg", "count");
        return new FlashMap.Axis(
                field.get("first_deg").number(),
                field.get("step_deg").number(),
                field.get("count").count(FlashMap.CELL_COUNT));
    }
}
