package org.schumannlab.io.lightning;

import java.util.List;
import java.util.Locale;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.unit.Base;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;
import org.schumannlab.io.unit.Wording;

/** What a grid's values are. Cells shrink towards the poles, so a density and a count give different maps. */
enum GridQuantity {
    /** Lightning per unit area. */
    DENSITY,
    /** Lightning in each cell, in any unit. */
    COUNT,
    /** Each cell's intensity in C²km²/s. */
    CELL_INTENSITY;

    private static final List<String> ANSWERS = List.of("density", "count");
    private static final String DENSITY_WORD = "densit|плотност|(?<!\\p{L})km\\^?[2²]";
    private static final String PER_CELL = "(/|per|in each) ?(\\S+ ){0,2}(grid ?)?(cell|box|pixel|bin)(?!\\p{L})"
            + "|(cell|box|pixel|bin) ?(\\^|\\*\\*)?[({]?[-−⁻][1¹]";

    /** A sum over the cell, as the attribute cell_methods states it (CF conventions, section 7.3). */
    private static final String AREA_SUM = "\\b(area|lat\\w*|lon\\w*): +(\\w+: +)*sum\\b";

    private static final String COUNT_WORD = "counts?(?!\\p{L})|number of (lightning )?(flash|stro|stri)"
            + "|(?<!\\p{L})(n|num|total) ?(flash|stro|stri)|^n$|число|количество";
    private static final String EVENTS = "flashes|strokes|strikes|events";

    static GridQuantity of(GridSource.Label label, FileAnswers answers, List<String> notes) {
        String said = (label.name() + " " + label.unit()).strip();
        if (words(said).isLogarithm() || words(said).isDecibels() || words(said).has("logarithm")) {
            throw new BadInputException(Cells.quote(said) + " names a logarithm. A grid needs the values themselves.");
        }
        label.remarks().stream()
                .filter(remark -> words(remark).has("(?<!\\p{L})(log ?10|logarithm|(log|lg|ln) ?\\()"))
                .findFirst()
                .ifPresent(remark -> notes.add("The remark " + Cells.quote(remark)
                        + " speaks of a logarithm. The numbers were read as they stand."));
        String answer = GridAnswers.oneOf(answers, FileQuestion.Topic.VALUES, ANSWERS);
        UnitText text = UnitText.of(said, unit -> unit.power(Base.COULOMB) == 2);
        Unit moment = text.unit().orElse(null);
        if (moment != null && !isPerArea(said) && !"density".equals(answer)) {
            if (text.hasOpenFactor() || !SourceUnits.isMoment(moment) || moment.factor() != 1e6) {
                throw new BadInputException(
                        Cells.quote(said) + " names another unit of intensity. Give the cells in C²km²/s.");
            }
            return CELL_INTENSITY;
        }
        GridQuantity quantity = answer == null ? stated(label, said, notes) : answer.equals("count") ? COUNT : DENSITY;
        notes.add((quantity == COUNT
                        ? "The values are read as counts in each cell, and are divided by the cells' areas."
                        : "The values are read as lightning per unit area at the cells' centres.")
                + " Only their shape counts: the total intensity is a setting.");
        return quantity;
    }

    /** The size of the area does not matter, so the number in "per 100 km²" is left out. */
    static boolean isPerArea(String text) {
        return text.lines()
                .map(line -> new Wording(words(line).text().replaceAll("(/|per) ?\\d+ ?", "$1 ")))
                .anyMatch(line -> line.has("(/|per) ?\\(?(sq|unit area|area)")
                        || line.hasTerm(term -> term.power() == -2
                                && List.of(Base.METRE, Base.RADIAN)
                                        .contains(term.symbol().base())));
    }

    /** The name and unit decide. The remarks are heard where those leave it open. */
    private static GridQuantity stated(GridSource.Label label, String said, List<String> notes) {
        Wording own = words(said);
        Wording remarks = words(String.join("\n", label.remarks()));
        if (remarks.has(AREA_SUM) && (isPerArea(said) || own.has(DENSITY_WORD))) {
            throw question(Cells.quote(said) + " names a density, but cell_methods gives a sum over the area.");
        }
        if (isPerArea(said)) {
            return DENSITY;
        }
        if (own.has(PER_CELL) || remarks.has(AREA_SUM)) {
            return COUNT;
        }
        boolean unitWithoutArea = words(label.unit()).has(EVENTS + "|" + COUNT_WORD);
        if (own.has(DENSITY_WORD)) {
            if (unitWithoutArea) {
                throw question(Cells.quote(label.name()) + " names a density, but its unit " + Cells.quote(label.unit())
                        + " has no area.");
            }
            return DENSITY;
        }
        boolean perArea = isPerArea(remarks.text()) || remarks.has(DENSITY_WORD);
        boolean counts = own.has(COUNT_WORD) || (remarks.has(PER_CELL) && !isPerArea(remarks.text()));
        if (counts && perArea) {
            throw question("The file speaks both of counts and of a density.");
        }
        if (counts || perArea) {
            return counts ? COUNT : DENSITY;
        }
        if (unitWithoutArea) {
            throw question("The unit " + Cells.quote(label.unit()) + " has no area.");
        }
        if (remarks.has(COUNT_WORD)) {
            throw question("A remark speaks of counts.");
        }
        if (own.has(EVENTS)) {
            notes.add(
                    Cells.quote(said) + " names no area. If these are counts in each cell, call the column \"count\".");
        }
        return DENSITY;
    }

    private static FileQuestion question(String cause) {
        String message = cause + " The values may be lightning per unit area or counts in each cell.";
        return new FileQuestion(FileQuestion.Topic.VALUES, message, ANSWERS);
    }

    private static Wording words(String text) {
        return new Wording(text.toLowerCase(Locale.ROOT).replace('_', ' '));
    }
}
