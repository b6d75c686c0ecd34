package org.schumannlab.figure;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Model;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.DayChoices;
import org.schumannlab.study.Display;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Recorded;
import org.schumannlab.study.RecordedExample;
import org.schumannlab.study.RecordingView;
import org.schumannlab.study.Side;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;

/** Changes each part of a study in turn, to show that no key leaves out a part that its figures depend on. */
class InputsTest {
    private static final Integration RANDOM =
            Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(100);

    private static final Sources ONE_STORM = Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE.subList(0, 1));

    private static final Study UNFITTED = Study.of(Samples.load("earth-mean"))
            .withBand(new Band(6, 21, 3))
            .withComparison(new Comparison(List.of(RANDOM), null))
            .withObservation(Observation.of(everyNthRow(8)));

    /** By the path of record components that leads to the part. */
    private static final Map<String, UnaryOperator<Study>> CHANGES = Map.ofEntries(
            entry("profile", s -> s.withProfile(Samples.load("earth-day"))),
            entry("profile.name", s -> s.withProfile(s.profile().withName("Renamed"))),
            entry("pins", s -> s.pin(Samples.load("earth-night"))),
            entry("setup.band.startHz", s -> s.withBand(new Band(9, 21, 3))),
            entry("setup.band.stopHz", s -> s.withBand(new Band(6, 18, 3))),
            entry("setup.band.stepHz", s -> s.withBand(new Band(6, 21, 5))),
            entry("setup.radiusKm", s -> s.withSetup(s.setup().withRadiusKm(6000))),
            entry("setup.storms.ratePerSecond", storms(s -> s.withRatePerSecond(50))),
            entry("setup.storms.moment", storms(s -> s.withMoment(3e4))),
            entry("setup.storms.exclusionKm", storms(s -> s.withExclusionKm(500))),
            entry("setup.storms.decayMs", storms(s -> s.withDecayMs(5))),
            entry("setup.storms.uniform", storms(s -> s.withSources(ONE_STORM).withUniform(true))),
            entry("setup.storms.sources", s -> s.withSources(ONE_STORM)),
            entry("setup.integration", s -> s.withIntegration(RANDOM.withSeed(7))),
            entry("display.units", display(d -> d.withUnits(Units.SI))),
            entry("display.logScale", display(d -> d.withLogScale(true))),
            entry("display.sensitivityMode", display(d -> d.withSensitivityMode(2))),
            entry("display.distanceKm", display(d -> d.withDistanceKm(5000))),
            entry("display.models", display(d -> d.withModels(List.of(Model.NIGHT)))),
            entry("display.day.stepMinutes", day(d -> d.withStepMinutes(1000))),
            entry("display.day.modes", day(d -> d.withModes(4))),
            entry("display.day.shownMode", day(d -> d.withShownMode(2))),
            entry("display.day.beside", day(d -> d.withBeside(DayChoices.Beside.MEAN))),
            entry("display.stroke.place", display(d -> d.withStroke(d.stroke().withPlace(new Place(20, 30))))),
            entry(
                    "display.stroke.frequencyHz",
                    display(d -> d.withStroke(d.stroke().withFrequencyHz(14)))),
            entry("comparison.runs", s -> s.withComparison(s.comparison().withNewStrokes())),
            entry("comparison.reference", s -> s.withComparison(s.comparison().withReference(RANDOM.withSeed(9)))),
            entry(
                    "comparison.allFrequencies",
                    s -> s.withComparison(s.comparison().withAllFrequencies(true))),
            entry("comparison.eastWest", s -> s.withComparison(s.comparison().withEastWest(true))),
            entry("observation.measurement", s -> s.withObservation(Observation.of(everyNthRow(7)))),
            entry(
                    "observation.selection",
                    observation(o -> o.withSelection(o.selection().withBand(new Interval(6, 30))))),
            entry(
                    "observation.settings",
                    observation(o -> o.withSettings(o.settings().withBackground(false)))),
            entry("observation.matchLevel", observation(o -> o.withMatchLevel(false))),
            entry("observation.fit.start", s -> fitted(s.withResultAsStart())),
            entry("observation.fit.state", s -> fitted(s.withProfile(Samples.load("earth-day")))));

    private static final Study RECORDED = UNFITTED.withRecording(RecordedExample.of(
                    RecordedExample.START, Duration.ofDays(1), 2, 0.2)
            .withView(view -> view.withSelected(new RecordingView.Span(RecordedExample.START, RecordedExample.START))));

    /** The changes that are tried on a study with a recording. The other parts of a recording only tell where it is from. */
    private static final Map<String, UnaryOperator<Recorded>> RECORDING_CHANGES = Map.of(
            "recording.spectra",
                    r -> r.withSpectra(RecordedExample.of(RecordedExample.START, Duration.ofHours(1), 2, 0.2)
                            .spectra()),
            "recording.tracking", r -> r.withTracking(t -> t.withModes(2)),
            "recording.view.channel", r -> r.withView(v -> v.withChannel("EW")),
            "recording.view.mode", r -> r.withView(v -> v.withMode(2)),
            "recording.view.folded", r -> r.withView(v -> v.withFolded(true)),
            "recording.view.model", r -> r.withView(v -> v.withModel(false)),
            "recording.view.selected",
                    r -> r.withView(v -> v.withSelected(new RecordingView.Span(
                            RecordedExample.START, r.spectra().last()))));

    private static final Study DAY_NIGHT = UNFITTED.withSources(
                    Sources.NONE.withRegions(List.of(new Source(new Place(0, -80), 1e5, 0, new DailyCycle(0.5, 16)))))
            .withBand(new Band(8, 14, 6))
            .withDisplay(Display.STANDARD.withDay(DayChoices.STANDARD.withStepMinutes(800)))
            .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"));

    /** The changes that are tried on a day–night study. */
    private static final Map<String, UnaryOperator<Study>> DAY_NIGHT_CHANGES = Map.of(
            "profile", s -> s.withProfile(Samples.load("earth-median")),
            "setup.radiusKm", s -> s.withSetup(s.setup().withRadiusKm(6000)),
            "dayNight.night", s -> s.withProfile(Side.NIGHT, Samples.load("earth-median")),
            "dayNight.terminator", s -> s.withDayNight(d -> d.withTerminator(new Terminator(90, 0))),
            "dayNight.time", s -> s.withDayNight(d -> d.withTime(d.time().plusSeconds(30_000))),
            "dayNight.placedSun", s -> s.withDayNight(d -> d.withPlacedSun(new Place(10, 100))),
            "dayNight.side", s -> s.withDayNight(d -> d.withSide(Side.NIGHT)),
            "dayNight.runsOnSide", s -> s.withDayNight(d -> d.withRunsOnSide(true)),
            "otherCavity", s -> s.asUniform().withProfile(Samples.load("knee")).asDayNight(s.profile(), s.profile()));

    @Test
    void noChangeLeavesAStaleFigureWithDayAndNight() throws IllegalAccessException {
        assertNothingIsStale(DAY_NIGHT, List.of(FigureId.values()), DAY_NIGHT_CHANGES);
    }

    @Test
    void noChangeLeavesAStaleDayOrMapOfAStroke() throws IllegalAccessException {
        Map<String, UnaryOperator<Study>> changes = new HashMap<>(CHANGES);
        changes.keySet().removeIf(part -> !part.startsWith("display.") && !part.equals("setup.storms.decayMs"));
        assertNothingIsStale(
                DAY_NIGHT, List.of(FigureId.DAY_E, FigureId.DAY_LEVEL_H, FigureId.STROKE_TO_NOON), changes);
    }

    @Test
    void noChangeLeavesAStaleFigureOfARecording() throws IllegalAccessException {
        Map<String, UnaryOperator<Study>> changes = new HashMap<>(CHANGES);
        changes.keySet().removeIf(part -> part.startsWith("observation.") || part.startsWith("comparison."));
        RECORDING_CHANGES.forEach((part, change) -> changes.put(part, s -> s.withRecorded(change)));
        assertNothingIsStale(
                RECORDED,
                List.of(FigureId.RECORDING_SPECTROGRAM, FigureId.RECORDING_LEVEL, FigureId.RECORDING_SPECTRUM),
                changes);
    }

    @Test
    void everyPartOfAStudyIsChanged() {
        // No result uses the choices on the charts; AdjustmentsTest covers them.
        assertThat(parts(Study.class, "")
                        .filter(path -> !path.equals("charts") && !path.startsWith("otherCavity."))
                        .filter(path -> !DAY_NIGHT_CHANGES.containsKey(path))
                        // Every fit sets these, together with its state.
                        .filter(path -> !path.matches("observation\\.fit\\.(joint|basis\\..*)"))
                        .filter(path -> !path.startsWith("recording.") && !path.equals("observation.channels")))
                .as("a new part of the study needs an entry in CHANGES")
                .isSubsetOf(CHANGES.keySet());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noChangeLeavesAStaleFigure(boolean withFit) throws IllegalAccessException {
        Study before = withFit ? fitted(UNFITTED) : UNFITTED;
        // With a fit, only the figures that can show one are tried again.
        List<FigureId> ids = Arrays.stream(FigureId.values())
                .filter(id -> !withFit
                        || Set.of(Inputs.SPECTRA, Inputs.SOUNDING, Inputs.MATCH).contains(id.inputs()))
                .toList();
        assertNothingIsStale(before, ids, CHANGES);
    }

    private static void assertNothingIsStale(
            Study before, List<FigureId> ids, Map<String, UnaryOperator<Study>> changes) throws IllegalAccessException {
        Analyses cached = new Analyses();
        Map<FigureId, List<Object>> shown = figures(ids, before, cached);
        for (String part : new TreeSet<>(changes.keySet())) {
            Study after = changes.get(part).apply(before);
            assertThat(after).as(part).isNotEqualTo(before);
            Map<FigureId, List<Object>> fresh = figures(ids, after, new Analyses());
            Map<FigureId, List<Object>> fromCache = figures(ids, after, cached);
            fresh.forEach((id, figure) -> {
                assertThat(figure.equals(fromCache.get(id)))
                        .as("%s from the cache after a change of %s", id, part)
                        .isTrue();
                if (id.inputs().key(after).equals(id.inputs().key(before))) {
                    assertThat(figure.equals(shown.get(id)))
                            .as("%s depends on %s, which its key lacks", id, part)
                            .isTrue();
                }
            });
        }
    }

    @Test
    void theRunsAndTheFitDependOnNoDisplaySetting() {
        Set<String> display = Set.copyOf(parts(Display.class, "display.").toList());
        for (Inputs inputs : List.of(Inputs.SPECTRA, Inputs.RUNS, Inputs.MATCH, Inputs.FIT)) {
            for (String part : display) {
                assertThat(inputs.computationKey(CHANGES.get(part).apply(UNFITTED)))
                        .as("%s after a change of %s", inputs, part)
                        .isEqualTo(inputs.computationKey(UNFITTED));
            }
        }
    }

    /** The paths to the components of a record, and to those of the study's own records within it. */
    private static Stream<String> parts(Class<?> type, String prefix) {
        return Arrays.stream(type.getRecordComponents())
                .flatMap(part -> isOwnRecord(part)
                        ? parts(part.getType(), prefix + part.getName() + ".")
                        : Stream.of(prefix + part.getName()));
    }

    private static boolean isOwnRecord(RecordComponent part) {
        return part.getType().isRecord() && part.getType().getPackage().equals(Study.class.getPackage());
    }

    private static Map<FigureId, List<Object>> figures(List<FigureId> ids, Study study, Analyses analyses)
            throws IllegalAccessException {
        Map<FigureId, List<Object>> figures = new EnumMap<>(FigureId.class);
        for (FigureId id : ids) {
            if (id.appliesTo(study)) {
                List<Object> values = new ArrayList<>();
                flatten(id.compute(study, analyses, Progress.NONE), values);
                figures.put(id, values);
            }
        }
        return figures;
    }

    /** Lists every number and word in a figure, since curves and colour maps have no {@code equals}. */
    private static void flatten(Object value, List<Object> values) throws IllegalAccessException {
        if (value instanceof double[] numbers) {
            values.add(Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Object[] items) {
            flatten(Arrays.asList(items), values);
        } else if (value instanceof List<?> items) {
            for (Object item : items) {
                flatten(item, values);
            }
        } else if (value != null
                && !(value instanceof Enum)
                && value.getClass().getName().startsWith("org.schumannlab")) {
            for (Field field : value.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    flatten(field.get(value), values);
                }
            }
        } else {
            values.add(value);
        }
    }

    private static Study fitted(Study study) {
        return Match.fit(study, new Analyses(), Progress.NONE, better -> {});
    }

    private static Measurement everyNthRow(int n) {
        Measurement all = Samples.syntheticSpectrum();
        UnaryOperator<double[]> thinned = values -> IntStream.range(0, values.length / n)
                .mapToDouble(i -> values[n * i])
                .toArray();
        return new Measurement(
                all.name(),
                all.component(),
                thinned.apply(all.frequenciesHz()),
                thinned.apply(all.powers()),
                thinned.apply(all.errors()));
    }

    private static UnaryOperator<Study> storms(UnaryOperator<Storms> change) {
        return study -> study.withStorms(change.apply(study.setup().storms()));
    }

    private static UnaryOperator<Study> display(UnaryOperator<Display> change) {
        return study -> study.withDisplay(change.apply(study.display()));
    }

    private static UnaryOperator<Study> day(UnaryOperator<DayChoices> change) {
        return display(old -> old.withDay(change.apply(old.day())));
    }

    private static UnaryOperator<Study> observation(UnaryOperator<Observation> change) {
        return study -> study.withObservation(change.apply(study.observed()));
    }
}
