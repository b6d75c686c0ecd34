package org.schumannlab.globe;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Model;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;

/** The cavity with one profile all round the globe, solved by the full wave or by an approximate model. */
@Internal
public record OneProfile(Profile profile, double radiusKm, Model model) implements UniformModel {
    private record Modes(OneProfile cavity, DoubleBuffer frequenciesHz) implements Computation<List<Mode>> {
        @Override
        public List<Mode> compute(Memory memory, Progress progress, Consumer<List<Mode>> partial) {
            return cavity.propagation().modes(frequenciesHz.array(), progress);
        }

        @Override
        public int cost(List<Mode> modes) {
            return modes.size();
        }
    }

    /** The full-wave solution. */
    public OneProfile(Profile profile, double radiusKm) {
        this(profile, radiusKm, Model.FULL_WAVE);
    }

    public Cavity cavity() {
        return new Cavity(profile, radiusKm);
    }

    @Override
    public List<Mode> modes(double[] frequenciesHz, Memory memory, Progress progress) {
        return memory.get(new Modes(this, DoubleBuffer.wrap(frequenciesHz.clone())), progress);
    }

    @Override
    public List<Resonance> lines(int n, Memory memory, Progress progress) {
        return List.of(propagation().resonance(n));
    }

    private Propagation propagation() {
        return model.of(cavity());
    }
}
