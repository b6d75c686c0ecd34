package org.schumannlab.study;

import java.nio.DoubleBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.Throttle;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.daynight.DayNightCavity;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.track.Tracker;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.TraceReader;

/** Computes modes, spectra and resonances, and remembers the latest so that every view shares them. Thread-safe. */
public final class Analyses {
    /** How often a long run hands over what it has so far. */
    private static final long PARTIAL_MILLIS = 120;

    private static final int CHUNKS = 30;

    /** A day–night cavity keeps its tables, so it counts as this many frequencies, and few are remembered. */
    private static final int DAY_NIGHT_SIZE = 150_000;

    /** One recording is remembered, and the traces of three channels. */
    private static final int RECORDING_SIZE = 300_000;

    private record Key(StudyCavity cavity, Setup setup) {}

    private record LinesKey(StudyCavity.Sides sides, int mode) {}

    private record ModesKey(StudyCavity.Uniform cavity, DoubleBuffer frequenciesHz) {}

    private final ResultCache<ModesKey, List<Mode>> modes = new ResultCache<>(List::size);
    private final ResultCache<StudyCavity.Sides, DayNightCavity> dayNightCavities =
            new ResultCache<>(cavity -> DAY_NIGHT_SIZE);
    private final ResultCache<LinesKey, List<Resonance>> splitLines = new ResultCache<>(List::size);
    private final ResultCache<Key, Run> runs =
            new ResultCache<>(run -> run.spectrum().size());
    private final ResultCache<Key, Spectrum> expectations = new ResultCache<>(Spectrum::size);
    private final ResultCache<Key, List<ResonanceRow>> resonances = new ResultCache<>(List::size);

    private final ResultCache<Object, ModelComparison> models = new ResultCache<>(
            found -> (1 + found.models().size()) * found.fullWave().modes().size());
    private final ResultCache<Object, Convergence> convergences = new ResultCache<>(found -> Convergence.FREQUENCIES);

    private final ResultCache<List<?>, Sample> samples =
            new ResultCache<>(sample -> sample.measurement().size());
    private final ResultCache<Object, Match> matches = new ResultCache<>(
            match -> match.channels().size() * match.sample().measurement().size());
    private final ResultCache<Observation.Fit, JointResult> fitResults = new ResultCache<>(
            fit -> fit.channels().size() * fit.channels().get(0).model().size());

    private final ResultCache<Object, StationDay> days = new ResultCache<>(StationDay::size);
    private final ResultCache<Object, StrokeMap> strokeMaps = new ResultCache<>(StrokeMap::size);

    private final ResultCache<List<?>, Tracker.Result> tracks =
            new ResultCache<>(found -> 10 * found.tracks().points().size());
    private final ResultCache<List<?>, Tracks> modelTracks =
            new ResultCache<>(found -> 2 * found.points().size());

    private final ResultCache<SyntheticModel, Recording> syntheticDays = new ResultCache<>(day -> RECORDING_SIZE);
    private final ResultCache<Object, Recording> recordings = new ResultCache<>(recording -> RECORDING_SIZE);
    private final ResultCache<List<?>, TraceReader> traces = new ResultCache<>(reader -> RECORDING_SIZE / 3);

    /** The modes over the band. */
    public List<Mode> modes(Profile profile, Setup setup, Progress progress) {
        return modes(uniform(profile, setup), setup.band().frequenciesHz(), progress);
    }

    List<Mode> modes(StudyCavity.Uniform cavity, double[] frequenciesHz, Progress progress) {
        return modes.get(
                new ModesKey(cavity, DoubleBuffer.wrap(frequenciesHz)),
                () -> new Cavity(cavity.profile(), cavity.radiusKm()).modes(frequenciesHz, progress));
    }

    /** The cavity of a day–night study. It is the same object at every time, so its own tables are computed once. */
    @Internal
    public DayNightCavity dayNightCavity(Study study) {
        return dayNightCavity(StudyCavity.Sides.of(study));
    }

    DayNightCavity dayNightCavity(StudyCavity.Sides sides) {
        return dayNightCavities.get(sides, sides::cavity);
    }

    /** The lines of one resonance in the study's cavity, by their order. A uniform cavity has one. */
    @Internal
    public List<Resonance> lines(Study study, int mode) {
        return StudyCavity.of(study).lines(mode, this);
    }

    List<Resonance> splitLines(StudyCavity.Sides sides, int mode) {
        return splitLines.get(new LinesKey(sides, mode), () -> sides.lines(mode));
    }

    /** The spectrum in the study's own cavity, at its time and by its method. */
    public Run run(Study study, Progress progress) {
        return run(StudyCavity.of(study), study.setupAtTime(), progress, partial -> {});
    }

    /** The spectrum in a uniform cavity, by the setup's method. */
    public Run run(Profile profile, Setup setup, Progress progress) {
        return run(uniform(profile, setup), setup, progress, partial -> {});
    }

    /** As {@link #run(Profile, Setup, Progress)}, handing over the low frequencies while a slow method works upwards. */
    Run run(StudyCavity cavity, Setup setup, Progress progress, Consumer<Run> partial) {
        return runs.get(new Key(cavity, setup), () -> {
            double[] all = setup.band().frequenciesHz();
            StudyCavity.Spectra spectra = cavity.at(all, this, progress.part(0, 0.02));
            Integration integration = setup.integration();
            Lightning lightning = setup.storms().lightning();
            int chunk = integration.method() == Method.EXACT
                    ? all.length
                    : Math.max(all.length / CHUNKS, 8 * Runtime.getRuntime().availableProcessors());
            List<Spectrum> parts = new ArrayList<>();
            long start = System.nanoTime();
            Throttle throttle = Throttle.everyMillis(PARTIAL_MILLIS);
            for (int from = 0; from < all.length; from += chunk) {
                if (from > 0) {
                    throttle.run(() -> partial.accept(
                            new Run(integration, Spectrum.join(parts), (System.nanoTime() - start) / 1e9)));
                }
                int to = Math.min(all.length, from + chunk);
                parts.add(spectra.spectrum(
                        from,
                        to,
                        integration,
                        lightning,
                        progress.part((double) from / all.length, (double) to / all.length)));
            }
            return new Run(integration, Spectrum.join(parts), (System.nanoTime() - start) / 1e9);
        });
    }

    /** The mean and the true standard deviation of the setup's Monte Carlo run, which no seed affects. */
    Spectrum expected(StudyCavity cavity, Setup setup, Progress progress) {
        Integration run = setup.integration().withSeed(0).withSameStrokes(false);
        return expectations.get(
                new Key(cavity, setup.withIntegration(run)),
                () -> cavity.at(setup.band().frequenciesHz(), this, progress.part(0, 0.1))
                        .expected(run, setup.storms().lightning(), progress.part(0.1, 1)));
    }

    /** The resonances up to the band's end, with the peaks of the exact spectra. */
    public List<ResonanceRow> resonances(Profile profile, Setup setup, Progress progress) {
        return resonances(uniform(profile, setup), setup, progress);
    }

    /** The same for the study's own cavity, at its time. */
    public List<ResonanceRow> resonances(Study study, Progress progress) {
        return resonances(StudyCavity.of(study), study.setupAtTime(), progress);
    }

    private List<ResonanceRow> resonances(StudyCavity cavity, Setup setup, Progress progress) {
        return resonances.get(
                new Key(cavity, setup.withIntegration(Integration.STANDARD)),
                () -> ResonanceRow.of(cavity, setup, this, progress));
    }

    /** Of a day–night study, this takes the {@link Study#uniformSide chosen side}. So do the convergence and the match. */
    public ModelComparison models(Study whole, Progress progress) {
        Study study = whole.uniformSide();
        ModelComparison found =
                models.get(Inputs.MODELS.computationKey(study), () -> ModelComparison.of(study, this, progress));
        return new ModelComparison(study, found.fullWave(), found.models(), found.pinned(), found.warnings());
    }

    public Convergence convergence(Study whole, Progress progress) {
        Study study = whole.uniformSide();
        Convergence found =
                convergences.get(Inputs.CONVERGENCE.computationKey(study), () -> Convergence.of(study, progress));
        return new Convergence(study, found.runs(), found.pinned());
    }

    StationDay day(Study study, Supplier<StationDay> compute) {
        return days.get(Inputs.DAY.computationKey(study), compute);
    }

    /** The tracks of the study's recording. */
    Tracker.Result tracks(Study study, Progress progress, Consumer<Tracks> partial) {
        Recorded recorded = study.recorded();
        double radiusKm = study.setup().radiusKm();
        return tracks.get(
                List.of(recorded.spectra(), recorded.tracking(), radiusKm),
                () -> Tracker.run(recorded.spectra().all(), recorded.tracking(), radiusKm, progress, partial));
    }

    /** The spectra and the trace share one recording, so that its model is computed once. */
    @Internal
    public Recording syntheticDay(SyntheticModel model) {
        return syntheticDays.get(model, () -> SyntheticDay.of(model, this));
    }

    /** The reader of one channel of the recording with this key, which is opened if it is not remembered. */
    @Internal
    public TraceReader traceReader(Object key, String channel, Instant origin, Supplier<Recording> open) {
        return traces.get(List.of(key, channel, origin), () -> {
            Recording recording = recordings.get(key, open);
            Channel found = recording.channels().stream()
                    .filter(one -> one.name().equals(channel))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("The files no longer have the channel " + channel + "."));
            return new TraceReader(found, recording.rateHz(), origin);
        });
    }

    Tracks modelTracks(Study study, LocalDate date, Supplier<Tracks> compute) {
        return modelTracks.get(List.of(date, Inputs.DAY.computationKey(study)), compute);
    }

    /** One stroke's field over the globe of a day–night study. */
    @Internal
    public StrokeMap strokeMap(Study study, Progress progress) {
        return strokeMaps.get(
                Inputs.STROKE_MAP.computationKey(study), () -> new StrokeMap(study, dayNightCavity(study), progress));
    }

    public Sample sample(Observation observation) {
        return sample(observation.measurement(), observation.selection());
    }

    /** The samples of the channels in use. */
    @Internal
    public List<Sample> samples(Observation observation) {
        return observation.usedChannels().stream()
                .map(channel -> sample(channel.measurement(), observation.selection()))
                .toList();
    }

    @Internal
    public Sample sample(Measurement measurement, Selection selection) {
        return samples.get(List.of(measurement, selection), () -> new Sample(measurement, selection));
    }

    JointResult fitResult(Observation.Fit fit, Progress progress) {
        return fitResults.get(
                fit, () -> fit.madeWith().inversion(fit.start(), this).result(fit.named(), progress));
    }

    public Match match(Study whole, Progress progress) {
        Study study = whole.uniformSide();
        return matches.get(Inputs.MATCH.computationKey(study), () -> Match.of(study, this, progress))
                .withStudy(study);
    }

    static StudyCavity.Uniform uniform(Profile profile, Setup setup) {
        return new StudyCavity.Uniform(profile, setup.radiusKm());
    }
}
