package org.schumannlab.study.spectra;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.ResonanceRow;
import org.schumannlab.study.Result;

/** The resonances of the cavity whose spectra are on show, and those of each pin. */
@Internal
public record ResonanceTable(List<ResonanceRow> own, List<Pinned<List<ResonanceRow>>> pinned) {
    public static final Result<ResonanceTable> RESULT = Result.of(
                    "the resonances",
                    study ->
                            new Inputs(ResonanceSearch.of(CavityKinds.model(study), study.setupAtTime()), study.pins()))
            .inUniformCavityIf(LiveSpectra.RESULT.needsUniform());

    private record Inputs(ResonanceSearch own, List<Pin> pins) implements Computation<ResonanceTable> {
        @Override
        public ResonanceTable compute(Memory memory, Progress progress, Consumer<ResonanceTable> partial) {
            return new ResonanceTable(
                    memory.get(own, progress),
                    Pinned.each(
                            pins,
                            progress,
                            (profile, part) -> memory.get(
                                    new ResonanceSearch(
                                            new OneProfile(profile, own.cavity().radiusKm()),
                                            own.stopHz(),
                                            own.lightning()),
                                    part),
                            warning -> {}));
        }

        @Override
        public Optional<Computation<ResonanceTable>> duringDrag() {
            return own.cavity().isSlow() ? Optional.empty() : Optional.of(this);
        }

        @Override
        public int cost(ResonanceTable result) {
            return (1 + pins.size()) * result.own.size();
        }
    }
}
