package org.schumannlab.study.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.Throttle;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Run;
import org.schumannlab.study.Setup;
import org.schumannlab.study.Study;

/** One spectrum over the setup's band, by its method. A slow method hands over the low frequencies while it works upwards. */
@Internal
public record SpectrumRun(CavityModel cavity, Setup setup) implements Computation<Run> {
    /** A long run hands over what it has so far after this pause. */
    private static final long PARTIAL_MILLIS = 120;

    private static final int CHUNKS = 30;

    /** The run in the study's own cavity, at its time. */
    public static SpectrumRun of(Study study) {
        return new SpectrumRun(CavityKinds.model(study), study.setupAtTime());
    }

    public static SpectrumRun of(Profile profile, Setup setup) {
        return new SpectrumRun(new OneProfile(profile, setup.radiusKm()), setup);
    }

    @Override
    public Run compute(Memory memory, Progress progress, Consumer<Run> partial) {
        double[] all = setup.band().frequenciesHz();
        CavityModel.Spectra spectra = cavity.at(all, memory, progress.part(0, 0.02));
        Integration integration = setup.integration();
        Lightning lightning = setup.storms().lightning();
        int chunk = integration.method() == Method.EXACT
                ? all.length
                : Math.max(all.length / CHUNKS, 8 * Runtime.getRuntime().availableProcessors());
        List<Spectrum> parts = new ArrayList<>();
        long start = System.nanoTime();
        Supplier<Run> soFar = () -> new Run(integration, Spectrum.join(parts), (System.nanoTime() - start) / 1e9);
        Throttle throttle = Throttle.everyMillis(PARTIAL_MILLIS);
        for (int from = 0; from < all.length; from += chunk) {
            if (from > 0) {
                throttle.run(() -> partial.accept(soFar.get()));
            }
            int to = Math.min(all.length, from + chunk);
            parts.add(spectra.spectrum(
                    from,
                    to,
                    integration,
                    lightning,
                    progress.part((double) from / all.length, (double) to / all.length)));
        }
        return soFar.get();
    }

    @Override
    public int cost(Run result) {
        return result.spectrum().size();
    }
}
