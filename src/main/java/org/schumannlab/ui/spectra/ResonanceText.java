package org.schumannlab.ui.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.figure.Words;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Overview;
import org.schumannlab.study.ResonanceRow;

/** The cells of the resonance table. */
final class ResonanceText {
    private static final String NONE = "–";

    private ResonanceText() {}

    static List<List<String>> rows(Overview overview) {
        List<ResonanceRow> own = overview.current().resonances();
        if (own.isEmpty()) {
            return List.of(
                    List.of(
                            "No resonance was found: the cavity is too lossy to ring, or its first resonance is out of range."));
        }
        List<Component> components = overview.study().lightning().components();
        List<String> header = new ArrayList<>(List.of("Mode", "f (Hz)", "Q"));
        components.forEach(component -> header.add(Words.letter(component) + " peak (Hz)"));
        overview.pinned()
                .forEach(pinned ->
                        header.add("Δf (Hz) from\n" + pinned.pin().profile().name()));
        overview.pinned()
                .forEach(pinned ->
                        header.add("ΔQ from\n" + pinned.pin().profile().name()));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (ResonanceRow row : own) {
            Resonance resonance = row.resonance();
            List<String> cells = new ArrayList<>(List.of(
                    String.valueOf(resonance.mode()),
                    Words.fixed(resonance.frequencyHz(), 3),
                    Words.fixed(resonance.q(), 3)));
            for (Component component : components) {
                Double peak = row.peaksHz().get(component);
                cells.add(peak == null ? NONE : Words.fixed(peak, 2));
            }
            overview.pinned().forEach(pinned -> cells.add(shift(resonance, pinned.result(), Resonance::frequencyHz)));
            overview.pinned().forEach(pinned -> cells.add(shift(resonance, pinned.result(), Resonance::q)));
            rows.add(cells);
        }
        return rows;
    }

    private static String shift(Resonance resonance, Overview.Solution pinned, ToDoubleFunction<Resonance> quantity) {
        if (pinned.resonances().size() < resonance.mode()) {
            return NONE;
        }
        double shift = Math.rint(1e3
                                * (quantity.applyAsDouble(resonance)
                                        - quantity.applyAsDouble(pinned.resonances()
                                                .get(resonance.mode() - 1)
                                                .resonance())))
                        / 1e3
                + 0.0;
        return (shift > 0 ? "+" : "") + Words.fixed(shift, 3);
    }
}
