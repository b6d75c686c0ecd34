package org.schumannlab.ui.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.Numbers;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.inversion.Agreement;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.io.FitReport;
import org.schumannlab.io.report.JointReport;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Match;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.fit.FitStart;
import org.schumannlab.study.fit.MeasuredChannel;
import org.schumannlab.study.fit.PeakComparison;
import org.schumannlab.study.fit.StudyFit;

/** The sentences under the chart, and the tables of peaks and of the fit's result. */
final class FitText {
    private static final String ERRORS =
            "± one total error, which includes the model’s (see Help, Fitting). In brackets: the statistical error.";

    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity("Re ν", "", JointResult.Wave::nuRe),
            new Quantity("Im ν", "", JointResult.Wave::nuIm),
            new Quantity("Electric height", " (km)", JointResult.Wave::electricHeightKm),
            new Quantity("Magnetic height", " (km)", JointResult.Wave::magneticHeightKm));

    private record Quantity(String name, String unit, Function<JointResult.Wave, TotalEstimate> value) {}

    /** The cells of a table, the header first, and the sentences under it. */
    record Sheet(List<List<String>> rows, String note) {
        static Sheet saying(String sentence) {
            return new Sheet(List.of(List.of(sentence)), "");
        }
    }

    private FitText() {}

    static String summary(Match match, boolean running) {
        JointResult fit = running || match.isOutOfDate() ? null : match.joint();
        List<String> sentences = new ArrayList<>();
        if (running) {
            sentences.add("Fitting…");
        } else if (fit != null) {
            sentences.add(JointReport.headline(fit));
            sentences.add("Started from “" + StudyFit.start(match.study()).name() + "”.");
            if (fit.agreement() != null && fit.agreement().agree()) {
                sentences.add(fit.agreement().verdict());
            }
        }
        sentences.add(
                match.channels().size() == 1
                        ? match.sample().describeForFit()
                        : "Rows used: "
                                + match.channels().stream()
                                        .map(channel -> rows(channel.sample()) + " in " + channel.name())
                                        .collect(Collectors.joining(", "))
                                + ".");
        return String.join(" ", sentences);
    }

    static String rows(Sample sample) {
        return sample.count(Sample.Use.USED) + " of " + sample.measurement().size();
    }

    static String warnings(Match match) {
        JointResult fit = match.joint();
        if (fit == null) {
            return "";
        }
        String outOfDate = match.isOutOfDate() ? match.whyOutOfDate() + " Fit again, or undo the change. " : "";
        return (outOfDate
                        + Stream.concat(
                                        fit.warnings().stream(),
                                        fit.variables().stream()
                                                .map(FitResult.Fitted::variable)
                                                .filter(JointReport::wasMoved)
                                                .map(variable -> variable.label() + " started outside its bounds, at "
                                                        + JointReport.start(variable) + "."))
                                .collect(Collectors.joining(" ")))
                .strip();
    }

    static Sheet peaks(Study study, PeakComparison found) {
        boolean several = study.observed().usedChannels().size() > 1;
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Mode", "Measured f (Hz)", "Q", "Level", "Model f (Hz)", "Q", "Level")));
        List<String> notes = new ArrayList<>();
        for (PeakComparison.Channel channel : found.channels()) {
            MeasuredChannel measured = study.observed().usedChannels().stream()
                    .filter(one -> one.name().equals(channel.name()))
                    .findFirst()
                    .orElseThrow();
            Component component = measured.measurement().component();
            Units units = study.display().units() == Units.SI ? Units.SI : Units.OBSERVATORY;
            rows.addAll(peaks(
                    channel,
                    several ? channel.name() + " " : "",
                    measured.calibrated() ? units.factor(new double[0], component) : 1));
            notes.add("Levels" + (several ? " of " + channel.name() : "") + " are in "
                    + (measured.calibrated()
                            ? QuantityNames.powerAxis(component, units).unit()
                            : "the data’s own unit") + ".");
            if (channel.model().isEmpty()) {
                notes.add(
                        "The model" + (several ? " of " + channel.name() : "") + " has no such peaks over this band.");
            }
        }
        notes.addAll(found.warnings());
        return new Sheet(rows, String.join(" ", notes));
    }

    static Sheet waves(Match match) {
        JointResult fit = match.joint();
        if (fit == null) {
            return Sheet.saying("Fit the profile to see the wave's parameters with their errors.");
        }
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of(title(match, "f (Hz)"), "Re ν", "Im ν", "Electric height (km)", "Magnetic height (km)")));
        for (JointResult.Wave wave : fit.waves()) {
            FitStart start = FitStart.of(match.study(), wave.frequencyHz());
            rows.add(List.of(
                    Numbers.plain(wave.frequencyHz()),
                    estimate(wave.nuRe()),
                    estimate(wave.nuIm()),
                    estimate(wave.electricHeightKm()),
                    estimate(wave.magneticHeightKm())));
            rows.add(List.of(
                    "   at the start",
                    NumberText.fixed(start.nuRe(), 3),
                    NumberText.fixed(start.nuIm(), 3),
                    NumberText.fixed(start.electricHeightKm(), 1),
                    NumberText.fixed(start.magneticHeightKm(), 1)));
        }
        return new Sheet(rows, ERRORS);
    }

    static Sheet alone(Match match) {
        JointResult fit = match.joint();
        Agreement agreement = fit == null ? null : fit.agreement();
        if (fit == null || agreement == null) {
            return Sheet.saying("Let a fit of several channels finish, to see what each gives alone.");
        }
        List<String> header = new ArrayList<>(List.of(title(match, "Quantity"), "Together"));
        List<List<JointResult.Wave>> columns = new ArrayList<>(List.of(fit.waves()));
        for (Agreement.Alone alone : agreement.channels()) {
            header.add(alone.name() + (alone.outcome() == FitState.Outcome.CONVERGED ? " alone" : ", not converged"));
            columns.add(alone.waves());
        }
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Quantity quantity : QUANTITIES) {
            for (int i = 0; i < fit.waves().size(); i++) {
                List<String> cells = new ArrayList<>(List.of(quantity.name() + " at "
                        + Numbers.plain(fit.waves().get(i).frequencyHz()) + " Hz" + quantity.unit()));
                for (List<JointResult.Wave> waves : columns) {
                    cells.add(estimate(quantity.value().apply(waves.get(i))));
                }
                rows.add(cells);
            }
        }
        return new Sheet(rows, ERRORS);
    }

    static Sheet variables(Match match) {
        JointResult fit = match.joint();
        if (fit == null) {
            return Sheet.saying("Fit the profile to see the variables with their errors.");
        }
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of(title(match, "Variable"), "Start", "Result ± statistical error")));
        BiConsumer<String, List<String>> add = (name, cells) -> rows.add(
                List.of(name, cells.get(0).replace('-', '−'), cells.get(1).replace('-', '−')));
        fit.variables()
                .forEach(fitted -> add.accept(
                        fitted.variable().label(),
                        List.of(JointReport.start(fitted.variable()), FitReport.value(fitted))));
        for (JointResult.Channel channel : fit.channels()) {
            String of = fit.channels().size() == 1 ? "" : " of " + channel.name();
            if (channel.gain() != null) {
                add.accept("Gain" + of, List.of("", NumberText.estimate(channel.gain())));
            }
            if (!channel.background().isEmpty()) {
                add.accept("Background" + of, List.of("", JointReport.background(channel)));
            }
        }
        return new Sheet(rows, String.join(" ", fit.notes()));
    }

    /** The table's first cell. It says if the fit is out of date, so that a copy of the table says so too. */
    private static String title(Match match, String usual) {
        return match.isOutOfDate() ? "Out of date" : usual;
    }

    private static String estimate(TotalEstimate estimate) {
        return JointReport.estimate(estimate).replace('-', '−');
    }

    private static List<List<String>> peaks(PeakComparison.Channel channel, String prefix, double factor) {
        List<Peaks.Peak> measured = channel.measured().peaks();
        List<Peaks.Peak> model = channel.model();
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < measured.size(); i++) {
            Peaks.Peak peak = measured.get(i);
            List<String> cells = new ArrayList<>(List.of(
                    prefix + peak.mode(),
                    NumberText.estimate(peak.frequencyHz()),
                    NumberText.estimate(peak.q()),
                    NumberText.estimate(new Estimate(
                            factor * peak.level().value(), factor * peak.level().sd()))));
            cells.addAll(
                    model.isEmpty()
                            ? List.of("–", "–", "–")
                            : List.of(
                                    NumberText.fixed(model.get(i).frequencyHz().value(), 3),
                                    NumberText.fixed(model.get(i).q().value(), 2),
                                    Markup.plain(NumberText.number(
                                            factor * model.get(i).level().value(), 3))));
            rows.add(cells);
        }
        return rows;
    }
}
