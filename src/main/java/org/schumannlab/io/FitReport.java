package org.schumannlab.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.Version;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Sample;
import org.schumannlab.io.report.FitTables;

/** A fit as text and as a table. */
public final class FitReport {
    private FitReport() {}

    /** Every row of the measurement, as power. A missing value leaves its cell empty. */
    public static CsvWriter curves(Sample sample, FitResult result) {
        CsvWriter table = FitTables.curvesTable(List.of());
        FitTables.addCurves(table, sample, sample.measurement().powers(), result.model(), List.of());
        return table;
    }

    /** The outcome and the misfit, in one sentence. */
    public static String headline(FitResult result) {
        return headline(result.outcome(), percent(result.medianMisfit()));
    }

    @Internal
    public static String headline(FitState.Outcome outcome, String misfit) {
        return switch (outcome) {
                    case CONVERGED -> "Converged";
                    case STOPPED -> "Stopped";
                    case NOT_CONVERGED -> "Not converged";
                }
                + ", with a median relative misfit of " + misfit + ".";
    }

    @Internal
    public static String percent(double share) {
        return fixed(100 * share, 2) + "%";
    }

    /** The whole report, with the units and errors of all its values. */
    public static String text(Sample sample, FitResult result) {
        List<String> lines = new ArrayList<>(List.of(
                "Schumann Lab " + Version.number() + ". " + result.profile().source(),
                sample.describeForFit(),
                headline(result)));
        result.warnings().forEach(warning -> lines.add("Warning: " + warning));
        lines.add("\nThe wave, ± one statistical error:");
        for (FitResult.Wave wave : result.waves()) {
            lines.add("  " + Numbers.plain(wave.frequencyHz()) + " Hz: Re ν = " + estimate(wave.nuRe()) + ", Im ν = "
                    + estimate(wave.nuIm()) + ", electric height " + estimate(wave.electricHeightKm())
                    + " km, magnetic height " + estimate(wave.magneticHeightKm()) + " km");
        }
        lines.add("\nThe variables:");
        result.variables().forEach(fitted -> lines.add("  " + fitted.variable().label() + ": " + value(fitted)));
        if (!result.background().isEmpty()) {
            lines.add("  Background: " + Numbers.rounded(result.background().get(0), 3) + " + "
                    + Numbers.rounded(result.background().get(1), 3) + " Hz/f");
        }
        lines.add("");
        lines.addAll(lightning(result.rings(), result.level(), "C²km²/s"));
        return String.join("\n", lines) + "\n";
    }

    @Internal
    public static List<String> lightning(List<FitResult.Ring> rings, double level, String unit) {
        if (rings.isEmpty()) {
            return List.of("The given lightning is scaled by " + Numbers.rounded(level, 3) + " at 10 Hz.");
        }
        List<String> lines = new ArrayList<>(List.of("The lightning at 10 Hz, " + Numbers.rounded(level, 3) + " " + unit
                + " in all, in the rings that hold 1% or more:"));
        rings.stream()
                .filter(ring -> ring.intensity() >= 0.01 * level)
                .forEach(ring -> lines.add("  " + Math.round(ring.fromKm()) + " to " + Math.round(ring.toKm()) + " km: "
                        + fixed(100 * ring.intensity() / level, 0) + "%"));
        return lines;
    }

    /** A variable's value with its error and unit, or with the reason why it has no error. */
    public static String value(FitResult.Fitted fitted) {
        String unit = (" " + fitted.variable().limit().unit()).stripTrailing();
        return !fitted.variable().freedom().free()
                ? Numbers.rounded(fitted.estimate().value(), 4) + unit + ", fixed"
                : estimate(fitted.estimate()) + unit + (fitted.atBound() ? ", at its bound" : "");
    }

    /** A value and its error, both to the error's second digit. */
    public static String estimate(Estimate estimate) {
        int decimals = estimate.sd() > 0 ? (int) Math.max(0, 1 - Math.floor(Math.log10(estimate.sd()))) : 4;
        if (decimals > 8) {
            return Numbers.rounded(estimate.value(), 5) + " ± " + Numbers.rounded(estimate.sd(), 2);
        }
        return fixed(estimate.value(), decimals) + " ± " + fixed(estimate.sd(), decimals);
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }
}
