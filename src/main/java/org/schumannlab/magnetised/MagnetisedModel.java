package org.schumannlab.magnetised;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.daynight.StationField;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.globe.Dipole;
import org.schumannlab.globe.TwoSides;
import org.schumannlab.globe.UniformModel;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;

/**
 * The magnetised cavity under one Sun.
 *
 * @param coarse whether its spectra are drafts
 */
record MagnetisedModel(TwoSides sides, Dipole dipole, Place sun, boolean coarse) implements CavityModel {

    /** The memory of a map at the highest degree, in the units of a result's cost. */
    private static final int MAP_COST = 10_000;

    private record Lines(MagnetisedModel model, int n) implements Computation<List<Resonance>> {
        @Override
        public List<Resonance> compute(Memory memory, Progress progress, Consumer<List<Resonance>> partial) {
            return model.cavity().lines(n, model.sun, progress);
        }

        @Override
        public int cost(List<Resonance> lines) {
            return lines.size();
        }
    }

    private record Stroke(MagnetisedModel model, double hz, Place place) implements Computation<ElectricMap> {
        @Override
        public ElectricMap compute(Memory memory, Progress progress, Consumer<ElectricMap> partial) {
            return model.cavity().map(hz, model.sun, place, progress);
        }

        @Override
        public int cost(ElectricMap map) {
            return MAP_COST;
        }
    }

    private record Mean(MagnetisedModel model) implements UniformModel {
        @Override
        public double radiusKm() {
            return model.radiusKm();
        }

        @Override
        public List<Mode> modes(double[] hz, Memory memory, Progress progress) {
            return model.cavity().meanModes(hz, model.sun, progress);
        }

        @Override
        public List<Resonance> lines(int n, Memory memory, Progress progress) {
            throw new ComputationException("The cavity with the mean heights is known at real frequencies only.");
        }
    }

    @Override
    public double radiusKm() {
        return sides.radiusKm();
    }

    @Override
    public CavityModel under(Place other) {
        return new MagnetisedModel(sides, dipole, other, coarse);
    }

    @Override
    public Optional<CavityModel> draft() {
        return Optional.of(new MagnetisedModel(sides, dipole, sun, true));
    }

    @Override
    public UniformModel mean() {
        return new Mean(this);
    }

    @Override
    public Spectra at(double[] frequenciesHz, Memory memory, Progress progress) {
        return new Spectra() {
            @Override
            public Spectrum spectrum(int from, int to, Integration run, Lightning lightning, Progress part) {
                if (run.method() != Method.EXACT) {
                    throw new BadInputException("The method " + run.method().key()
                            + " needs an isotropic cavity. In the magnetic field, use exact.");
                }
                return cavity().spectrum(Arrays.copyOfRange(frequenciesHz, from, to), sun, lightning, coarse, part);
            }

            @Override
            public Spectrum expected(Integration run, Lightning lightning, Progress part) {
                return spectrum(0, frequenciesHz.length, run, lightning, part);
            }
        };
    }

    /** The 2n + 1 lines, by rising frequency. */
    @Override
    public List<Resonance> lines(int n, Memory memory, Progress progress) {
        return memory.get(new Lines(this, n), progress);
    }

    @Override
    public Warned<List<StationField>> field(
            double[] hz, Place station, Place stroke, double moment, Memory memory, Progress progress) {
        return cavity().field(hz, sun, station, stroke, moment, progress);
    }

    @Override
    public Warned<double[]> electricField(
            double hz, Place stroke, double moment, List<Place> places, Memory memory, Progress progress) {
        return memory.get(new Stroke(this, hz, stroke), progress).at(places, moment);
    }

    private MagnetisedCavity cavity() {
        return new MagnetisedCavity(
                new Cavity(sides.day(), radiusKm()), new Cavity(sides.night(), radiusKm()), sides.terminator(), dipole);
    }
}
