package org.schumannlab.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

/**
 * All that the user has set. Undo is a stack of these, and saving writes one.
 *
 * @param charts the choices made on the charts, by the figure's key; only the figures with a choice
 */
public record Study(
        NamedProfile profile,
        List<Pin> pins,
        Setup setup,
        Display display,
        Comparison comparison,
        @Nullable Observation observation,
        @Internal Map<String, ChartSettings> charts) {

    @Internal
    public Study {
        pins = List.copyOf(pins);
        Map<String, ChartSettings> chosen = new TreeMap<>(charts);
        chosen.values().removeIf(ChartSettings.NONE::equals);
        charts = Collections.unmodifiableMap(chosen);
        if (pins.stream().map(Pin::slot).distinct().count() < pins.size()) {
            throw new BadInputException("Two pinned profiles have the same slot.");
        }
    }

    /** A study whose figures are as the program draws them. */
    public Study(
            NamedProfile profile,
            List<Pin> pins,
            Setup setup,
            Display display,
            Comparison comparison,
            @Nullable Observation observation) {
        this(profile, pins, setup, display, comparison, observation, Map.of());
    }

    /** A study of one profile with the paper's settings. */
    public static Study of(NamedProfile profile) {
        return new Study(profile, List.of(), Setup.STANDARD, Display.STANDARD, Comparison.PAPER, null);
    }

    /** A name given to the profile's curves stays if the profile is edited or renamed, and goes if it is replaced. */
    public Study withProfile(NamedProfile value) {
        boolean sameTable = value.profile().equals(profile.profile());
        Study next = new Study(value, pins, setup, display, comparison, keptIf(sameTable), charts);
        return sameTable || unmarked(value.name()).equals(unmarked(profile.name()))
                ? next
                : next.withEachChart(chart -> chart.withCurvesOf(CurveSettings.PROFILE, curve -> curve.withName("")));
    }

    /** The choices for a pin's curves go with the pin, so that the next pin in its slot does not inherit them. */
    public Study withPins(List<Pin> value) {
        Study next = new Study(profile, value, setup, display, comparison, observation, charts);
        for (Pin old : pins) {
            if (value.stream()
                    .noneMatch(pin -> pin.slot() == old.slot()
                            && pin.profile().profile().equals(old.profile().profile()))) {
                next = next.withEachChart(
                        chart -> chart.withCurvesOf(CurveSettings.keyOf(old), curve -> CurveSettings.NONE));
            }
        }
        return next;
    }

    public Study withSetup(Setup value) {
        return new Study(
                profile,
                pins,
                value,
                display,
                comparison,
                keptIf(value.radiusKm() == setup.radiusKm() && value.storms().equals(setup.storms())),
                charts);
    }

    public Study withDisplay(Display value) {
        return new Study(profile, pins, setup, value, comparison, observation, charts);
    }

    public Study withComparison(Comparison value) {
        return new Study(profile, pins, setup, display, value, observation, charts)
                .withEachChart(chart -> chart.withRunsMoved(comparison.runs(), value.runs()));
    }

    public Study withObservation(@Nullable Observation value) {
        return new Study(profile, pins, setup, display, comparison, value, charts);
    }

    @Internal
    public ChartSettings chart(String figureKey) {
        return charts.getOrDefault(figureKey, ChartSettings.NONE);
    }

    @Internal
    public Study withCharts(Map<String, ChartSettings> value) {
        return new Study(profile, pins, setup, display, comparison, observation, value);
    }

    @Internal
    public Study withChart(String figureKey, UnaryOperator<ChartSettings> change) {
        Map<String, ChartSettings> all = new TreeMap<>(charts);
        all.put(figureKey, change.apply(chart(figureKey)));
        return withCharts(all);
    }

    @Internal
    public Study withEachChart(UnaryOperator<ChartSettings> change) {
        Map<String, ChartSettings> all = new TreeMap<>(charts);
        all.replaceAll((key, chart) -> change.apply(chart));
        return withCharts(all);
    }

    /** The study without the choices made on its charts. */
    @Internal
    public Study withoutCharts() {
        return charts.isEmpty() ? this : withCharts(Map.of());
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

    /**
     * Pins a profile in the first free slot, if possible one whose colour no curve was given, under a name that no other pin
     * has. One that is pinned already stays.
     */
    public Study pin(NamedProfile pinned) {
        if (pins.stream().anyMatch(pin -> pin.profile().profile().equals(pinned.profile()))) {
            return this;
        }
        int slot = IntStream.range(0, Pin.SLOTS)
                .filter(free -> pins.stream().noneMatch(pin -> pin.slot() == free))
                .boxed()
                .min(Comparator.comparing((Integer free) -> isChosen(new Pin(pinned, free).colour()))
                        .thenComparing(free -> free))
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

    private boolean isChosen(CurveSettings.Colour colour) {
        return chart(ChartSettings.ALL).curves().values().stream().anyMatch(curve -> curve.colour() == colour);
    }

    /** The name without the marks that an edit or a fit adds. */
    private static String unmarked(String name) {
        return name.replaceAll(" \\((edited|fitted)\\)", "");
    }

    private @Nullable Observation keptIf(boolean fitHolds) {
        return observation == null || fitHolds ? observation : observation.withFit(null);
    }
}
