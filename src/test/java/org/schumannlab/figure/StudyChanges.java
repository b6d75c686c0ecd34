package org.schumannlab.figure;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.schumannlab.cavity.Model;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.fit.Interval;
import org.schumannlab.globe.Dipole;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Band;
import org.schumannlab.study.Display;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Side;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.fit.StudyFit;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordedExample;
import org.schumannlab.study.recording.RecordingView;
import org.schumannlab.study.recording.SyntheticModel;

/** One change for each part of a study, by the path of record components that leads to the part. */
final class StudyChanges {
    private static final Sources ONE_STORM = Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE.subList(0, 1));

    /** By the path of record components that leads to the part. */
    static final Map<String, UnaryOperator<Study>> GENERAL = Map.ofEntries(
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
            entry("setup.integration", s -> s.withIntegration(Example.RANDOM.withSeed(7))),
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
            entry("display.magnetic.circularity", s -> s.withMagnetic(m -> m.withCircularity(true))),
            entry("display.magnetic.heightsHz", s -> s.withMagnetic(m -> m.withHeightsHz(20))),
            entry("comparison.runs", s -> s.withComparison(s.comparison().withNewStrokes())),
            entry(
                    "comparison.reference",
                    s -> s.withComparison(s.comparison().withReference(Example.RANDOM.withSeed(9)))),
            entry(
                    "comparison.allFrequencies",
                    s -> s.withComparison(s.comparison().withAllFrequencies(true))),
            entry("comparison.eastWest", s -> s.withComparison(s.comparison().withEastWest(true))),
            entry("observation.measurement", s -> s.withObservation(Observation.of(Example.everyNthRow(7)))),
            entry(
                    "observation.selection",
                    observation(o -> o.withSelection(o.selection().withBand(new Interval(6, 30))))),
            entry(
                    "observation.settings",
                    observation(o -> o.withSettings(o.settings().withBackground(false)))),
            entry(
                    "observation.channels",
                    observation(
                            o -> o.withChannel(o.channels().get(0).name(), channel -> channel.withCalibrated(false)))),
            entry("observation.matchLevel", observation(o -> o.withMatchLevel(false))),
            entry("observation.overSpectra", observation(o -> o.withOverSpectra(!o.overSpectra()))),
            entry("observation.fit.start", s -> Example.fitted(StudyFit.withResultAsStart(s))),
            entry("observation.fit.state", s -> Example.fitted(s.withProfile(Samples.load("earth-day")))));

    /** The changes that are tried on a day–night study. */
    static final Map<String, UnaryOperator<Study>> OF_TWO_SIDES = Map.of(
            "profile",
            s -> s.withProfile(Samples.load("earth-median")),
            "setup.radiusKm",
            s -> s.withSetup(s.setup().withRadiusKm(6000)),
            "dayNight.night",
            s -> s.withProfile(Side.NIGHT, Samples.load("earth-median")),
            "dayNight.terminator",
            s -> s.withDayNight(d -> d.withTerminator(new Terminator(90, 0))),
            "dayNight.time",
            s -> s.withDayNight(d -> d.withTime(d.time().plusSeconds(30_000))),
            "dayNight.placedSun",
            s -> s.withDayNight(d -> d.withPlacedSun(new Place(10, 100))),
            "dayNight.side",
            s -> s.withDayNight(d -> d.withSide(Side.NIGHT)),
            "dayNight.runsOnSide",
            s -> s.withDayNight(d -> d.withRunsOnSide(true)),
            "kind",
            Study::asUniform,
            "otherCavities",
            s -> s.asUniform().withProfile(Samples.load("knee")).asDayNight(s.profile(), s.profile()));

    static final Map<String, UnaryOperator<Study>> OF_A_RECORDING = Map.ofEntries(
            entry(
                    "recording.name",
                    recording(r -> new Recorded(
                            "Renamed",
                            r.origin(),
                            r.request(),
                            r.welch(),
                            r.spectra(),
                            r.tracking(),
                            r.view(),
                            null,
                            r.fits(),
                            r.place()))),
            entry(
                    "recording.origin",
                    recording(r -> new Recorded(
                            r.name(),
                            Recorded.Origin.TABLE,
                            r.request(),
                            r.welch(),
                            r.spectra(),
                            r.tracking(),
                            r.view(),
                            null,
                            r.fits(),
                            r.place()))),
            entry(
                    "recording.welch",
                    recording(r -> new Recorded(
                            r.name(),
                            r.origin(),
                            r.request(),
                            r.welch().withIntervalMinutes(60),
                            r.spectra(),
                            r.tracking(),
                            r.view(),
                            null,
                            r.fits(),
                            r.place()))),
            entry("recording.place", recording(r -> r.withPlace(new Place(-20, 120)))),
            entry("recording.request", recording(r -> r.withPaths(path -> path.resolveSibling("gone.bin")))),
            entry("recording.synthetic", recording(r -> r.withSynthetic(SyntheticModel.of(Example.DAY_NIGHT.study())))),
            entry(
                    "recording.spectra",
                    recording(r -> r.withSpectra(
                            RecordedExample.polarised(RecordedExample.twoDays().spectra())))),
            entry("recording.tracking", recording(r -> r.withTracking(t -> t.withModes(2)))),
            entry(
                    "recording.fits",
                    recording(r -> r.withFits(r.fits().withFits(r.fits().fits().subList(0, 1))))),
            entry("recording.view.channel", recording(r -> r.withView(v -> v.withChannel("EW")))),
            entry("recording.view.mode", recording(r -> r.withView(v -> v.withMode(2)))),
            entry(
                    "recording.view.folded",
                    recording(r -> r.withSpectra(RecordedExample.polarised(
                                    RecordedExample.twoDays().spectra()))
                            .withView(v -> v.withFolded(true)))),
            entry("recording.view.reversed", recording(r -> r.withView(v -> v.withReversed(true)))),
            entry("recording.view.model", recording(r -> r.withView(v -> v.withModel(false)))),
            entry(
                    "recording.view.selected",
                    recording(r -> r.withView(v -> v.withSelected(new RecordingView.Span(
                            RecordedExample.START, r.spectra().last()))))));

    private StudyChanges() {}

    /** The changes that can be made to this example. */
    static Map<String, UnaryOperator<Study>> of(Example example) {
        Map<String, UnaryOperator<Study>> changes = new TreeMap<>(GENERAL);
        if (example == Example.DAY_NIGHT || example == Example.RECORDED) {
            changes.keySet().removeIf(part -> part.startsWith("observation.fit"));
            changes.putAll(example == Example.RECORDED ? OF_A_RECORDING : OF_TWO_SIDES);
        }
        if (example == Example.MAGNETISED) {
            // Each change is slow here, so these are only the parts that its own inputs take in another way.
            changes.putAll(OF_TWO_SIDES);
            changes.keySet()
                    .retainAll(Set.of(
                            "profile",
                            "setup.radiusKm",
                            "dayNight.night",
                            "dayNight.terminator",
                            "dayNight.time",
                            "display.stroke.place",
                            "display.stroke.frequencyHz",
                            "display.magnetic.heightsHz"));
            changes.put("kind", study -> study.withDipole(new Dipole(20_000, 5000, 0)));
        }
        return changes;
    }

    private static UnaryOperator<Study> recording(UnaryOperator<Recorded> change) {
        return study -> study.withRecorded(change);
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
