package org.schumannlab.io.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.Columns;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.table.TableRemarks.Clause;
import org.schumannlab.io.unit.Base;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;
import org.schumannlab.io.unit.Wording;
import org.schumannlab.math.Constants;

/**
 * What a calibration's values are. The unit alone tells a gain, such as nT/V, from a response, such as V/nT.
 *
 * @param field pT or mV/m; empty for the channel's usual one
 * @param per the unit of the samples, as a calibration has it
 * @param size of the unit, or of its reciprocal for a response, in {@code field} for one {@code per}
 * @param perHertz whether the response is divided by the frequency, as in V/(nT·Hz)
 */
record GainUnit(String field, String per, double size, boolean response, boolean perHertz, boolean decibels) {
    private static final List<String> USUAL = List.of("mV/nT", "V/nT", "V/(nT*Hz)", "nT/V", "pT/count", "count/nT");
    private static final String RESPONSE = "sensitiv|respons|transfer|чувствит";
    private static final String NORMALISED = "(?<!not |un|non-)normali[sz]ed|нормир|\\bper (hz|hertz|(unit )?frequency)"
            + "|((divided|multiplied|scaled) by (the )?|/ ?)(frequency|f)\\b";
    private static final String NOT_A_GAIN =
            RESPONSE + "|magn|ampl|modul|\\b(mag|abs|re|real)\\b|[(\\[](?!(ns|ew|e)\\W)";

    /** The gain that a value stands for. */
    double gain(double value, double hz) {
        double linear = decibels ? Math.pow(10, value / 20) : value;
        return (response ? size / linear : size * linear) / (perHertz ? hz : 1);
    }

    /**
     * Takes the unit from the column's name, or else from the remarks, or else from the user.
     *
     * @param bareIsGain whether the caller has said that a table which tells nothing holds gains in pT or mV/m
     */
    static GainUnit of(Table table, int column, @Nullable String answer, boolean bareIsGain, List<String> notes) {
        String subject = "The calibration's " + table.describe(column);
        UnitText name = find(table.name(column).replaceAll("(?i)(per|for)[ _](one|1|a)[ _]", "per "));
        Wording rest = new Wording(name.rest().replaceAll("(?i)(/|per) ?(unit|sample)", ""));
        boolean squared = rest.has("power|psd|square")
                || rest.hasTerm(term ->
                        Math.abs(term.power()) == 2 && term.symbol().name().matches(".?[TVm]"));
        if (squared || name.hasOpenFactor() || (rest.isLogarithm() && !rest.isDecibels())) {
            throw new BadInputException(subject + " is not a plain amplitude. Give it in a unit such as mV/nT.");
        }
        List<Clause> remarks = remarks(table);
        boolean unclear = rest.has("/|\\bper\\b") || rest.hasUnit(GainUnit::isOfSignal) || rest.has("\\bhz");
        List<GainUnit> own = unclear ? List.of() : meanings(name.units().stream());
        List<GainUnit> stated = own.isEmpty() ? meanings(remarks.stream().flatMap(GainUnit::declared)) : own;
        boolean decibels =
                rest.isDecibels() || remarks.stream().anyMatch(clause -> new Wording(clause.text()).isDecibels());
        if (!decibels) {
            table.remarks().checkLinear(false, notes);
        }
        String normalised = stated.stream().anyMatch(GainUnit::perHertz) ? "" : normalisation(table, column);
        boolean settled =
                stated.size() == 1 && !unclear && normalised.isEmpty() && (!decibels || stated.get(0).decibels);
        List<String> others = remarks.stream()
                .map(Clause::remark)
                .filter(remark -> find(remark).units().stream().anyMatch(GainUnit::hasSamples))
                .distinct()
                .toList();
        GainUnit unit;
        if (answer != null) {
            unit = answered(answer, rest.isDecibels());
            if (settled && !unit.equals(stated.get(0))) {
                throw new BadInputException(subject + " has a unit of its own, which is not " + answer + ".");
            }
        } else if (settled) {
            unit = stated.get(0);
        } else if (!normalised.isEmpty()) {
            throw new FileQuestion(
                    FileQuestion.Topic.UNIT,
                    subject + " may be normalised, by " + Cells.quote(normalised)
                            + ". A response that is divided by the frequency has a unit such as mV/(nT*Hz).",
                    Stream.concat(Stream.of("mV/(nT*Hz)"), USUAL.stream()).toList());
        } else if (bareIsGain
                && stated.isEmpty()
                && others.isEmpty()
                && !decibels
                && !unclear
                && !rest.has(NOT_A_GAIN)
                && remarks.stream().noneMatch(GainUnit::hintsAtUnit)) {
            notes.add(subject + " has no unit. It is taken as pT, or mV/m for E, for one unit of the samples,"
                    + " and multiplies them. If it is a response, such as mV/nT, give that unit.");
            return new GainUnit("", "", 1, false, false, false);
        } else {
            throw new FileQuestion(
                    FileQuestion.Topic.UNIT,
                    subject
                            + (decibels
                                    ? " may be in decibels, which need their reference, as in dB re 1 V/nT."
                                    : " has no clear unit, so it may be a response, such as mV/nT, or its reciprocal."),
                    decibels ? USUAL.stream().map(usual -> "dB re 1 " + usual).toList() : USUAL);
        }
        for (String remark : others) {
            if (!meanings(find(remark).units().stream()).contains(unit)) {
                notes.add("The unit in the remark " + Cells.quote(remark) + " is not used.");
            } else if (own.isEmpty()) {
                notes.add("The calibration's unit is taken from the remark " + Cells.quote(remark) + ".");
            }
        }
        if (unit.response || unit.perHertz || unit.decibels) {
            notes.add(subject + (unit.decibels ? ", in decibels," : "") + " is read as "
                    + (unit.response ? "a response, which divides" : "a gain, which multiplies") + " the samples."
                    + (unit.perHertz ? " The frequency in its unit is applied." : ""));
        }
        return unit;
    }

    /** The name or remark which says that the values are divided by the frequency, or by something else; or empty. */
    private static String normalisation(Table table, int column) {
        return Stream.concat(Stream.of(table.name(column)), TableRemarks.linesOf(table).stream())
                .filter(words -> new Wording(words.replace('_', ' ')).has(NORMALISED))
                .findFirst()
                .orElse("");
    }

    /** The cells of a column of units count as remarks. */
    private static List<Clause> remarks(Table table) {
        Stream<Clause> cells = Columns.named(table, PowerUnit.COLUMN).stream()
                .flatMap(column -> Columns.texts(table, column))
                .distinct()
                .map(cell -> new Clause("unit: " + cell, "unit: " + cell));
        return Stream.concat(table.remarks().clauses().stream(), cells).toList();
    }

    private static boolean hintsAtUnit(Clause clause) {
        return new Wording(clause.text().replaceAll("(?i)counts?", "")).hasUnit(GainUnit::isOfSignal)
                || new Wording(clause.remark()).has(RESPONSE + "|\\bunits? ?[:=]");
    }

    private static boolean isOfSignal(Unit unit) {
        return !unit.isLetter() && Stream.of(Base.VOLT, Base.TESLA, Base.COUNT).anyMatch(base -> unit.power(base) != 0);
    }

    /** A remark's measures, such as "nominally 800 mV/nT", declare nothing, but the 1 of "dB re 1 nT/V" is none. */
    private static Stream<Unit> declared(Clause clause) {
        boolean aboutUnits = new Wording(clause.text()).has("\\b(units?|gains?)\\b");
        return Stream.concat(
                find(clause.text()).units().stream().filter(unit -> aboutUnits || hasSamples(unit)),
                find(clause.remark()).units().stream().filter(Unit::decibels));
    }

    private static boolean hasSamples(Unit unit) {
        return meaning(unit).filter(meaning -> !meaning.per.isEmpty()).isPresent();
    }

    private static GainUnit answered(String answer, boolean decibels) {
        return Unit.parse(answer)
                .flatMap(unit -> meaning(new Unit(unit.scale(), unit.terms(), decibels || unit.decibels())))
                .orElseThrow(() -> new FileQuestion(
                        FileQuestion.Topic.UNIT, Cells.quote(answer) + " is no unit of a calibration.", USUAL));
    }

    /** Java generates some fifty classes for the first use of a record's own equals and hashCode, which delays a command. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GainUnit that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(field, per, size, response, perHertz, decibels);
    }

    private static UnitText find(String text) {
        return UnitText.of(text, unit -> meaning(unit).isPresent());
    }

    private static List<GainUnit> meanings(Stream<Unit> units) {
        return units.flatMap(unit -> meaning(unit).stream()).distinct().toList();
    }

    private static Optional<GainUnit> meaning(Unit unit) {
        // "B/nT" may be a field in nT or something for one nT, and a lone letter is a name.
        if (unit.terms().isEmpty() || unit.terms().get(0).power() < 0 || unit.isLetter()) {
            return Optional.empty();
        }
        return meaning(unit, false).or(() -> meaning(unit.pow(-1), true));
    }

    private static Optional<GainUnit> meaning(Unit gain, boolean response) {
        Optional<Unit.Term> samples = gain.terms().stream()
                .filter(term -> term.power() == -1
                        && List.of(Base.VOLT, Base.COUNT, Base.FULL_SCALE)
                                .contains(term.symbol().base()))
                .findFirst();
        Unit rest = samples.map(gain::without).orElse(gain);
        String per = samples.map(term -> term.symbol().name()).orElse("");
        boolean perHertz = rest.power(Base.SECOND) == -1;
        return Stream.of("pT", "mV/m", "pA/m")
                .filter(field -> rest.isLike(perHertz ? "Hz*" + field : field))
                .findFirst()
                .map(field -> new GainUnit(
                        field.equals("mV/m") ? field : "pT",
                        per,
                        Numbers.round(rest.factor() * (field.equals("mV/m") ? 1e3 : 1e12), 14)
                                * (field.equals("pA/m") ? Constants.MU_0 : 1),
                        response,
                        perHertz,
                        gain.decibels()));
    }
}
