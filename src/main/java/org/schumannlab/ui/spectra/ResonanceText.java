package org.schumannlab.ui.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.io.report.ResonancesCsv;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.ResonanceRow;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.ResonanceTable;

/** The cells of the resonance table. */
final class ResonanceText {
    private static final String NONE = "–";

    private ResonanceText() {}

    static List<List<String>> rows(Study study, ResonanceTable table) {
        List<ResonanceRow> own = table.own();
        List<Pinned<List<ResonanceRow>>> pins = table.pinned();
        if (own.isEmpty()) {
            return List.of(
                    List.of(
                            "No resonance was found: the cavity is too lossy to ring, or its first resonance is out of range."));
        }
        List<Component> components = study.components();
        boolean split = own.get(0).lines().size() > 1;
        List<String> header = new ArrayList<>(List.of(split ? "Mode,\norder m" : "Mode", "f (Hz)", "Q"));
        components.forEach(component ->
                header.add(QuantityNames.letter(component, study.display().units())
                        + (split ? " peak,\nall m (Hz)" : " peak (Hz)")));
        pins.forEach(pinned -> header.addAll(List.of("Δf (Hz) from\n" + CavityNames.of(pinned.pin(), study), "ΔQ")));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (ResonanceRow row : own) {
            for (int order = 0; order < row.lines().size(); order++) {
                Resonance line = row.lines().get(order);
                List<String> cells = new ArrayList<>(List.of(
                        line.mode() + (split ? ", " + order : ""),
                        NumberText.fixed(line.frequencyHz(), 3),
                        NumberText.fixed(line.q(), 3)));
                // The lines of a resonance overlap into one peak, which stands in the first line's row.
                for (Component component : components) {
                    Double peak = row.peaksHz().get(component);
                    cells.add(order > 0 ? "" : peak == null ? NONE : NumberText.fixed(peak, 2));
                }
                pins.forEach(pinned -> cells.addAll(List.of(
                        shift(line, pinned.result(), Resonance::frequencyHz),
                        shift(line, pinned.result(), Resonance::q))));
                rows.add(cells);
            }
        }
        return rows;
    }

    /** The table's lines with all their digits, in the columns of the command {@code resonances}. */
    static String csv(ResonanceTable table) {
        return ResonancesCsv.table(table.own().stream().map(ResonanceRow::lines).toList())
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
        return (shift > 0 ? "+" : "") + NumberText.fixed(shift, 3);
    }
}
