package org.schumannlab.ui.settings;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.schumannlab.Numbers;
import org.schumannlab.globe.Dipole;
import org.schumannlab.study.Study;
import org.schumannlab.ui.widget.Form;

/** The three Gauss coefficients of the cavity's magnetic field. */
final class DipoleFields {

    private DipoleFields() {}

    static void add(Form<Study> form, Predicate<Study> shown) {
        form.heading("Dipole").onlyIf(shown);
        coefficient(
                        form,
                        "g10",
                        "g₁⁰",
                        "along the axis of rotation",
                        Dipole::g10Nt,
                        (old, nt) -> new Dipole(nt, old.g11Nt(), old.h11Nt()))
                .onlyIf(shown);
        coefficient(
                        form,
                        "g11",
                        "g₁¹",
                        "towards 0° E on the equator",
                        Dipole::g11Nt,
                        (old, nt) -> new Dipole(old.g10Nt(), nt, old.h11Nt()))
                .onlyIf(shown);
        coefficient(
                        form,
                        "h11",
                        "h₁¹",
                        "towards 90° E on the equator",
                        Dipole::h11Nt,
                        (old, nt) -> new Dipole(old.g10Nt(), old.g11Nt(), nt))
                .onlyIf(shown);
    }

    private static Form<Study>.Row coefficient(
            Form<Study> form,
            String id,
            String symbol,
            String direction,
            ToDoubleFunction<Dipole> read,
            BiFunction<Dipole, Double, Dipole> change) {
        return form.number(
                "dipole-" + id,
                symbol + " (nT)",
                "The dipole's part " + direction + ". IGRF-14 gives "
                        + Numbers.plain(read.applyAsDouble(Dipole.EARTH_2025)) + " nT for the Earth in 2025.",
                study -> read.applyAsDouble(dipole(study)),
                (study, nt) -> study.withDipole(change.apply(dipole(study), nt)));
    }

    /** The study's dipole, or the Earth's for a cavity with none, whose rows are hidden. */
    private static Dipole dipole(Study study) {
        return study.kind().dipole().orElse(Dipole.EARTH_2025);
    }
}
