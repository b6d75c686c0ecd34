package org.schumannlab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.fit.Sample;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;

/** Computes modes, spectra and resonances, and remembers the latest so that every view shares them. Thread-safe. */
public final class Analyses {
    /** How often a long run hands over what it has so far. */
    private static final long PARTIAL_NANOS = 120_000_000;

    private static final int CHUNKS = 30;

    private record Key(Profile profile, Setup setup) {}

    private record ModesKey(Profile profile, double radiusKm, Band band) {}

    private final ResultCache<ModesKey, List<Mode>> modes = new ResultCache<>(List::size);
    private final ResultCache<Key, Run> runs =
            new ResultCache<>(run -> run.spectrum().size());
    private final ResultCache<Key, Spectrum> expectations = new ResultCache<>(Spectrum::size);
    private final ResultCache<Key, List<ResonanceRow>> resonances = new ResultCache<>(List::size);

    private final ResultCache<Object, ModelComparison> models = new ResultCache<>(
            found -> (1 + found.models().size()) * found.fullWave().modes().size());
    private final ResultCache<Object, Convergence> convergences = new ResultCache<>(found -> Convergence.FREQUENCIES);

    private final ResultCache<List<?>, Sample> samples =
            new ResultCache<>(sample -> sample.measurement().size());
    private final ResultCache<Object, Match> matches =
            new ResultCache<>(match -> match.sample().measurement().size());

    /** The modes over the band. */
    public List<Mode> modes(Profile profile, Setup setup, Progress progress) {
        ModesKey key = new ModesKey(profile, setup.radiusKm(), setup.band());
        return modes.get(
                key,
                () -> new Cavity(key.profile(), key.radiusKm()).modes(key.band().frequenciesHz(), progress));
    }

    /** The spectrum by the setup's method. */
    public Run run(Profile profile, Setup setup, Progress progress) {
        return run(profile, setup, progress, partial -> {});
    }

    /** As {@link #run(Profile, Setup, Progress)}, handing over the low frequencies while a slow method works upwards. */
    Run run(Profile profile, Setup setup, Progress progress, Consumer<Run> partial) {
        return runs.get(new Key(profile, setup), () -> {
            List<Mode> all = modes(profile, setup, progress.part(0, 0.02));
            Integration integration = setup.integration();
            Lightning lightning = setup.storms().lightning();
            int chunk = integration.method() == Method.EXACT
                    ? all.size()
                    : Math.max(all.size() / CHUNKS, 8 * Runtime.getRuntime().availableProcessors());
            List<Spectrum> parts = new ArrayList<>();
            long start = System.nanoTime();
            long handedOver = start;
            for (int from = 0; from < all.size(); from += chunk) {
                if (System.nanoTime() - handedOver > PARTIAL_NANOS && from > 0) {
                    handedOver = System.nanoTime();
                    partial.accept(new Run(integration, Spectrum.join(parts), (handedOver - start) / 1e9));
                }
                int to = Math.min(all.size(), from + chunk);
                parts.add(integration.spectrum(
                        all.subList(from, to),
                        lightning,
                        progress.part((double) from / all.size(), (double) to / all.size())));
            }
            return new Run(integration, Spectrum.join(parts), (System.nanoTime() - start) / 1e9);
        });
    }

    /** The mean and the true standard deviation of the setup's Monte Carlo run, which no seed affects. */
    Spectrum expected(Profile profile, Setup setup, Progress progress) {
        Integration run = setup.integration().withSeed(0).withSameStrokes(false);
        return expectations.get(
                new Key(profile, setup.withIntegration(run)),
                () -> run.expected(
                        modes(profile, setup, progress.part(0, 0.1)),
                        setup.storms().lightning(),
                        progress.part(0.1, 1)));
    }

    /** The resonances up to the band's end, with the peaks of the exact spectra. */
    public List<ResonanceRow> resonances(Profile profile, Setup setup, Progress progress) {
        return resonances.get(
                new Key(profile, setup.withIntegration(Integration.STANDARD)),
                () -> ResonanceRow.of(new Cavity(profile, setup.radiusKm()), setup, progress));
    }

    public ModelComparison models(Study study, Progress progress) {
        ModelComparison found =
                models.get(Inputs.MODELS.computationKey(study), () -> ModelComparison.of(study, this, progress));
        return new ModelComparison(study, found.fullWave(), found.models(), found.pinned(), found.warnings());
    }

    public Convergence convergence(Study study, Progress progress) {
        Convergence found = convergences.get(Inputs.RUNS.computationKey(study), () -> Convergence.of(study, progress));
        return new Convergence(study, found.runs(), found.pinned());
    }

    public Sample sample(Observation observation) {
        return samples.get(
                List.of(observation.measurement(), observation.selection()),
                () -> new Sample(observation.measurement(), observation.selection()));
    }

    public Match match(Study study, Progress progress) {
        Match found = matches.get(
                Inputs.MATCH.computationKey(study), () -> Match.of(study, sample(study.observed()), progress));
        return new Match(study, found.sample(), found.model(), found.fit(), found.pinned());
    }
}
