package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Variable;
import org.schumannlab.fit.statistics.Bins;
import org.schumannlab.fit.statistics.RobustStatistics;
import org.schumannlab.noise.Component;
import org.schumannlab.profile.NamedProfile;

/** All that stays the same through a fit: the channels, the unknowns, the basis and the rough levels. Immutable. */
final class InverseProblem {

    final List<FitChannel> channels;
    final List<Component> components;
    final List<ChannelNoise> noises;
    final LightningSharing coupling;
    final Unknowns unknowns;
    final SpectralBasis basis;
    final double radiusKm;
    final boolean background;

    /** The frequencies of all channels' bins, rising. */
    final double[] frequenciesHz;

    final KernelNodes kernelNodes;

    /** The element [channel][bin] is the index of that bin in {@link #frequenciesHz}. */
    private final int[][] places;

    /** A channel's level is its power divided by that of uniform lightning of unit intensity, under the starting profile. */
    private final double[] levels;

    InverseProblem(List<FitChannel> given, FitSetup setup) {
        NamedProfile start = setup.start;
        FitSettings settings = setup.settings;
        channels = List.copyOf(given);
        coupling = new LightningSharing(channels, settings.rings());
        for (int c = 0; c < size(); c++) {
            try {
                channels.get(c).sample().requireRows(JointInversion.LEAST_ROWS);
            } catch (BadInputException e) {
                throw size() == 1 ? e : new BadInputException(about(c, String.valueOf(e.getMessage())));
            }
        }
        radiusKm = setup.radiusKm;
        background = settings.background();
        components = channels.stream().map(FitChannel::component).toList();
        noises = channels.stream()
                .map(channel -> new ChannelNoise(channel.sample().bins()))
                .toList();
        unknowns = new Unknowns(
                start,
                settings,
                IntStream.range(0, size()).filter(coupling::hasGain).toArray());
        basis = setup.basis;
        frequenciesHz = channels.stream()
                .flatMapToDouble(channel -> Arrays.stream(channel.sample().bins().frequenciesHz))
                .sorted()
                .distinct()
                .toArray();
        kernelNodes = new KernelNodes(frequenciesHz);
        places = new int[size()][];
        List<double[][]> terms = basis.at(
                new Cavity(start.profile(), radiusKm).quickModes(frequenciesHz, Progress.NONE),
                0,
                components,
                Progress.NONE);
        levels = new double[size()];
        for (int c = 0; c < size(); c++) {
            places[c] = Arrays.stream(bins(c).frequenciesHz)
                    .mapToInt(hz -> Arrays.binarySearch(frequenciesHz, hz))
                    .toArray();
            double[] powers = bins(c).powers;
            double[] uniform = atBins(c, SpectralBasis.sum(terms.get(c), basis.shares));
            levels[c] =
                    RobustStatistics.median(IntStream.range(0, powers.length).mapToDouble(i -> powers[i] / uniform[i]));
            if (!Double.isFinite(levels[c])) {
                throw new BadInputException(about(
                        c, "The sources give no power in the measured component, so they cannot be scaled to it."));
            }
        }
    }

    /** The number of channels. */
    int size() {
        return channels.size();
    }

    Bins bins(int channel) {
        return channels.get(channel).sample().bins();
    }

    /** Picks a channel's bins from values at all of {@link #frequenciesHz}. */
    double[] atBins(int channel, double[] values) {
        double[] picked = new double[places[channel].length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[places[channel][i]];
        }
        return picked;
    }

    /** A sentence about one channel, which is named if there are several. */
    String about(int channel, String sentence) {
        return size() == 1 ? sentence : channels.get(channel).name() + ": " + sentence;
    }

    /** A first estimate of the total intensity of one set of rings. */
    double level(int set) {
        return levels[coupling.viewer(set)] / roughGain(coupling.viewer(set));
    }

    double gain(int channel, double[] values) {
        return coupling.hasGain(channel) ? roughGain(channel) * Math.exp(values[unknowns.gain(channel)]) : 1;
    }

    private double roughGain(int channel) {
        return coupling.hasGain(channel) ? levels[channel] / levels[coupling.reference] : 1;
    }

    /** The values of all unknowns at a state. */
    double[] values(JointState state) {
        List<Variable> named = unknowns.named();
        if (state.values().size() != named.size()
                || !named.stream().allMatch(variable -> state.values().containsKey(variable.key()))
                || state.channels().size() != size()) {
            throw foreignState();
        }
        double[] values = new double[unknowns.all.size()];
        for (int i = 0; i < named.size(); i++) {
            values[i] = state.values().getOrDefault(named.get(i).key(), 0.0);
        }
        for (int c = 0; c < size(); c++) {
            if (coupling.hasGain(c)) {
                values[unknowns.gain(c)] = Math.log(state.channels().get(c).gain() / roughGain(c));
            }
        }
        return values;
    }

    /** The state with other values of all unknowns. */
    JointState moved(JointState state, double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (Variable variable : unknowns.named()) {
            named.put(variable.key(), values[named.size()]);
        }
        List<JointState.Channel> own = IntStream.range(0, size())
                .mapToObj(c -> {
                    JointState.Channel old = state.channels().get(c);
                    return new JointState.Channel(old.name(), old.noise(), gain(c, values), old.steepBackground());
                })
                .toList();
        return new JointState(named, own, state.ringPrior(), state.outcome(), state.alone());
    }

    static BadInputException foreignState() {
        return new BadInputException("The saved fit does not belong to these settings. Fit again.");
    }
}
