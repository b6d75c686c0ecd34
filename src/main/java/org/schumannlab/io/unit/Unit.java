package org.schumannlab.io.unit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;

/**
 * A unit, such as (mV/km)²/Hz, 10⁻³ S m⁻¹, pT/√Hz, dB re 1 nT/V or мс. {@link UnitText} finds units among other words.
 *
 * @param scale the number that is written in it, as in 10⁻³ S/m
 * @param decibels whether the values are decibels, relative to this unit
 */
@Internal
public record Unit(double scale, List<Term> terms, boolean decibels) {
    private static final Map<String, Unit> KNOWN = new ConcurrentHashMap<>();

    /** A symbol, and the power to which it is raised. */
    public record Term(Symbol symbol, double power) {}

    /** The unit that the whole text spells, with or without brackets around it. */
    public static Optional<Unit> parse(String text) {
        return new UnitParser(UnitText.plain(text).strip()).whole();
    }

    /** The usual spelling of a unit of one word, such as mV for "millivolts" or "мВ". Any other text stays. */
    public static String spelling(String text) {
        return parse(text)
                .filter(unit -> unit.scale == 1 && !unit.decibels && unit.terms.size() == 1)
                .map(unit -> unit.terms.get(0))
                .filter(term -> term.power == 1)
                .map(term -> term.symbol.name())
                .orElse(text);
    }

    /** The size in SI units. */
    public double factor() {
        double factor = scale;
        for (Term term : terms) {
            factor *= Math.pow(term.symbol.size(), term.power);
        }
        return tidy(factor);
    }

    /** The power of each base, without those that cancel. */
    public Map<Base, Double> dimension() {
        Map<Base, Double> powers = new EnumMap<>(Base.class);
        terms.forEach(term -> powers.merge(term.symbol.base(), term.power * term.symbol.power(), Double::sum));
        powers.values().removeIf(power -> power == 0);
        return powers;
    }

    public double power(Base base) {
        return dimension().getOrDefault(base, 0.0);
    }

    /** Whether it has the dimension of another unit, which the program spells: kHz is like "Hz". */
    public boolean isLike(String other) {
        return dimension().equals(known(other).dimension());
    }

    /** Its size in another unit, so 0.001 for ms in "s". It is NaN for another dimension, and for decibels. */
    public double in(String other) {
        return isLike(other) && !decibels ? tidy(factor() / known(other).factor()) : Double.NaN;
    }

    /** Whether it is one letter and no more, which among other words is more often a name. */
    public boolean isLetter() {
        return terms.size() == 1
                && scale == 1
                && terms.get(0).power == 1
                && terms.get(0).symbol.name().length() == 1;
    }

    /** Whether it is a plain time, frequency, length or angle. A number before such a unit is often no factor. */
    public boolean isMeasure() {
        return terms.size() == 1
                && terms.get(0).power == 1
                && Stream.of("s", "Hz", "m", "rad").anyMatch(this::isLike);
    }

    public Unit without(Term term) {
        List<Term> others = new ArrayList<>(terms);
        for (int i = 0; i < others.size(); i++) {
            if (others.get(i).power == term.power && others.get(i).symbol.name().equals(term.symbol.name())) {
                others.remove(i);
                break;
            }
        }
        return new Unit(scale, others, decibels);
    }

    public Unit pow(double power) {
        return new Unit(
                Math.pow(scale, power),
                terms.stream()
                        .map(term -> new Term(term.symbol, term.power * power))
                        .toList(),
                decibels);
    }

    Unit times(Unit other) {
        return new Unit(
                scale * other.scale,
                Stream.concat(terms.stream(), other.terms.stream()).toList(),
                decibels || other.decibels);
    }

    /** Takes the error of rounding from a product of powers of ten, and leaves 1/60 all its digits. */
    private static double tidy(double value) {
        double round = Numbers.round(value, 10);
        return Math.abs(round - value) < 1e-14 * value ? round : value;
    }

    private static Unit known(String text) {
        return KNOWN.computeIfAbsent(text, key -> parse(key).orElseThrow());
    }
}
