package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.FLAG;
import static org.schumannlab.io.json.JsonCodec.NUMBER;
import static org.schumannlab.io.json.JsonCodec.NUMBERS;
import static org.schumannlab.io.json.JsonCodec.TEXT;
import static org.schumannlab.io.json.JsonCodec.count;
import static org.schumannlab.io.json.JsonCodec.number;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.schumannlab.Limit;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Storms;

/** The part of the study file that describes the lightning. */
final class StormsJson {
    static final JsonRecord<Place> PLACE = JsonRecord.of(Place.class)
            .field("latitude_deg", Place::latitudeDeg, number(Place.LATITUDE))
            .field("longitude_deg", Place::longitudeDeg, number(Place.LONGITUDE))
            .build();

    private static final JsonRecord<DailyCycle> CYCLE = JsonRecord.of(DailyCycle.class)
            .field("depth", DailyCycle::depth, number(DailyCycle.DEPTH))
            .field("peak_hour", DailyCycle::peakHour, number(DailyCycle.PEAK_HOUR))
            .build();

    private static final JsonRecord<Source> SOURCE = JsonRecord.of(Source.class)
            .inline(Source::place, PLACE)
            .field("intensity_c2_km2_per_s", Source::intensity, number(Source.INTENSITY))
            .field("radius_km", Source::radiusKm, number(Source.RADIUS))
            .optional("daily_cycle", Source::cycle, CYCLE, DailyCycle.NONE)
            .build();

    private static final JsonRecord<FlashMap.Axis> AXIS = JsonRecord.of(FlashMap.Axis.class)
            .field("first_deg", FlashMap.Axis::firstDeg, NUMBER)
            .field("step_deg", FlashMap.Axis::stepDeg, NUMBER)
            .field("count", FlashMap.Axis::count, count(FlashMap.CELL_COUNT))
            .build();

    private static final JsonRecord<FlashMap> MAP = JsonRecord.of(Grid.class)
            .field("name", Grid::name, TEXT)
            .field("latitudes", Grid::latitudes, AXIS)
            .field("longitudes", Grid::longitudes, AXIS)
            .field("values", Grid::rows, NUMBERS.list())
            .build()
            .as(Grid::toMap, Grid::of);

    private static final JsonRecord<Sources> SOURCES = JsonRecord.of(Sources.class)
            .field("station", Sources::station, PLACE)
            .field("sources", Sources::regions, SOURCE.list())
            .optional("grid", Sources::map, MAP)
            .field("grid_intensity_c2_km2_per_s", Sources::mapIntensity, number(Source.INTENSITY))
            .build();

    static final JsonRecord<Storms> STORMS = JsonRecord.of(Storms.class)
            .field("rate_per_s", Storms::ratePerSecond, number(Lightning.RATE))
            .field("moment_a_m_s", Storms::moment, number(Lightning.MOMENT))
            .field("exclusion_km", Storms::exclusionKm, number(Lightning.EXCLUSION))
            .field("decay_ms", Storms::decayMs, number(Lightning.DECAY))
            .field("uniform", Storms::uniform, FLAG)
            .inline(Storms::sources, SOURCES)
            .build();

    private record Grid(String name, FlashMap.Axis latitudes, FlashMap.Axis longitudes, List<double[]> rows) {
        static Grid of(FlashMap map) {
            List<double[]> rows = IntStream.range(0, map.latitudes().count())
                    .mapToObj(row -> IntStream.range(0, map.longitudes().count())
                            .mapToDouble(column -> map.density(row, column))
                            .toArray())
                    .toList();
            return new Grid(map.name(), map.latitudes(), map.longitudes(), rows);
        }

        FlashMap toMap() {
            double[] values = rows.stream().flatMapToDouble(Arrays::stream).toArray();
            return new FlashMap(name, latitudes, longitudes, values);
        }
    }

    private StormsJson() {}

    static LongList<Source> sourceList() {
        return limited(SOURCE, source -> 1, Sources.REGION_COUNT);
    }

    static LongList<double[]> gridRows() {
        return limited(NUMBERS, row -> row.length, FlashMap.CELL_COUNT);
    }

    private static <T> LongList<T> limited(JsonCodec<T> codec, ToIntFunction<T> size, Limit limit) {
        long most = (long) limit.max();
        return new LongList<>(codec, most, size, most, "takes the " + limit.name() + " past its limit of " + most);
    }
}
