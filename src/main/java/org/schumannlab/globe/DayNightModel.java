package org.schumannlab.globe;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.daynight.DayNightCavity;
import org.schumannlab.daynight.SplitLines;
import org.schumannlab.daynight.StationField;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;

/** The day–night cavity under one Sun. A new Sun computes only what depends on it. */
record DayNightModel(TwoSides sides, Place sun) implements CavityModel {
    private record Lines(TwoSides sides, int n) implements Computation<List<Resonance>> {
        @Override
        public List<Resonance> compute(Memory memory, Progress progress, Consumer<List<Resonance>> partial) {
            return SplitLines.of(
                    new Cavity(sides.day(), sides.radiusKm()),
                    new Cavity(sides.night(), sides.radiusKm()),
                    sides.terminator(),
                    n);
        }

        @Override
        public int cost(List<Resonance> lines) {
            return lines.size();
        }
    }

    @Override
    public double radiusKm() {
        return sides.radiusKm();
    }

    @Override
    public CavityModel under(Place other) {
        return new DayNightModel(sides, other);
    }

    @Override
    public UniformModel mean() {
        return sides.mean();
    }

    @Override
    public Spectra at(double[] frequenciesHz, Memory memory, Progress progress) {
        DayNightCavity solver = memory.get(sides, progress);
        return new Spectra() {
            @Override
            public Spectrum spectrum(int from, int to, Integration run, Lightning lightning, Progress part) {
                return solver.spectrum(Arrays.copyOfRange(frequenciesHz, from, to), sun, lightning, run, part);
            }

            @Override
            public Spectrum expected(Integration run, Lightning lightning, Progress part) {
                return solver.expected(frequenciesHz, sun, lightning, run, part);
            }
        };
    }

    /** The lines of the orders 0…n. */
    @Override
    public List<Resonance> lines(int n, Memory memory, Progress progress) {
        return memory.get(new Lines(sides, n), progress);
    }

    @Override
    public Warned<List<StationField>> field(
            double[] hz, Place station, Place stroke, double moment, Memory memory, Progress progress) {
        return Warned.not(memory.get(sides, progress).field(hz, sun, station, stroke, moment, progress));
    }

    @Override
    public Warned<double[]> electricField(
            double hz, Place stroke, double moment, List<Place> places, Memory memory, Progress progress) {
        return Warned.not(memory.get(sides, progress).electricField(hz, sun, stroke, moment, places, progress));
    }
}
