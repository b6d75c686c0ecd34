package org.schumannlab.io.json;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.fit.Measurement;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Study;

/** Studies with large parts, whose numbers have all their digits. */
public final class LargeStudies {
    private LargeStudies() {}

    /** A study with the most pins, and the given sizes of its other parts. */
    public static Study of(long seed, int knots, int sources, int gridRows, int gridColumns, int measuredRows) {
        Random random = new Random(seed);
        FlashMap map = new FlashMap(
                "grid",
                new FlashMap.Axis(-90 + 90.0 / gridRows, 180.0 / gridRows, gridRows),
                new FlashMap.Axis(0, 360.0 / gridColumns, gridColumns),
                random.doubles((long) gridRows * gridColumns, 0, 1e-10).toArray());
        List<Source> regions = Stream.generate(() -> new Source(
                        new Place(random.nextDouble(-90, 90), random.nextDouble(-180, 180)),
                        random.nextDouble(1e-10),
                        random.nextDouble(1000)))
                .limit(sources)
                .toList();
        Measurement measurement = new Measurement(
                "день",
                Component.B,
                IntStream.range(0, measuredRows)
                        .mapToDouble(i -> 4 + 44.0 * i / (measuredRows + 1))
                        .toArray(),
                random.doubles(measuredRows).toArray(),
                random.doubles(measuredRows).toArray());
        return Study.of(profile(random, knots))
                .withPins(IntStream.range(0, Pin.SLOTS)
                        .mapToObj(slot -> new Pin(profile(random, knots), slot))
                        .toList())
                .withSources(Sources.NONE.withRegions(regions).withMap(map))
                .withObservation(Observation.of(measurement));
    }

    private static NamedProfile profile(Random random, int knots) {
        return new NamedProfile(
                "profile",
                "",
                Profile.sorted(IntStream.range(0, knots)
                        .mapToObj(i -> new Knot(110.0 * i / knots, -14 + 12 * (i + random.nextDouble()) / knots))
                        .toList()));
    }
}
