package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Variable;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Parameter;
import org.schumannlab.profile.Parametric;
import org.schumannlab.profile.Profile;

/**
 * The variables of a fit, and the profile that their values stand for: the start or its formula, plus a cubic spline of
 * offsets to lg σ. With a formula the offsets stay zero. They still enter the errors, which thus allow for shapes that
 * the formula cannot take.
 */
final class Unknowns {
    private static final double[] NODES_KM = {0, 25, 40, 50, 60, 70, 80, 90, 100, 115};

    /** The offsets' priors have these widths, in decades of σ. Published profiles differ by about this much. */
    private static final double[] PRIORS = {0.8, 0.5, 0.4, 0.4, 0.6, 0.7, 0.7, 0.8, 1, 1};

    /** A variable is far from its start after this many widths of its prior. The false minima that were seen lie about five from the start. */
    private static final double FAR = 3;

    private static final Limit OFFSET = new Limit("offset", -6, 6, "decades");
    private static final Limit SLOPE = new Limit("slope", -6, 6, "");

    /** This variable is ln(gain/r), with r the ratio of the channels' levels. Its prior matters only if the data do not fix the gain. */
    private static final Variable GAIN = Variable.free("gain", "Gain", 0, new Limit("gain", -10, 10, ""), -10, 10, 1);

    /** A sparse table gets knots this far apart, to carry the spline. */
    private static final double SPACING_KM = 2.5;

    private static final List<PolynomialSplineFunction> SHAPES = IntStream.range(0, NODES_KM.length)
            .mapToObj(node -> new SplineInterpolator()
                    .interpolate(
                            NODES_KM,
                            IntStream.range(0, NODES_KM.length)
                                    .mapToDouble(i -> i == node ? 1 : 0)
                                    .toArray()))
            .toList();

    private final NamedProfile start;
    private final @Nullable Parametric formula;
    private final int firstOffset;
    private final int slope;
    private final int[] gainChannels;
    private final int[] free;
    private final boolean usesOffsets;

    /** This is null if the grid depends on a formula's parameters, or if none is needed. */
    private final @Nullable Grid fixedGrid;

    /** The formula's parameters if it is kept, the offsets, the slope, and last the gains. */
    final List<Variable> all;

    /** Lists the variables. The channels that have a gain must be given in rising order. */
    Unknowns(NamedProfile start, FitSettings settings, int... gainChannels) {
        this.gainChannels = gainChannels;
        this.start = start;
        formula = settings.parameters() ? start.parametric() : null;
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; formula != null && i < formula.values().size(); i++) {
            Parameter parameter = formula.family().parameters().get(i);
            Limit limit = parameter.limit();
            variables.add(Variable.free(
                    parameter.key(),
                    parameter.label(),
                    formula.values().get(i),
                    limit,
                    limit.min(),
                    limit.max(),
                    Numbers.round((limit.max() - limit.min()) / 6, 2)));
        }
        firstOffset = variables.size();
        for (int i = 0; i < NODES_KM.length; i++) {
            String km = Numbers.plain(NODES_KM[i]);
            variables.add(
                    Variable.free("offset_" + km + "_km", "Offset at " + km + " km", 0, OFFSET, -3, 3, PRIORS[i]));
        }
        variables.add(Variable.free("slope", "Source spectrum's slope", 0, SLOPE, -4, 4, 1));
        variables.replaceAll(
                variable -> variable.withFreedom(settings.freedoms().getOrDefault(variable.key(), variable.freedom())));
        slope = variables.size() - 1;
        variables.addAll(Collections.nCopies(gainChannels.length, GAIN));
        all = List.copyOf(variables);
        free = IntStream.range(0, all.size())
                .filter(i -> isFitted(i) && all.get(i).isFree())
                .toArray();
        usesOffsets = IntStream.of(uncertain()).anyMatch(i -> i >= firstOffset && i < slope);
        fixedGrid = usesOffsets && formula == null ? new Grid(Edits.extendTop(start.profile())) : null;
    }

    int slope() {
        return slope;
    }

    /** The index of a channel's gain. */
    int gain(int channel) {
        return slope + 1 + Arrays.binarySearch(gainChannels, channel);
    }

    /** The variables whose values a state keeps by name: all but the gains. */
    List<Variable> named() {
        return all.subList(0, slope + 1);
    }

    /** Returns false for the offsets from a formula, which stay zero. */
    boolean isFitted(int index) {
        return formula == null || index < firstOffset || index >= slope;
    }

    List<Variable> fitted() {
        return IntStream.rangeClosed(0, slope)
                .filter(this::isFitted)
                .mapToObj(all::get)
                .toList();
    }

    /** The indices that the fit moves. */
    int[] free() {
        return free.clone();
    }

    /** The indices of the variables whose uncertainty enters the errors of the profile and of ν. */
    int[] uncertain() {
        return IntStream.range(0, all.size())
                .filter(i -> !isFitted(i) || all.get(i).isFree())
                .toArray();
    }

    double[] startingValues() {
        return all.stream()
                .mapToDouble(variable -> variable.isFree() ? variable.clamp(variable.start()) : variable.start())
                .toArray();
    }

    /** How far a variable is from where the fit began, in widths of its prior. */
    double priorWidthsMoved(int index, double[] values) {
        return Math.abs(values[index] - startingValues()[index])
                / all.get(index).priorSd();
    }

    /** The profile's variable that has moved furthest, if that is more than {@link #FAR} widths of its prior. */
    Optional<Integer> farFromStart(double[] values) {
        return IntStream.range(0, slope)
                .boxed()
                .filter(index -> priorWidthsMoved(index, values) > FAR)
                .max(Comparator.comparingDouble(index -> priorWidthsMoved(index, values)));
    }

    /** The table for these values. Its top is continued, so that the magnetic height is free to rise. */
    Profile table(double[] values) {
        if (!usesOffsets) {
            return base(values);
        }
        Grid grid = grid(values);
        double[] offsets = new double[grid.altitudesKm.length];
        for (int node = 0; node < NODES_KM.length; node++) {
            BlockVector.add(offsets, values[firstOffset + node], grid.shapes[node], 0, offsets.length);
        }
        Knot[] knots = new Knot[offsets.length];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = new Knot(grid.altitudesKm[i], Knot.LG_SIGMA.clamp(grid.lgSigmas[i] + offsets[i]));
        }
        return new Profile(List.of(knots));
    }

    /** Whether a variable is a parameter of the formula. Only these can move the table's knots in altitude. */
    boolean isParameter(int index) {
        return index < firstOffset;
    }

    /** The derivative of lg σ at each knot of the table for these values, by a variable that is no parameter. */
    double[] knotSlopes(int index, double[] values, Profile table) {
        double[] slopes =
                index < slope ? grid(values).shapes[index - firstOffset].clone() : new double[table.size()];
        for (int i = 0; i < slopes.length; i++) {
            double lgSigma = table.knot(i).lgSigma();
            if (lgSigma == Knot.LG_SIGMA.min() || lgSigma == Knot.LG_SIGMA.max()) {
                slopes[i] = 0;
            }
        }
        return slopes;
    }

    private Profile base(double[] values) {
        return formula == null ? start.profile() : member(formula, values).toProfile();
    }

    private Grid grid(double[] values) {
        return fixedGrid != null ? fixedGrid : new Grid(base(values));
    }

    /** The table's knots before the offsets are added, and each offset's spline at these knots. */
    private static final class Grid {
        final double[] altitudesKm;
        final double[] lgSigmas;
        final double[][] shapes;

        Grid(Profile base) {
            double lastKm = NODES_KM[NODES_KM.length - 1];
            DoubleStream between = DoubleStream.iterate(
                            0, z -> z < Math.min(base.top().altitudeKm(), lastKm + 1), z -> z + SPACING_KM)
                    .filter(z -> Math.abs(base.knot(Edits.nearestKnot(base, z)).altitudeKm() - z) > 0.4 * SPACING_KM)
                    .limit((long) Profile.KNOT_COUNT.max() - base.size());
            altitudesKm = DoubleStream.concat(Arrays.stream(base.altitudesKm()), between)
                    .sorted()
                    .toArray();
            lgSigmas = Arrays.stream(altitudesKm).map(base::lgSigmaAt).toArray();
            shapes = SHAPES.stream()
                    .map(shape -> Arrays.stream(altitudesKm)
                            .map(z -> shape.value(Math.min(z, lastKm)))
                            .toArray())
                    .toArray(double[][]::new);
        }
    }

    NamedProfile profile(double[] values, String measurement) {
        String mark = " (fitted)";
        String source = "Fitted to “" + measurement + "”, starting from “" + start.name() + "”.";
        String name = start.name().replace(" (edited)", "").replace(mark, "") + mark;
        if (formula == null) {
            return new NamedProfile(name, source, table(values));
        }
        Parametric fitted = member(formula, values);
        return new NamedProfile(name, source, fitted.toProfile(), fitted);
    }

    private static Parametric member(Parametric formula, double[] values) {
        return new Parametric(
                formula.family(),
                Arrays.stream(values, 0, formula.values().size()).boxed().toList());
    }
}
