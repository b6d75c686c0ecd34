package org.schumannlab.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;

/** Chooses the slot and the name of a new pin. */
final class NewPin {
    private NewPin() {}

    /** Takes the first free slot, if possible one whose colour no curve was given, and a name that no other pin has. */
    static Pin of(NamedProfile profile, List<Pin> pins, ChartSettings chosen) {
        int slot = IntStream.range(0, Pin.SLOTS)
                .filter(free -> pins.stream().noneMatch(pin -> pin.slot() == free))
                .boxed()
                .min(Comparator.comparing((Integer free) -> isTaken(new Pin(profile, free).colour(), chosen))
                        .thenComparing(free -> free))
                .orElseThrow(() ->
                        new BadInputException("At most " + Pin.SLOTS + " profiles can be pinned. Remove one first."));
        String name = Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? profile.name() : profile.name() + " " + n)
                .filter(candidate ->
                        pins.stream().noneMatch(pin -> pin.profile().name().equals(candidate)))
                .findFirst()
                .orElseThrow();
        return new Pin(profile.withName(name), slot);
    }

    private static boolean isTaken(CurveSettings.Colour colour, ChartSettings chosen) {
        return chosen.curves().values().stream().anyMatch(curve -> curve.colour() == colour);
    }
}
