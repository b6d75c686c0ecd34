package org.schumannlab.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

/**
 * All that the user has set. Undo is a stack of these, and saving writes one.
 *
 * @param profile of the uniform cavity, or of the day side
 * @param dayNight null if the cavity is uniform
 * @param otherCavity what a change between the two kinds of cavity comes back to; null before the first change
 * @param charts the choices made on the charts, by the figure's key; only the figures with a choice
 */
public record Study(
        NamedProfile profile,
        List<Pin> pins,
        Setup setup,
        Display display,
        Comparison comparison,
        @Nullable Observation observation,
        @Internal Map<String, ChartSettings> charts,
        @Nullable DayNight dayNight,
        @Internal @Nullable OtherCavity otherCavity,
        @Internal @Nullable Recorded recording) {

    @Internal
    public Study {
        pins = List.copyOf(pins);
        Map<String, ChartSettings> chosen = new TreeMap<>(charts);
        chosen.values().removeIf(ChartSettings.NONE::equals);
        charts = Collections.unmodifiableMap(chosen);
        if (pins.stream().map(Pin::slot).distinct().count() < pins.size()) {
            throw new BadInputException("Two pinned profiles have the same slot.");
        }
        if (otherCavity != null && (otherCavity.dayNight() == null) == (dayNight == null)) {
            throw new BadInputException(
                    "Of a study's two cavities, one must be uniform and the other have day and night.");
        }
        if (observation != null) {
            observation = observation.completedIn(setup);
            profile = dayNight == null ? observation.markIn(setup).on(profile) : profile;
        }
    }

    /** A study of a uniform cavity, whose figures are as the program draws them. */
    public Study(
            NamedProfile profile,
            List<Pin> pins,
            Setup setup,
            Display display,
            Comparison comparison,
            @Nullable Observation observation) {
        this(profile, pins, setup, display, comparison, observation, Map.of(), null, null, null);
    }

    /** A study of one profile with the paper's settings. */
    public static Study of(NamedProfile profile) {
        return new Study(profile, List.of(), Setup.STANDARD, Display.STANDARD, Comparison.PAPER, null);
    }

    /** A name given to the profile's curves stays if the profile is edited or renamed, and goes if it is replaced. */
    public Study withProfile(NamedProfile value) {
        boolean sameTable = value.profile().equals(profile.profile());
        Study next = new Study(
                value,
                pins,
                setup,
                display,
                comparison,
                keptIf(sameTable || isDayNight()),
                charts,
                dayNight,
                otherCavity,
                recording);
        return sameTable || unmarked(value.name()).equals(unmarked(profile.name()))
                ? next
                : next.withEachChart(chart -> chart.withCurvesOf(CurveSettings.PROFILE, curve -> curve.withName("")));
    }

    /** The choices for a pin's curves go with the pin, so that the next pin in its slot does not inherit them. */
    public Study withPins(List<Pin> value) {
        Study next = new Study(
                profile, value, setup, display, comparison, observation, charts, dayNight, otherCavity, recording);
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
                profile, pins, value, display, comparison, observation, charts, dayNight, otherCavity, recording);
    }

    public Study withDisplay(Display value) {
        return new Study(
                profile, pins, setup, value, comparison, observation, charts, dayNight, otherCavity, recording);
    }

    @Internal
    public Study withDay(UnaryOperator<DayChoices> change) {
        return withDisplay(display.withDay(change.apply(display.day())));
    }

    @Internal
    public Study withStroke(UnaryOperator<MappedStroke> change) {
        return withDisplay(display.withStroke(change.apply(display.stroke())));
    }

    public Study withComparison(Comparison value) {
        return new Study(profile, pins, setup, display, value, observation, charts, dayNight, otherCavity, recording)
                .withEachChart(chart -> chart.withRunsMoved(comparison.runs(), value.runs()));
    }

    /** A new measurement takes over the study's fit, as out of date, so that the next fit has the same start. */
    public Study withObservation(@Nullable Observation value) {
        Observation next =
                value != null && value.fit() == null && observation != null ? value.withFit(observation.fit()) : value;
        return new Study(profile, pins, setup, display, comparison, next, charts, dayNight, otherCavity, recording);
    }

    @Internal
    public Study withRecording(@Nullable Recorded value) {
        return new Study(profile, pins, setup, display, comparison, observation, charts, dayNight, otherCavity, value);
    }

    /** The recording, for what cannot do without one. */
    @Internal
    public Recorded recorded() {
        if (recording == null) {
            throw new BadInputException("The study has no recording.");
        }
        return recording;
    }

    @Internal
    public Study withRecorded(UnaryOperator<Recorded> change) {
        return withRecording(change.apply(recorded()));
    }

    @Internal
    public ChartSettings chart(String figureKey) {
        return charts.getOrDefault(figureKey, ChartSettings.NONE);
    }

    @Internal
    public Study withCharts(Map<String, ChartSettings> value) {
        return new Study(
                profile, pins, setup, display, comparison, observation, value, dayNight, otherCavity, recording);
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

    /** Whether the profile is as a fit left it, and nothing that the fit rests on has changed since. */
    public boolean isFitted() {
        return hasFit() && observed().markIn(setup) == FitMark.CURRENT;
    }

    /** Whether there is a fit, even one that is out of date. It belongs to the uniform cavity, and waits while that is not in use. */
    @Internal
    public boolean hasFit() {
        return !isDayNight() && observation != null && observation.fit() != null;
    }

    /** Where the next fit starts, and its prior is centred: the start of the study's fit, or else the profile. */
    @Internal
    public NamedProfile fitStart() {
        Observation.Fit fit = hasFit() ? observed().fit() : null;
        return fit == null ? chosenProfile() : fit.start();
    }

    /** Forgets the fit and keeps its profile, which is thus the start of the next one. */
    @Internal
    public Study withResultAsStart() {
        return new Study(
                profile, pins, setup, display, comparison, keptIf(false), charts, dayNight, otherCavity, recording);
    }

    public boolean isDayNight() {
        return dayNight != null;
    }

    /** The day and night, for what cannot do without them. */
    public DayNight dayAndNight() {
        if (dayNight == null) {
            throw new BadInputException("The study's cavity is uniform: it has no day and night.");
        }
        return dayNight;
    }

    /** The point under the Sun in a day–night cavity. */
    public Place sun() {
        return dayAndNight().sun();
    }

    /**
     * Turns to the day–night cavity as it was left, and keeps the uniform one for {@link #asUniform}.
     *
     * @param day the day side, if the study has had no day–night cavity yet
     * @param night the night side in that case
     */
    public Study asDayNight(NamedProfile day, NamedProfile night) {
        return isDayNight()
                ? this
                : turnedTo(otherCavity == null ? new OtherCavity(day, DayNight.of(night)) : otherCavity);
    }

    /** Turns to the uniform cavity as it was left, or else to the day side, and keeps the day–night one. */
    public Study asUniform() {
        return isDayNight() ? turnedTo(otherCavity == null ? new OtherCavity(profile, null) : otherCavity) : this;
    }

    /** Changes the night profile, the terminator, the time or the side of a day–night study. */
    public Study withDayNight(UnaryOperator<DayNight> change) {
        return new Study(
                profile,
                pins,
                setup,
                display,
                comparison,
                observation,
                charts,
                change.apply(dayAndNight()),
                otherCavity,
                recording);
    }

    /** The profile of one side. A uniform cavity has the same on both. */
    public NamedProfile profile(Side side) {
        return dayNight != null && side == Side.NIGHT ? dayNight.night() : profile;
    }

    public Study withProfile(Side side, NamedProfile value) {
        return isDayNight() && side == Side.NIGHT ? withDayNight(old -> old.withNight(value)) : withProfile(value);
    }

    /** The side that is edited, and that a view which needs a uniform cavity takes. */
    @Internal
    public Side chosenSide() {
        return dayNight == null ? Side.DAY : dayNight.side();
    }

    /** The profile that is edited: the only one, or that of the chosen side. */
    @Internal
    public NamedProfile chosenProfile() {
        return profile(chosenSide());
    }

    @Internal
    public Study withChosenProfile(NamedProfile value) {
        return withProfile(chosenSide(), value);
    }

    /** What a method or view that needs a uniform cavity works on: the chosen side all round the globe, or this study if it is uniform. */
    public Study uniformSide() {
        return dayNight == null
                ? this
                : new Study(
                        profile(dayNight.side()),
                        pins,
                        setup,
                        display,
                        comparison,
                        keptIf(false),
                        charts,
                        null,
                        new OtherCavity(profile, dayNight),
                        recording);
    }

    /** The study without the cavity that is not in use. */
    Study withoutOtherCavity() {
        return otherCavity == null
                ? this
                : new Study(profile, pins, setup, display, comparison, observation, charts, dayNight, null, recording);
    }

    private Study turnedTo(OtherCavity next) {
        return new Study(
                next.profile(),
                pins,
                setup,
                display,
                comparison,
                observation,
                charts,
                next.dayNight(),
                new OtherCavity(profile, dayNight),
                recording);
    }

    /** The uniform cavity of {@link #profile()}. */
    public Cavity cavity() {
        return new Cavity(profile.profile(), setup.radiusKm());
    }

    /** The lightning as it is set: a storm with a daily cycle has its mean intensity. */
    public Lightning lightning() {
        return setup.storms().lightning();
    }

    /** Why the method cannot work with this lightning or in this cavity, as it reads after its name; empty if it can. */
    @Internal
    public Optional<String> objection(Method method) {
        return method.objection(lightning()).or(() -> StudyCavity.objection(this, method));
    }

    /** The method's name here. With day and night, as with sources, the exact method is a quadrature. */
    @Internal
    public String label(Method method) {
        return method == Method.EXACT && isDayNight() ? "Quadrature" : method.label(lightning());
    }

    /** The setup with the storms as strong as they are at the study's time. A uniform study has no time. */
    Setup setupAtTime() {
        return dayNight == null
                ? setup
                : setup.withStorms(setup.storms()
                        .withSources(lightning().at(dayNight.time()).sources()));
    }

    /** The components that the station sees. Day and night make its two coils differ even under uniform lightning. */
    public List<Component> components() {
        return isDayNight()
                ? List.of(Component.E, Component.B_NS, Component.B_EW)
                : lightning().components();
    }

    /** The magnetic component that stands for all where a figure has room for one: B, or B_NS at a station. */
    public Component magnetic() {
        return components().get(1);
    }

    /** The magnetic component in which the runs are compared: B, or the chosen coil at a station. */
    @Internal
    public Component comparedMagnetic() {
        return comparison.eastWest() && components().contains(Component.B_EW) ? Component.B_EW : magnetic();
    }

    public Sources sources() {
        return setup.storms().sources();
    }

    public Study withSources(Sources sources) {
        return withStorms(setup.storms().withSources(sources));
    }

    /** The study after an edit of its profile's table, or of the chosen side's. */
    public Study edited(Profile table) {
        return withChosenProfile(chosenProfile().edited(table));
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

    /** Pins a profile in a free slot, under a name that no other pin has. One that is pinned already stays. */
    public Study pin(NamedProfile pinned) {
        if (pins.stream().anyMatch(pin -> pin.profile().profile().equals(pinned.profile()))) {
            return this;
        }
        return withPins(Stream.concat(pins.stream(), Stream.of(NewPin.of(pinned, pins, chart(ChartSettings.ALL))))
                .toList());
    }

    public Study unpin(Pin removed) {
        return withPins(pins.stream().filter(pin -> !pin.equals(removed)).toList());
    }

    /** The name without the marks that an edit or a fit adds. */
    private static String unmarked(String name) {
        return FitMark.removedFrom(name).replace(" (edited)", "");
    }

    private @Nullable Observation keptIf(boolean fitHolds) {
        return observation == null || fitHolds ? observation : observation.withFit(null);
    }
}
