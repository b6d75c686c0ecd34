package org.schumannlab.io.lightning;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.unit.Base;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;

/** What a grid's values are. Cells shrink towards the poles, so a density and a count give different maps. */
enum GridQuantity {
    /** Lightning per unit area. */
    DENSITY,
    /** Lightning in each cell, in any unit. */
    COUNT,
    /** Each cell's intensity in C²km²/s. */
    CELL_INTENSITY;

    private static final List<String> ANSWERS = List.of("density", "count");
    private static final Pattern AREA_IN_WORDS = Pattern.compile("(/|per) ?\\(?(sq|unit area|area)");
    private static final Pattern DENSITY_WORD = Pattern.compile("densit|плотност|(?<!\\p{L})km\\^?[2²]");
    private static final Pattern PER_CELL =
            Pattern.compile("(/|per|in each) ?(\\S+ ){0,2}(grid ?)?(cell|box|pixel|bin)(?!\\p{L})"
                    + "|(cell|box|pixel|bin) ?(\\^|\\*\\*)?[({]?[-−⁻][1¹]");

    /** A sum over the cell, as the attribute cell_methods states it (CF conventions, section 7.3). */
    private static final Pattern AREA_SUM = Pattern.compile("\\b(area|lat\\w*|lon\\w*): +(\\w+: +)*sum\\b");

    private static final Pattern COUNT_WORD =
            Pattern.compile("counts?(?!\\p{L})|number of (lightning )?(flash|stro|stri)"
                    + "|(?<!\\p{L})(n|num|total) ?(flash|stro|stri)|^n$|число|количество");
    private static final Pattern EVENTS = Pattern.compile("flashes|strokes|strikes|events");
    private static final Pattern LOGARITHM = Pattern.compile("(?<!\\p{L})(log|lg|ln|db|logarithm\\p{L}*)(?!\\p{L})");
    private static final Pattern LOGARITHM_REMARK = Pattern.compile("(?<!\\p{L})(log ?10|logarithm|(log|lg|ln) ?\\()");

    static GridQuantity of(GridSource.Label label, FileAnswers answers, List<String> notes) {
        String said = (label.name() + " " + label.unit()).strip();
        String own = plain(said);
        if (has(LOGARITHM, own)) {
            throw new BadInputException(Cells.quote(said) + " names a logarithm. A grid needs the values themselves.");
        }
        label.remarks().stream()
                .filter(remark -> has(LOGARITHM_REMARK, plain(remark)))
                .findFirst()
                .ifPresent(remark -> notes.add("The remark " + Cells.quote(remark)
                        + " speaks of a logarithm. The numbers were read as they stand."));
        String answer = GridAnswers.oneOf(answers, FileQuestion.Topic.VALUES, ANSWERS);
        UnitText moment = UnitText.of(said, unit -> unit.power(Base.COULOMB) == 2);
        if (moment.unit().isPresent() && !isPerArea(own) && !"density".equals(answer)) {
            if (moment.hasOpenFactor()
                    || moment.unit()
                            .filter(unit -> SourceUnits.isMoment(unit) && unit.factor() == 1e6)
                            .isEmpty()) {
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

    static boolean isPerArea(String unit) {
        String text = plain(unit).replaceAll("(/|per) ?\\d+ ?", "$1 ");
        return has(AREA_IN_WORDS, text)
                || text.lines()
                        .anyMatch(line -> UnitText.of(line, GridQuantity::dividesByArea)
                                .unit()
                                .isPresent());
    }

    private static boolean dividesByArea(Unit unit) {
        return unit.terms().stream()
                .anyMatch(term -> term.power() == -2
                        && List.of(Base.METRE, Base.RADIAN)
                                .contains(term.symbol().base()));
    }

    /** The name and unit decide. The remarks are heard where those leave it open. */
    private static GridQuantity stated(GridSource.Label label, String said, List<String> notes) {
        String own = plain(said);
        String unit = plain(label.unit());
        String remarks = plain(String.join("\n", label.remarks()));
        if (has(AREA_SUM, remarks) && (isPerArea(own) || has(DENSITY_WORD, own))) {
            throw question(Cells.quote(said) + " names a density, but cell_methods gives a sum over the area.");
        }
        if (isPerArea(own)) {
            return DENSITY;
        }
        if (has(PER_CELL, own) || has(AREA_SUM, remarks)) {
            return COUNT;
        }
        boolean unitWithoutArea = has(EVENTS, unit) || has(COUNT_WORD, unit);
        if (has(DENSITY_WORD, own)) {
            if (unitWithoutArea) {
                throw question(Cells.quote(label.name()) + " names a density, but its unit " + Cells.quote(label.unit())
                        + " has no area.");
            }
            return DENSITY;
        }
        boolean perArea = isPerArea(remarks) || has(DENSITY_WORD, remarks);
        boolean counts = has(COUNT_WORD, own) || (has(PER_CELL, remarks) && !isPerArea(remarks));
        if (counts && perArea) {
            throw question("The file speaks both of counts and of a density.");
        }
        if (counts || perArea) {
            return counts ? COUNT : DENSITY;
        }
        if (unitWithoutArea) {
            throw question("The unit " + Cells.quote(label.unit()) + " has no area.");
        }
        if (has(COUNT_WORD, remarks)) {
            throw question("A remark speaks of counts.");
        }
        if (has(EVENTS, own)) {
            notes.add(
                    Cells.quote(said) + " names no area. If these are counts in each cell, call the column \"count\".");
        }
        return DENSITY;
    }

    private static FileQuestion question(String cause) {
        return new FileQuestion(
                FileQuestion.Topic.VALUES,
                cause + " The values may be lightning per unit area or counts in each cell.",
                ANSWERS);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static boolean has(Pattern pattern, String text) {
        return pattern.matcher(text).find();
    }
}
