package org.schumannlab.ui.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.io.report.ResonancesCsv;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Pin;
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
        boolean full = ResonanceRow.isFullySplit(own.get(0).lines());
        boolean split = !full && own.get(0).lines().size() > 1;
        List<String> header = new ArrayList<>(List.of(split ? "Mode,\norder m" : "Mode", "f (Hz)", "Q"));
        study.components()
                .forEach(component -> header.add(
                        QuantityNames.letter(component, study.display().units())
                                + (split ? " peak,\nall m (Hz)" : full ? " peak\n(Hz)" : " peak (Hz)")));
        pins.forEach(pinned -> header.addAll(List.of(shiftHeading(pinned.pin(), study), "ΔQ")));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        if (full) {
            // The means come first, so that the modes can be compared without scrolling past their many lines.
            header.add(2, "Lines\n(Hz)");
            for (ResonanceRow row : own) {
                rows.add(withSpan(
                        cells(row.resonance().mode() + ", mean", row.resonance(), row.peaksHz(), study, table),
                        span(row.lines())));
            }
        }
        for (ResonanceRow row : own) {
            for (int i = 0; i < row.lines().size(); i++) {
                Resonance line = row.lines().get(i);
                // The lines of a resonance overlap into one peak, which stands in its first row.
                rows.add(
                        full
                                ? withSpan(cells(line.mode() + ", line " + (i + 1), line, null, study, table), "")
                                : cells(
                                        line.mode() + (split ? ", " + i : ""),
                                        line,
                                        i == 0 ? row.peaksHz() : null,
                                        study,
                                        table));
            }
        }
        return rows;
    }

    /** Beside a magnetised cavity, a pin's full name would push its columns out of sight. */
    private static String shiftHeading(Pin pin, Study study) {
        return study.kind().dipole().isPresent()
                ? "Δf (Hz) from isotropic\n" + pin.profile().name()
                : "Δf (Hz) from\n" + CavityNames.of(pin, study);
    }

    private static List<String> cells(
            String name, Resonance line, @Nullable Map<Component, Double> peaksHz, Study study, ResonanceTable table) {
        List<String> cells =
                new ArrayList<>(List.of(name, NumberText.fixed(line.frequencyHz(), 3), NumberText.fixed(line.q(), 3)));
        for (Component component : study.components()) {
            Double peak = peaksHz == null ? null : peaksHz.get(component);
            cells.add(peaksHz == null ? "" : peak == null ? NONE : NumberText.fixed(peak, 2));
        }
        table.pinned()
                .forEach(pinned -> cells.addAll(List.of(
                        shift(line, pinned.result(), Resonance::frequencyHz),
                        shift(line, pinned.result(), Resonance::q))));
        return cells;
    }

    private static List<String> withSpan(List<String> cells, String span) {
        cells.add(2, span);
        return cells;
    }

    private static String span(List<Resonance> lines) {
        return NumberText.fixed(lines.get(0).frequencyHz(), 2) + "–"
                + NumberText.fixed(lines.get(lines.size() - 1).frequencyHz(), 2);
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
