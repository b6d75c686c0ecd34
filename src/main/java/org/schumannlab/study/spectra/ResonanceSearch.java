package org.schumannlab.study.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.ResonanceRow;
import org.schumannlab.study.Setup;

/**
 * Finds the resonances up to a frequency, at least three and at most ten; the list stops at one that is not found. The peaks are
 * those of the exact spectrum on a fine grid of their own, whatever the study's method and step.
 */
@Internal
public record ResonanceSearch(CavityModel cavity, double stopHz, Lightning lightning)
        implements Computation<List<ResonanceRow>> {
    private static final int FEWEST = 3;
    private static final int MOST = 10;
    private static final int SAMPLES = 49;

    public static ResonanceSearch of(CavityModel cavity, Setup setup) {
        return new ResonanceSearch(cavity, setup.band().stopHz(), setup.storms().lightning());
    }

    @Override
    public List<ResonanceRow> compute(Memory memory, Progress progress, Consumer<List<ResonanceRow>> partial) {
        List<List<Resonance>> resonances = new ArrayList<>();
        try {
            for (int n = 1; n <= MOST; n++) {
                progress.checkCancelled();
                List<Resonance> lines = cavity.lines(n, memory, progress.part(0, 0));
                if (n > FEWEST && ResonanceRow.centre(lines).frequencyHz() > stopHz) {
                    break;
                }
                resonances.add(lines);
            }
        } catch (ComputationException e) {
            // The resonances found so far still stand, and a cavity too lossy to ring has none.
        }
        if (resonances.isEmpty()) {
            return List.of();
        }
        double[] grid = resonances.stream()
                .flatMapToDouble(lines -> around(ResonanceRow.centre(lines)))
                .toArray();
        Spectrum spectrum = cavity.spectrum(grid, Integration.STANDARD, lightning, memory, progress);
        return IntStream.range(0, resonances.size())
                .mapToObj(i -> {
                    Map<Component, Double> peaks = new EnumMap<>(Component.class);
                    for (Component component : spectrum.components()) {
                        peak(grid, spectrum.power(component), i * SAMPLES).ifPresent(hz -> peaks.put(component, hz));
                    }
                    return new ResonanceRow(
                            ResonanceRow.centre(resonances.get(i)), Map.copyOf(peaks), resonances.get(i));
                })
                .toList();
    }

    @Override
    public int cost(List<ResonanceRow> result) {
        return result.size();
    }

    /** Frequencies over the line's width, but less than half way to the next resonance. */
    private static DoubleStream around(Resonance resonance) {
        double f = resonance.frequencyHz();
        double reach = Math.min(1.5 * f / (2 * resonance.q()), 0.4 * f / (resonance.mode() + 0.5));
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> Propagation.FREQUENCY.clamp(f + reach * (2.0 * i / (SAMPLES - 1) - 1)));
    }
    /** The highest local maximum of one window, placed by a parabola through its three points. */
    private static Optional<Double> peak(double[] grid, double[] power, int from) {
        return IntStream.range(from + 1, from + SAMPLES - 1)
                .filter(i -> power[i] > power[i - 1] && power[i] > power[i + 1])
                .boxed()
                .max(Comparator.comparingDouble(i -> power[i]))
                .map(i -> grid[i]
                        + (grid[i + 1] - grid[i])
                                * (power[i + 1] - power[i - 1])
                                / (2 * (2 * power[i] - power[i + 1] - power[i - 1])));
    }
}
