package org.schumannlab.ui.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;
import org.schumannlab.figure.Words;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.io.FitReport;
import org.schumannlab.study.Match;

/** The cells of the tables of peaks and of the fit's result. */
final class FitText {
    private FitText() {}

    static List<List<String>> peaks(Match match) {
        Sample sample = match.sample();
        double radiusKm = match.study().setup().radiusKm();
        int count = Math.max(1, Peaks.modesIn(sample, radiusKm).size());
        List<Peaks.Peak> measured = Peaks.of(sample, count, radiusKm).peaks();
        List<Peaks.Peak> model = ofModel(match, count);
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Mode", "Measured f (Hz)", "Q", "Level", "Model f (Hz)", "Q", "Level")));
        for (int i = 0; i < count; i++) {
            Peaks.Peak peak = measured.get(i);
            List<String> cells = new ArrayList<>(List.of(
                    String.valueOf(peak.mode()),
                    Words.estimate(peak.frequencyHz()),
                    Words.estimate(peak.q()),
                    Words.estimate(peak.level())));
            cells.addAll(
                    model.isEmpty()
                            ? List.of("–", "–", "–")
                            : List.of(
                                    Words.fixed(model.get(i).frequencyHz().value(), 3),
                                    Words.fixed(model.get(i).q().value(), 2),
                                    Markup.plain(
                                            Words.number(model.get(i).level().value(), 3))));
            rows.add(cells);
        }
        return rows;
    }

    static List<List<String>> waves(Match match) {
        FitResult fit = match.fit();
        return fit == null
                ? List.of(List.of("Fit the profile to see the wave's parameters with their errors."))
                : Stream.concat(
                                Stream.of(List.of(
                                        "f (Hz)", "Re ν", "Im ν", "Electric height (km)", "Magnetic height (km)")),
                                fit.waves().stream()
                                        .map(wave -> List.of(
                                                Numbers.plain(wave.frequencyHz()),
                                                Words.estimate(wave.nuRe()),
                                                Words.estimate(wave.nuIm()),
                                                Words.estimate(wave.electricHeightKm()),
                                                Words.estimate(wave.magneticHeightKm()))))
                        .toList();
    }

    static List<List<String>> variables(Match match) {
        FitResult fit = match.fit();
        return fit == null
                ? List.of(List.of("Fit the profile to see the variables with their errors."))
                : Stream.concat(
                                Stream.of(List.of("Variable", "Value ± standard error")),
                                fit.variables().stream()
                                        .map(fitted -> List.of(
                                                fitted.variable().label(),
                                                FitReport.value(fitted).replace('-', '−'))))
                        .toList();
    }

    private static List<Peaks.Peak> ofModel(Match match, int count) {
        try {
            return Peaks.of(
                            match.sample(),
                            match.sample().used(match.model().toArray()),
                            count,
                            match.study().setup().radiusKm())
                    .peaks();
        } catch (ComputationException e) {
            return List.of();
        }
    }
}
