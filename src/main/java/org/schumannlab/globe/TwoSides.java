package org.schumannlab.globe;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.daynight.DayNightCavity;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;

/** All of a day–night cavity that does not depend on the time. Its result is the solver, which keeps its own tables. */
@Internal
public record TwoSides(Profile day, Profile night, double radiusKm, Terminator terminator)
        implements Computation<DayNightCavity> {
    /** With this cost, the memory keeps the two latest solvers. */
    private static final int COST = 150_000;

    private static final int RINGS = 18_000;

    private record Mean(TwoSides sides) implements UniformModel {
        @Override
        public double radiusKm() {
            return sides.radiusKm;
        }

        @Override
        public List<Mode> modes(double[] hz, Memory memory, Progress progress) {
            // The rings about the Sun's axis have equal areas, since they are evenly spaced in cos χ.
            double nightShare = IntStream.range(0, RINGS)
                    .mapToDouble(i -> sides.terminator.nightShare(Math.acos((2 * i + 1.0) / RINGS - 1)))
                    .average()
                    .orElseThrow();
            List<Mode> day = new OneProfile(sides.day, radiusKm()).modes(hz, memory, progress);
            List<Mode> night = new OneProfile(sides.night, radiusKm()).modes(hz, memory, progress);
            return IntStream.range(0, hz.length)
                    .mapToObj(i -> day.get(i).towards(night.get(i), nightShare))
                    .toList();
        }

        @Override
        public List<Resonance> lines(int n, Memory memory, Progress progress) {
            throw new ComputationException("The cavity with the mean heights is known at real frequencies only.");
        }
    }

    public static TwoSides of(CavityKind.Settings settings) {
        return new TwoSides(settings.day(), settings.night(), settings.radiusKm(), settings.terminator());
    }

    /** The uniform cavity whose h_e and h_m are the means over the globe. The night's share of them is right to 3·10⁻⁵. */
    public UniformModel mean() {
        return new Mean(this);
    }

    @Override
    public DayNightCavity compute(Memory memory, Progress progress, Consumer<DayNightCavity> partial) {
        return new DayNightCavity(new Cavity(day, radiusKm), new Cavity(night, radiusKm), terminator);
    }

    @Override
    public int cost(DayNightCavity solver) {
        return COST;
    }
}
