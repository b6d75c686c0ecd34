package org.schumannlab.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.globe.Dipole;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.day.MappedStroke;
import org.schumannlab.study.fit.StudyFit;
import org.schumannlab.study.recording.Recorded;

/**
 * All that the user has set. Undo is a stack of these, and saving writes one.
 *
 * @param profile of the uniform cavity, or of the day side
 * @param kind of the cavity in use
 * @param dayNight null unless the cavity has two sides
 * @param otherCavities those that are not in use, as the user left them; no result depends on them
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
        @Internal CavityKind kind,
        @Nullable DayNight dayNight,
        @Internal List<CavityState> otherCavities,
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
        otherCavities = otherCavities.stream()
                .sorted(Comparator.comparing(other -> other.kind().key()))
                .toList();
        if (kind.hasTwoSides() == (dayNight == null)) {
            throw new BadInputException("A study has a night side if, and only if, its cavity has two sides.");
        }
        if (Stream.concat(Stream.of(kind), otherCavities.stream().map(CavityState::kind))
                        .map(CavityKind::key)
                        .distinct()
                        .count()
                <= otherCavities.size()) {
            throw new BadInputException("A study has two cavities of the same kind.");
        }
        if (observation != null) {
            observation = observation.completedIn(setup);
            profile = kind.isUniform() ? observation.markIn(setup).on(profile) : profile;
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
        this(
                profile,
                pins,
                setup,
                display,
                comparison,
                observation,
                Map.of(),
                CavityKinds.UNIFORM,
                null,
                List.of(),
                null);
    }

    /** A study of one profile with the paper's settings. */
    public static Study of(NamedProfile profile) {
        return new Study(profile, List.of(), Setup.STANDARD, Display.STANDARD, Comparison.PAPER, null);
    }

    /** A new table for the uniform cavity drops its fit. */
    public Study withProfile(NamedProfile value) {
        return with(next -> {
            next.profile = value;
            if (kind.isUniform() && !value.profile().equals(profile.profile())) {
                next.dropFit();
            }
            next.changeEachChart(chart -> CurveChoices.afterProfile(chart, profile, value));
        });
    }

    /** A copy with another value of {@link #pins()}. */
    public Study withPins(List<Pin> value) {
        return with(next -> {
            next.pins = value;
            next.changeEachChart(chart -> CurveChoices.afterPins(chart, pins, value));
        });
    }

    /** A copy with another value of {@link #setup()}. */
    public Study withSetup(Setup value) {
        return with(next -> next.setup = value);
    }

    /** A copy with another value of {@link #display()}. */
    public Study withDisplay(Display value) {
        return with(next -> next.display = value);
    }

    @Internal
    public Study withDay(UnaryOperator<DayChoices> change) {
        return withDisplay(display.withDay(change.apply(display.day())));
    }

    @Internal
    public Study withMagnetic(UnaryOperator<MagneticChoices> change) {
        return withDisplay(display.withMagnetic(change.apply(display.magnetic())));
    }

    @Internal
    public Study withStroke(UnaryOperator<MappedStroke> change) {
        return withDisplay(display.withStroke(change.apply(display.stroke())));
    }

    /** A copy with another value of {@link #comparison()}. */
    public Study withComparison(Comparison value) {
        return with(next -> {
            next.comparison = value;
            next.changeEachChart(chart -> chart.withRunsMoved(comparison.runs(), value.runs()));
        });
    }

    /**
     * A copy with another observation, or with none. A new measurement takes over the study's fit, as out of date, so
     * that the next fit has the same start.
     */
    public Study withObservation(@Nullable Observation value) {
        Observation taken =
                value != null && value.fit() == null && observation != null ? value.withFit(observation.fit()) : value;
        return with(next -> next.observation = taken);
    }

    @Internal
    public Study withRecording(@Nullable Recorded value) {
        return with(next -> next.recording = value);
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
        return with(next -> next.charts = value);
    }

    @Internal
    public Study withChart(String figureKey, UnaryOperator<ChartSettings> change) {
        Map<String, ChartSettings> all = new TreeMap<>(charts);
        all.put(figureKey, change.apply(chart(figureKey)));
        return withCharts(all);
    }

    @Internal
    public Study withEachChart(UnaryOperator<ChartSettings> change) {
        return with(next -> next.changeEachChart(change));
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
        return StudyFit.exists(this) && observed().markIn(setup) == FitMark.CURRENT;
    }

    /** Whether the cavity has a day side and a night side. */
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
        return CavityKinds.turnedTo(this, CavityKinds.DAY_NIGHT, List.of(day, night));
    }

    /** Turns to the uniform cavity as it was left, or else to the day side, and keeps the day–night one. */
    public Study asUniform() {
        return CavityKinds.turnedTo(this, CavityKinds.UNIFORM, List.of());
    }

    /** Changes the night profile, the terminator, the time or the side of a day–night study. */
    public Study withDayNight(UnaryOperator<DayNight> change) {
        return with(next -> next.dayNight = change.apply(dayAndNight()));
    }

    /** The profile of one side. A uniform cavity has the same on both. */
    public NamedProfile profile(Side side) {
        return dayNight != null && side == Side.NIGHT ? dayNight.night() : profile;
    }

    /** A copy with another profile on one side. A uniform cavity takes it on both. */
    public Study withProfile(Side side, NamedProfile value) {
        return dayNight != null && side == Side.NIGHT ? withDayNight(old -> old.withNight(value)) : withProfile(value);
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
        return kind.isUniform()
                ? this
                : with(next -> {
                    next.turnTo(
                            new CavityState(CavityKinds.UNIFORM, CavityKinds.takenFrom(this, chosenProfile()), null));
                    next.dropFit();
                });
    }

    /** The uniform cavity of {@link #profile()}. */
    public Cavity cavity() {
        return new Cavity(profile.profile(), setup.radiusKm());
    }

    /** The lightning as it is set: a storm with a daily cycle has its mean intensity. */
    public Lightning lightning() {
        return setup.storms().lightning();
    }

    /** The setup with the storms as strong as they are at the study's time. A uniform study has no time. */
    @Internal
    public Setup setupAtTime() {
        return dayNight == null
                ? setup
                : setup.withStorms(setup.storms()
                        .withSources(lightning().at(dayNight.time()).sources()));
    }

    /** The components that the station sees. Day and night make its two coils differ even under uniform lightning. */
    public List<Component> components() {
        return kind.hasStation()
                ? List.of(Component.E, Component.B_NS, Component.B_EW)
                : lightning().components();
    }

    /** The magnetic component that stands for all where a figure has room for one: B, or B_NS at a station. */
    public Component magnetic() {
        return components().get(1);
    }

    /** The station, and the lightning that has a place. */
    public Sources sources() {
        return setup.storms().sources();
    }

    /** A copy with other sources. The first sources take the place of the uniform lightning. */
    public Study withSources(Sources sources) {
        return withStorms(setup.storms().withSources(sources));
    }

    /** The study after an edit of its profile's table, or of the chosen side's. */
    public Study edited(Profile table) {
        return withChosenProfile(chosenProfile().edited(table));
    }

    /** A copy with other frequencies. */
    public Study withBand(Band band) {
        return withSetup(setup.withBand(band));
    }

    /** A copy with other lightning. A method that cannot sum it gives way to the exact one. */
    public Study withStorms(Storms storms) {
        return withSetup(setup.withStorms(storms));
    }

    /** A copy with another method for its spectra. */
    public Study withIntegration(Integration integration) {
        return withSetup(setup.withIntegration(integration));
    }

    /** Pins a profile in a free slot, under a name that no other pin has. One that is pinned already stays. */
    public Study pin(NamedProfile pinned) {
        if (pins.stream().anyMatch(pin -> pin.profile().profile().equals(pinned.profile()))) {
            return this;
        }
        return withPins(Stream.concat(
                        pins.stream(),
                        Stream.of(NewPin.of(CavityKinds.takenFrom(this, pinned), pins, chart(ChartSettings.ALL))))
                .toList());
    }

    /** A copy without this pin. */
    public Study unpin(Pin removed) {
        return withPins(pins.stream().filter(pin -> !pin.equals(removed)).toList());
    }

    /** A copy with another magnetic field. A cavity that has none stays as it is. */
    @Internal
    public Study withDipole(Dipole value) {
        return with(next -> next.kind = kind.withDipole(value));
    }

    @Internal
    public Study withCavity(CavityState value) {
        return with(next -> next.turnTo(value));
    }

    private Study with(Consumer<StudyDraft> change) {
        StudyDraft next = new StudyDraft(this);
        change.accept(next);
        return next.study();
    }
}
