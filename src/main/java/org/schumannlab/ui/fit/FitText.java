package org.schumannlab.ui.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.Numbers;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.fit.FitFigures;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.inversion.Agreement;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.fit.peaks.PeakCurve;
import org.schumannlab.io.FitReport;
import org.schumannlab.io.report.JointReport;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.fit.FitStart;
import org.schumannlab.study.fit.MeasuredChannel;
import org.schumannlab.study.fit.PeakComparison;
import org.schumannlab.study.fit.StudyFit;

/** The sentences on the fit, and the tables of peaks and of the fit's result. */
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
        static final Sheet NONE = new Sheet(List.of(), "");
    }

    private FitText() {}

    /** The name of the data, with the channels in use if the measurement has several. */
    static String data(Observation observation) {
        List<MeasuredChannel> used = observation.usedChannels();
        if (used.size() == 1) {
            return used.get(0).measurement().name();
        }
        String origin = FitFigures.origin(used);
        return used.stream().map(MeasuredChannel::name).collect(Collectors.joining(" + "))
                + (origin.isEmpty() ? "" : " of " + origin);
    }

    /** The outcome, and that the channels agree. If they do not, the warnings say so. */
    static String outcome(Match match, boolean running) {
        JointResult fit = match.joint();
        if (running) {
            return "Fitting…";
        }
        if (fit == null) {
            return "Not fitted yet. Fit finds ν and the two heights, with their errors.";
        }
        if (match.isOutOfDate()) {
            return "";
        }
        Agreement agreement = fit.agreement();
        return JointReport.headline(fit)
                + (agreement != null && agreement.agree()
                        ? " " + agreement.verdict().split("(?<=\\.) ", 2)[0]
                        : "");
    }

    /** The fit's ν and heights with their total errors; no rows if there is no fit. */
    static List<List<String>> result(Match match) {
        JointResult fit = match.joint();
        if (fit == null) {
            return List.of();
        }
        List<String> header = new ArrayList<>(List.of(title(match, "± total error")));
        QUANTITIES.forEach(quantity -> header.add(quantity.name() + quantity.unit()));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (JointResult.Wave wave : fit.waves()) {
            List<String> cells = new ArrayList<>(List.of(Numbers.plain(wave.frequencyHz()) + " Hz"));
            QUANTITIES.forEach(quantity -> cells.add(
                    FitReport.estimate(quantity.value().apply(wave).total()).replace('-', '−')));
            rows.add(cells);
        }
        return rows;
    }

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
        Map<String, List<String>> channelsByUnit = new LinkedHashMap<>();
        for (PeakComparison.Channel channel : found.channels()) {
            PeakCurve curve = channel.measured();
            if (curve == null) {
                continue;
            }
            MeasuredChannel measured = study.observed().usedChannels().stream()
                    .filter(one -> one.name().equals(channel.name()))
                    .findFirst()
                    .orElseThrow();
            Component component = measured.measurement().component();
            Units units = study.display().units() == Units.SI ? Units.SI : Units.OBSERVATORY;
            rows.addAll(peaks(
                    curve.peaks(),
                    channel.model(),
                    several ? channel.name() + " " : "",
                    measured.calibrated() ? units.factor(new double[0], component) : 1));
            String unit = measured.calibrated()
                    ? QuantityNames.powerAxis(component, units).unit()
                    : "the data’s own unit";
            channelsByUnit.computeIfAbsent(unit, key -> new ArrayList<>()).add(channel.name());
            if (channel.model().isEmpty()) {
                notes.add(
                        "The model" + (several ? " of " + channel.name() : "") + " has no such peaks over this band.");
            }
        }
        channelsByUnit.forEach((unit, names) -> notes.add("Levels"
                + (channelsByUnit.size() > 1 ? " of " + String.join(" and ", names) : "") + " are in " + unit + "."));
        return rows.size() == 1 ? Sheet.NONE : new Sheet(rows, PeakCurve.CENTRE_NOTE + " " + String.join(" ", notes));
    }

    static Sheet waves(Match match) {
        JointResult fit = match.joint();
        if (fit == null) {
            return Sheet.NONE;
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
            return Sheet.NONE;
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
            return Sheet.NONE;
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

    private static List<List<String>> peaks(
            List<Peaks.Peak> measured, List<Peaks.Peak> model, String prefix, double factor) {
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
