package org.schumannlab.study;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

/** All that the user has set. Undo is a stack of these, and saving writes one. */
public record Study(
        NamedProfile profile,
        List<Pin> pins,
        Setup setup,
        Display display,
        Comparison comparison,
        @Nullable Observation observation) {

    public Study {
        pins = List.copyOf(pins);
        if (pins.stream().map(Pin::slot).distinct().count() < pins.size()) {
            throw new BadInputException("Two pinned profiles have the same slot.");
        }
    }

    /** A study of one profile with the paper's settings. */
    public static Study of(NamedProfile profile) {
        return new Study(profile, List.of(), Setup.STANDARD, Display.STANDARD, Comparison.PAPER, null);
    }

    public Study withProfile(NamedProfile value) {
        return new Study(
                value, pins, setup, display, comparison, keptIf(value.profile().equals(profile.profile())));
    }

    public Study withPins(List<Pin> value) {
        return new Study(profile, value, setup, display, comparison, observation);
    }

    public Study withSetup(Setup value) {
        return new Study(
                profile,
                pins,
                value,
                display,
                comparison,
                keptIf(value.radiusKm() == setup.radiusKm() && value.storms().equals(setup.storms())));
    }

    public Study withDisplay(Display value) {
        return new Study(profile, pins, setup, value, comparison, observation);
    }

    public Study withComparison(Comparison value) {
        return new Study(profile, pins, setup, display, value, observation);
    }

    public Study withObservation(@Nullable Observation value) {
        return new Study(profile, pins, setup, display, comparison, value);
    }

    /** The observation, for what cannot do without one. */
    public Observation observed() {
        if (observation == null) {
            throw new BadInputException("The study has no measurement.");
        }
        return observation;
    }

    /** Whether the profile is as a fit left it. */
    public boolean isFitted() {
        return observation != null && observation.fit() != null;
    }

    public Cavity cavity() {
        return new Cavity(profile.profile(), setup.radiusKm());
    }

    public Lightning lightning() {
        return setup.storms().lightning();
    }

    /** The magnetic component that stands for all where a figure has room for one: B, or B_NS at a station. */
    public Component magnetic() {
        return lightning().components().get(1);
    }

    public Sources sources() {
        return setup.storms().sources();
    }

    public Study withSources(Sources sources) {
        return withStorms(setup.storms().withSources(sources));
    }

    /** The study after an edit of its profile's table. */
    public Study edited(Profile table) {
        return withProfile(profile.edited(table));
    }

    public Study withBand(Band band) {
        return withSetup(setup.withBand(band));
    }

    public Study withStorms(Storms storms) {
        return withSetup(setup.withStorms(storms));
    }

    public Study withIntegration(Integration integration) {
        return withSetup(setup.withIntegration(integration));
    }

    /** Pins a profile in the first free slot, under a name that no other pin has. One that is pinned already stays. */
    public Study pin(NamedProfile pinned) {
        if (pins.stream().anyMatch(pin -> pin.profile().profile().equals(pinned.profile()))) {
            return this;
        }
        int slot = IntStream.range(0, Pin.SLOTS)
                .filter(free -> pins.stream().noneMatch(pin -> pin.slot() == free))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("At most " + Pin.SLOTS + " profiles can be pinned. Remove one first."));
        String name = Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? pinned.name() : pinned.name() + " " + n)
                .filter(candidate ->
                        pins.stream().noneMatch(pin -> pin.profile().name().equals(candidate)))
                .findFirst()
                .orElseThrow();
        return withPins(Stream.concat(pins.stream(), Stream.of(new Pin(pinned.withName(name), slot)))
                .toList());
    }

    public Study unpin(Pin removed) {
        return withPins(pins.stream().filter(pin -> !pin.equals(removed)).toList());
    }

    private @Nullable Observation keptIf(boolean fitHolds) {
        return observation == null || fitHolds ? observation : observation.withFit(null);
    }
}
