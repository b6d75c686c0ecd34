package org.schumannlab.profile;

import static org.schumannlab.math.Constants.EPSILON_0;
import static org.schumannlab.math.Constants.LN_10;
import static org.schumannlab.math.Constants.MU_0;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;

/**
 * One member of a family of profiles.
 *
 * @param values in the order of {@link Family#parameters()}
 */
public record Parametric(Family family, List<Double> values) {
    /** The frequency at which the families' characteristic heights are defined. */
    private static final double REFERENCE_HZ = 8;

    /** A family's table reaches at least this lg σ. A wave of 1 Hz or more dies out below that altitude. */
    private static final double TOP_LG_SIGMA = -1;

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Parametric {
        values = List.copyOf(values);
        List<Parameter> parameters = family.parameters();
        if (values.size() != parameters.size()) {
            throw new BadInputException(family.label() + " takes " + parameters.size() + " parameters.");
        }
        for (int i = 0; i < values.size(); i++) {
            parameters.get(i).limit().check(values.get(i));
        }
    }

    /** A copy with another value of one parameter, in that parameter's unit. */
    public Parametric with(int index, double value) {
        List<Double> changed = new ArrayList<>(values);
        changed.set(index, value);
        return new Parametric(family, changed);
    }

    /** The formula as a table of knots. */
    public Profile toProfile() {
        return switch (family) {
            case KNEE -> knee();
            case EXPONENTIAL -> exponential(values.get(0), values.get(1));
            case WAIT_SPIES -> waitSpies(values.get(0), values.get(1));
        };
    }

    /**
     * The knee profile has σ = 2πfₖε₀ at the knee. Above it, lg σ rises until it meets the line of scale ζ₀ through σ =
     * 1/(8πμ₀fζ₀²) at h₀. If the two lines do not meet below h₀, a straight line joins the knee to that point.
     */
    private Profile knee() {
        Line below = Line.whereConductionEqualsDisplacement(values.get(0), values.get(1), values.get(2));
        Line above = new Line(below.altitudeKm, below.lgSigma, values.get(3));
        double zetaMetres = 1e3 * values.get(5);
        Line magnetic = new Line(
                values.get(4), -Math.log10(8 * Math.PI * MU_0 * REFERENCE_HZ * zetaMetres * zetaMetres), values.get(5));
        double meetKm =
                above.altitudeKm + (magnetic.at(above.altitudeKm) - above.lgSigma) / (above.slope() - magnetic.slope());
        boolean meets = meetKm > above.altitudeKm && meetKm < magnetic.altitudeKm;
        return new Profile(List.of(
                below.knot(0),
                below.knot(below.altitudeKm),
                magnetic.knot(meets ? meetKm : magnetic.altitudeKm),
                magnetic.knot(
                        Math.max(magnetic.altitudeOf(TOP_LG_SIGMA), magnetic.altitudeKm + 5 * magnetic.scaleKm))));
    }

    private static Profile exponential(double heightKm, double scaleKm) {
        Line line = Line.whereConductionEqualsDisplacement(heightKm, REFERENCE_HZ, scaleKm);
        double bottomKm = Math.max(0, line.altitudeOf(Knot.LG_SIGMA.min()));
        return new Profile(List.of(line.knot(bottomKm), line.knot(line.altitudeOf(TOP_LG_SIGMA + 1))));
    }

    /** The profile of Wait and Spies is σ = ε₀ · 2.5e5 s⁻¹ · exp(β(z − h′)) plus the ions, at every kilometre. */
    private static Profile waitSpies(double referenceKm, double betaPerKm) {
        Line electrons = new Line(referenceKm, Math.log10(EPSILON_0 * 2.5e5), 1 / betaPerKm);
        int topKm = (int) Math.ceil(electrons.altitudeOf(TOP_LG_SIGMA + 1));
        return new Profile(IntStream.rangeClosed(0, topKm)
                .mapToObj(z -> LowerAtmosphere.plusIons(z, Math.pow(10, electrons.at(z))))
                .toList());
    }

    /** An exponential conductivity through one point. */
    private record Line(double altitudeKm, double lgSigma, double scaleKm) {
        static Line whereConductionEqualsDisplacement(double altitudeKm, double frequencyHz, double scaleKm) {
            return new Line(altitudeKm, Math.log10(2 * Math.PI * frequencyHz * EPSILON_0), scaleKm);
        }

        double slope() {
            return 1 / (scaleKm * LN_10);
        }

        double at(double zKm) {
            return lgSigma + slope() * (zKm - altitudeKm);
        }

        double altitudeOf(double lg) {
            return altitudeKm + (lg - lgSigma) / slope();
        }

        Knot knot(double zKm) {
            return new Knot(zKm, Knot.LG_SIGMA.clamp(at(zKm)));
        }
    }
}
