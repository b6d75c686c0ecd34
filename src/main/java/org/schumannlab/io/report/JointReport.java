package org.schumannlab.io.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.Version;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Variable;
import org.schumannlab.fit.inversion.Agreement;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.FitReport;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Match;
import org.schumannlab.study.fit.FitStart;
import org.schumannlab.study.fit.MeasuredChannel;

/** A study's fit of one or several channels as text and as a table, with the total errors first. */
@Internal
public final class JointReport {
    private JointReport() {}

    /** The table of {@link FitReport#curves}. With several channels, a last column names each row's channel. */
    public static CsvWriter curves(Match match) {
        JointResult result = current(match);
        if (match.channels().size() == 1) {
            return FitReport.curves(match.sample(), result.ofChannel(0));
        }
        CsvWriter table = FitTables.curvesTable(List.of("channel"));
        for (Match.Channel channel : match.channels()) {
            double[] powers = channel.sample().measurement().powers();
            FitTables.addCurves(table, channel.sample(), powers, channel.model().powers(), List.of(channel.name()));
        }
        return table;
    }

    /** The fitted profile, with the fit's warnings after its source, so that a file of it has them. */
    public static NamedProfile profile(Match match) {
        NamedProfile fitted = match.study().profile();
        return new NamedProfile(
                fitted.name(), (fitted.source() + " " + match.caveat()).strip(), fitted.profile(), fitted.parametric());
    }

    /** The outcome and each channel's misfit, in one sentence. */
    public static String headline(JointResult result) {
        return FitReport.headline(
                result.outcome(),
                result.channels().stream()
                        .map(channel -> FitReport.percent(channel.medianMisfit())
                                + (result.channels().size() == 1 ? "" : " in " + channel.name()))
                        .collect(Collectors.joining(", ")));
    }

    public static String text(Match match) {
        JointResult result = current(match);
        boolean several = match.channels().size() > 1;
        List<String> lines = new ArrayList<>();
        lines.add("Schumann Lab " + Version.number() + ". " + result.profile().source());
        match.channels()
                .forEach(channel -> lines.add((several ? channel.name() + ": " : "")
                        + channel.sample().describeForFit()));
        lines.add(headline(result));
        result.warnings().forEach(warning -> lines.add("Warning: " + warning));
        result.notes().forEach(note -> lines.add("Note: " + note));
        lines.add("\nThe wave, ± one total error, with the statistical error in brackets:");
        for (JointResult.Wave wave : result.waves()) {
            FitStart start = FitStart.of(match.study(), wave.frequencyHz());
            lines.add(wave(wave));
            lines.add("    at the start: Re ν = " + Numbers.rounded(start.nuRe(), 4) + ", Im ν = "
                    + Numbers.rounded(start.nuIm(), 3) + ", heights " + Numbers.rounded(start.electricHeightKm(), 3)
                    + " and " + Numbers.rounded(start.magneticHeightKm(), 3) + " km");
        }
        Agreement agreement = result.agreement();
        if (agreement != null) {
            lines.add("\n" + agreement.verdict());
            for (Agreement.Alone alone : agreement.channels()) {
                lines.add(alone.name() + " alone"
                        + (alone.outcome() == FitState.Outcome.CONVERGED ? ":" : ", not converged:"));
                alone.waves().forEach(wave -> lines.add(wave(wave)));
            }
        }
        lines.add("\nThe variables, ± one statistical error:");
        result.variables()
                .forEach(fitted -> lines.add("  " + fitted.variable().label() + ": " + FitReport.value(fitted)
                        + "; start " + start(fitted.variable())));
        for (int c = 0; c < result.channels().size(); c++) {
            JointResult.Channel channel = result.channels().get(c);
            lines.add(several ? "\nChannel " + channel.name() + ":" : "");
            if (channel.gain() != null) {
                lines.add("Gain: " + FitReport.estimate(channel.gain()));
            }
            if (!channel.background().isEmpty()) {
                lines.add("Background: " + background(channel));
            }
            lines.addAll(FitReport.lightning(
                    channel.rings(), channel.level(), hasUnit(match, c) ? "C²km²/s" : "uncalibrated units"));
        }
        return String.join("\n", lines) + "\n";
    }

    /** A value ± its total error, and the statistical error in brackets. */
    public static String estimate(TotalEstimate estimate) {
        return FitReport.estimate(estimate.total()) + " ("
                + FitReport.estimate(estimate.statistical()).replaceFirst(".*± ", "") + ")";
    }

    /** Says where a variable started, and where it was moved if that was outside its bounds. */
    public static String start(Variable variable) {
        return Numbers.rounded(variable.start(), 4)
                + (wasMoved(variable) ? ", moved to " + Numbers.rounded(inside(variable), 4) : "");
    }

    public static boolean wasMoved(Variable variable) {
        return variable.freedom().free() && inside(variable) != variable.start();
    }

    public static String background(JointResult.Channel channel) {
        return channel.background().stream()
                .filter(term -> term.exponent() < 2 || term.coefficient() > 0)
                .map(term -> Numbers.rounded(term.coefficient(), 3)
                        + switch (term.exponent()) {
                            case 0 -> "";
                            case 1 -> " Hz/f";
                            default -> " (Hz/f)^" + term.exponent();
                        })
                .collect(Collectors.joining(" + "));
    }

    private static double inside(Variable variable) {
        return Math.max(variable.freedom().min(), Math.min(variable.freedom().max(), variable.start()));
    }

    /** A channel with a gain sees the lightning in the unit of the others. */
    private static boolean hasUnit(Match match, int channel) {
        List<MeasuredChannel> channels = match.study().observed().usedChannels();
        return channels.get(channel).calibrated()
                || (requireNonNull(match.joint()).channels().get(channel).gain() != null
                        && channels.stream().anyMatch(MeasuredChannel::calibrated));
    }

    private static String wave(JointResult.Wave wave) {
        return "  " + Numbers.plain(wave.frequencyHz()) + " Hz: Re ν = " + estimate(wave.nuRe()) + ", Im ν = "
                + estimate(wave.nuIm()) + ", electric height " + estimate(wave.electricHeightKm())
                + " km, magnetic height " + estimate(wave.magneticHeightKm()) + " km";
    }

    private static JointResult current(Match match) {
        JointResult result = match.joint();
        if (result == null || match.isOutOfDate()) {
            throw new BadInputException("The fit no longer belongs to the study as it stands. Fit again.");
        }
        return result;
    }
}
