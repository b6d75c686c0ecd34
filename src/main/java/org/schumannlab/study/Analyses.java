package org.schumannlab.study;

import java.util.List;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.fit.Sample;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Memory;
import org.schumannlab.study.fit.MeasuredSample;
import org.schumannlab.study.fit.ModelledChannels;
import org.schumannlab.study.methods.ConvergenceRuns;
import org.schumannlab.study.spectra.ModelWaves;
import org.schumannlab.study.spectra.ResonanceSearch;
import org.schumannlab.study.spectra.SpectrumRun;

/** Computes modes, spectra and resonances, and remembers the latest so that every caller shares them. Thread-safe. */
public final class Analyses extends Memory {
    /** Starts with nothing remembered. */
    public Analyses() {}

    /** The modes over the band. */
    public List<Mode> modes(Profile profile, Setup setup, Progress progress) {
        return new OneProfile(profile, setup.radiusKm()).modes(setup.band().frequenciesHz(), this, progress);
    }

    /** The spectrum in the study's own cavity, at its time and by its method. */
    public Run run(Study study, Progress progress) {
        return get(SpectrumRun.of(study), progress);
    }

    /** The spectrum in a uniform cavity, by the setup's method. */
    public Run run(Profile profile, Setup setup, Progress progress) {
        return get(SpectrumRun.of(profile, setup), progress);
    }

    /** The resonances up to the band's end, with the peaks of the exact spectra. */
    public List<ResonanceRow> resonances(Profile profile, Setup setup, Progress progress) {
        return get(ResonanceSearch.of(new OneProfile(profile, setup.radiusKm()), setup), progress);
    }

    /** The resonances of the study's own cavity, at its time. */
    public List<ResonanceRow> resonances(Study study, Progress progress) {
        return get(ResonanceSearch.of(CavityKinds.model(study), study.setupAtTime()), progress);
    }

    /** The full-wave solution beside the study's approximate models, for its {@link Study#uniformSide chosen side}. */
    public ModelComparison models(Study whole, Progress progress) {
        ModelWaves found = ModelWaves.RESULT.get(whole, this, progress);
        return new ModelComparison(
                whole.uniformSide(), found.fullWave(), found.models(), found.pinned(), found.warnings());
    }

    /** Each method's error against its effort, for the study's chosen side. */
    public Convergence convergence(Study whole, Progress progress) {
        ConvergenceRuns found = ConvergenceRuns.RESULT.get(whole, this, progress);
        return new Convergence(whole.uniformSide(), found.runs(), found.pinned());
    }

    /** The rows of the observation's first channel, as its band and masks leave them. */
    public Sample sample(Observation observation) {
        return new MeasuredSample(observation.measurement(), observation.selection()).get(this);
    }

    /** The study's measurement beside its model, for the chosen side. */
    public Match match(Study whole, Progress progress) {
        return Match.of(whole.uniformSide(), ModelledChannels.RESULT.get(whole, this, progress));
    }
}
