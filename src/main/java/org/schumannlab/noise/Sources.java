package org.schumannlab.noise;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Limit;

/**
 * The lightning that has a place, and the station that observes it.
 *
 * @param map a distribution over the globe, or null
 * @param mapIntensity the total of that distribution, in C²km²/s
 */
public record Sources(
        Place station, List<Source> regions, @Nullable FlashMap map, double mapIntensity) {
    /** The allowed range of the number of sources. */
    public static final Limit REGION_COUNT = new Limit("number of sources", 0, 1_100_000, "");

    /**
     * The default has no sources, and a station in central Europe. A map that is added to it gets a total intensity
     * near the observed one.
     */
    public static final Sources NONE = new Sources(new Place(47.6, 16.7), List.of(), null, 2e5);

    /**
     * Storms over Africa, America and Asia, each strongest at 16:00 local time. This is an example, not a measurement.
     */
    public static final List<Source> TROPICAL_EXAMPLE = List.of(
            new Source(new Place(10, 10), 1e5, 1000, new DailyCycle(0.8, 16)),
            new Source(new Place(0, -80), 8e4, 1000, new DailyCycle(0.8, 16)),
            new Source(new Place(0, 110), 7e4, 1000, new DailyCycle(0.8, 16)));

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Sources {
        REGION_COUNT.check(regions.size());
        regions = List.copyOf(regions);
        Source.INTENSITY.check(mapIntensity);
    }

    /** A copy with another value of {@link #station()}. */
    public Sources withStation(Place value) {
        return new Sources(value, regions, map, mapIntensity);
    }

    /** A copy with another value of {@link #regions()}. */
    public Sources withRegions(List<Source> value) {
        return new Sources(station, value, map, mapIntensity);
    }

    /** A copy with another value of {@link #map()}. */
    public Sources withMap(@Nullable FlashMap value) {
        return new Sources(station, regions, value, mapIntensity);
    }

    /** A copy with another total of the map, in C²km²/s. */
    public Sources withMapIntensity(double value) {
        return new Sources(station, regions, map, value);
    }

    /** These sources with one region replaced. */
    public Sources withRegion(int index, Source region) {
        List<Source> changed = new ArrayList<>(regions);
        changed.set(index, region);
        return withRegions(changed);
    }

    /** Whether the intensity of any region changes through the day. */
    public boolean hasDailyCycle() {
        return regions.stream().anyMatch(region -> region.cycle().depth() > 0);
    }

    /** Steady sources with the intensities that these have at the time. */
    public Sources at(Instant time) {
        return hasDailyCycle()
                ? withRegions(regions.stream().map(region -> region.at(time)).toList())
                : this;
    }

    /** Whether the regions are those of {@link #TROPICAL_EXAMPLE}, whatever their daily cycles. */
    @Internal
    public boolean isTropicalExample() {
        return regions.size() == TROPICAL_EXAMPLE.size()
                && IntStream.range(0, regions.size())
                        .allMatch(i -> regions.get(i)
                                .equals(TROPICAL_EXAMPLE
                                        .get(i)
                                        .withCycle(regions.get(i).cycle())));
    }

    /** Whether there is neither a region nor a map. */
    public boolean isEmpty() {
        return regions.isEmpty() && map == null;
    }
}
