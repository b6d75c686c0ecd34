package org.schumannlab.ui.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.figure.CavityNames;
import org.schumannlab.figure.Words;
import org.schumannlab.io.report.ResonancesCsv;
import org.schumannlab.noise.Component;
import org.schumannlab.profile.Profile;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.ResonanceRow;
import org.schumannlab.study.Study;

/** The cells of the resonance table. */
final class ResonanceText {
    private static final String NONE = "–";

    private ResonanceText() {}

    static List<List<String>> rows(Study whole, Analyses analyses, Progress progress) {
        Study study = Inputs.RESONANCES.subject(whole);
        BiFunction<Profile, Progress, List<ResonanceRow>> find =
                (profile, part) -> analyses.resonances(profile, study.setup(), part);
        List<ResonanceRow> own = analyses.resonances(study, progress);
        List<Pinned<List<ResonanceRow>>> pins = Pinned.each(study, progress, find, warning -> {});
        if (own.isEmpty()) {
            return List.of(
                    List.of(
                            "No resonance was found: the cavity is too lossy to ring, or its first resonance is out of range."));
        }
        List<Component> components = study.components();
        boolean split = own.get(0).lines().size() > 1;
        List<String> header = new ArrayList<>(List.of(split ? "Mode, order" : "Mode", "f (Hz)", "Q"));
        components.forEach(
                component -> header.add(Words.letter(component, study.display().units())
                        + (split ? " peak of\nall orders (Hz)" : " peak (Hz)")));
        pins.forEach(pinned -> header.add("Δf (Hz) from\n" + CavityNames.of(pinned.pin(), study)));
        pins.forEach(pinned -> header.add("ΔQ from\n" + CavityNames.of(pinned.pin(), study)));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (ResonanceRow row : own) {
            for (int order = 0; order < row.lines().size(); order++) {
                Resonance line = row.lines().get(order);
                List<String> cells = new ArrayList<>(List.of(
                        line.mode() + (split ? ", " + order : ""),
                        Words.fixed(line.frequencyHz(), 3),
                        Words.fixed(line.q(), 3)));
                // The lines of a resonance overlap into one peak, which stands in the first line's row.
                for (Component component : components) {
                    Double peak = row.peaksHz().get(component);
                    cells.add(order > 0 ? "" : peak == null ? NONE : Words.fixed(peak, 2));
                }
                pins.forEach(pinned -> cells.add(shift(line, pinned.result(), Resonance::frequencyHz)));
                pins.forEach(pinned -> cells.add(shift(line, pinned.result(), Resonance::q)));
                rows.add(cells);
            }
        }
        return rows;
    }

    /** The table's lines with all their digits, in the columns of the command {@code resonances}. */
    static String csv(Study whole, Analyses analyses, Progress progress) {
        return ResonancesCsv.table(analyses.resonances(Inputs.RESONANCES.subject(whole), progress).stream()
                        .map(ResonanceRow::lines)
                        .toList())
                .toString();
    }

    private static String shift(Resonance resonance, List<ResonanceRow> pinned, ToDoubleFunction<Resonance> quantity) {
        if (pinned.size() < resonance.mode()) {
            return NONE;
        }
        double shift = Math.rint(1e3
                                * (quantity.applyAsDouble(resonance)
                                        - quantity.applyAsDouble(
                                                pinned.get(resonance.mode() - 1).resonance())))
                        / 1e3
                + 0.0;
        return (shift > 0 ? "+" : "") + Words.fixed(shift, 3);
    }
}
