package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Numbers;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Variable;
import org.schumannlab.fit.statistics.Bins;
import org.schumannlab.fit.statistics.RobustStatistics;

/** The warnings and the notes of a fit's result. */
final class FitWarnings {
    /** The two warnings that leave no value to rely on begin with these words. */
    static final String NO_MATCH = "The model does not match the measurement";

    static final String ONLY_BACKGROUND = "The background explains nearly all of the spectrum";

    /** A median misfit above this, and above twice the scatter of the rows, is no match. */
    private static final double MISMATCH = 0.05;

    private final TrialSolution point;
    private final InverseProblem problem;
    private final List<ChannelNoise.Found> noises;

    FitWarnings(TrialSolution point) {
        this.point = point;
        problem = point.objective.problem;
        noises = IntStream.range(0, problem.size())
                .mapToObj(c -> problem.noises.get(c).find(point.model(c)))
                .toList();
    }

    static double medianMisfit(double[] model, double[] powers) {
        return RobustStatistics.median(
                IntStream.range(0, model.length).mapToDouble(i -> Math.abs(model[i] / powers[i] - 1)));
    }

    /** Tells whether the misfits have a pattern that noise does not explain. Those under 0.2% do not count. */
    static boolean isSystematic(ChannelNoise.Found noise, double medianMisfit) {
        return noise.isSystematic() && medianMisfit > 0.002;
    }

    /** Whether the model matches every channel. */
    boolean matches() {
        return IntStream.range(0, problem.size()).allMatch(this::matches);
    }

    private boolean matches(int channel) {
        return !(medianMisfit(point.model(channel), problem.bins(channel).powers)
                > Math.max(MISMATCH, 2 * scatter(channel)));
    }

    List<String> warnings(List<FitResult.Fitted> variables, @Nullable Agreement agreement) {
        List<String> warnings = new ArrayList<>();
        FitState.Outcome outcome = point.objective.state.outcome();
        if (outcome != FitState.Outcome.CONVERGED) {
            warnings.add((outcome == FitState.Outcome.STOPPED
                            ? "The fit was stopped before it converged."
                            : "The fit did not converge.")
                    + " This is the best state that it reached.");
        }
        if (agreement != null && !agreement.agree()) {
            warnings.add(agreement.verdict());
        }
        for (int c = 0; c < problem.size(); c++) {
            for (String doubt : doubts(c)) {
                warnings.add(problem.about(c, doubt));
            }
        }
        problem.unknowns.farFromStart(point.values).map(this::farFromStart).ifPresent(warnings::add);
        variables.stream()
                .filter(FitResult.Fitted::atBound)
                .forEach(fitted -> warnings.add(fitted.variable().label() + " is at its bound, "
                        + Numbers.rounded(fitted.estimate().value(), 4) + "."));
        return List.copyOf(warnings);
    }

    private String farFromStart(int index) {
        return "The profile is far from its start: "
                + problem.unknowns.all.get(index).label() + " has moved by "
                + Numbers.rounded(problem.unknowns.priorWidthsMoved(index, point.values), 2)
                + " widths of its prior. Another profile may fit as well, with heights outside these errors."
                + " Compare a fit from another start.";
    }

    private List<String> doubts(int channel) {
        List<String> doubts = new ArrayList<>();
        Bins bins = problem.bins(channel);
        double[] model = point.model(channel);
        double[] lightning = point.lightning(channel);
        double misfit = medianMisfit(model, bins.powers);
        if (!matches(channel)) {
            doubts.add(NO_MATCH + ": the median misfit "
                    + (bins.averagesRows() ? "of the bins is " : "is ") + Numbers.rounded(100 * misfit, 2)
                    + "%. Do not rely on this profile.");
        }
        if (IntStream.range(0, model.length)
                        .filter(i -> lightning[i] > 0.1 * model[i])
                        .count()
                < model.length / 2) {
            doubts.add(ONLY_BACKGROUND + ", so it says little of the profile.");
        }
        if (isSystematic(noises.get(channel), misfit)) {
            doubts.add("The residuals are systematic rather than random, so the errors are widened"
                    + (problem.size() > 1
                            ? "."
                            : " " + Numbers.rounded(noises.get(channel).widening(), 2) + " times."));
        }
        return doubts;
    }

    /** The relative noise of a channel's bins, from bins that are far enough apart to share none. */
    private double scatter(int channel) {
        double[] powers = problem.bins(channel).powers;
        int stride = (int) Math.round(noises.get(channel).rowsAsOne());
        return RobustStatistics.scatter(IntStream.range(0, powers.length)
                .filter(i -> i % stride == 0)
                .mapToDouble(i -> powers[i])
                .toArray());
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (int index : problem.unknowns.free()) {
            Variable variable = problem.unknowns.all.get(index);
            double inside = variable.clamp(variable.start());
            if (inside != variable.start()) {
                notes.add(variable.label() + " is outside its bounds at the start, so it was moved from "
                        + Numbers.rounded(variable.start(), 4) + " to " + Numbers.rounded(inside, 4) + ".");
            }
        }
        for (int c = 0; c < problem.size(); c++) {
            if (point.background(c).stream().anyMatch(term -> term.exponent() > 1 && term.coefficient() > 0)) {
                notes.add(problem.about(c, "The data ask for a background that falls faster than 1/f."));
            }
            if (noises.get(c).rowsAsOne() > 1) {
                notes.add(problem.about(
                        c,
                        "Neighbouring rows share their noise, so the errors count "
                                + Numbers.rounded(noises.get(c).rowsAsOne(), 2) + " of them as one."));
            }
        }
        return List.copyOf(notes);
    }
}
