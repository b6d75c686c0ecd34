package org.schumannlab.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;

/** Lines of numbers before and after the rows that are no data: counts, column numbers and end marks. */
final class EdgeRows {
    private static final Pattern WHOLE = Pattern.compile("\\d{1,7}");
    private static final Pattern END_MARK = Pattern.compile("-9{2,}([.,][09]*)?|-9\\.|9{4,}([.,][09]*)?");
    private static final Pattern ZERO = Pattern.compile("0([.,]0*)?");

    private EdgeRows() {}

    /**
     * What the first line of numbers is, if it is no row.
     *
     * @param next the first few rows after it
     * @param rowCount the number of all rows after it, or −1 if that is not known
     * @param named whether it stands directly below a header, and in order with the rows
     * @throws BadInputException if it could be either
     */
    static Optional<String> opening(
            List<String> line, List<List<String>> next, int rowCount, int width, boolean named) {
        List<String> cells = line.subList(0, Cells.width(line));
        if (next.size() < 2 || !areWhole(cells)) {
            return Optional.empty();
        }
        List<Integer> numbers = cells.stream().map(Integer::valueOf).toList();
        boolean counts = numbers.contains(rowCount);
        if (counts && numbers.size() < width) {
            return Optional.of("the count of the rows");
        }
        if (named || numbers.size() != width) {
            return Optional.empty();
        }
        boolean otherSpelling = IntStream.range(0, width)
                .anyMatch(column -> next.stream()
                        .noneMatch(row -> column < row.size()
                                && WHOLE.matcher(row.get(column)).matches()));
        if (counts && width == 2 && numbers.get(0) + numbers.get(1) == rowCount + 2) {
            if (otherSpelling || !continuesSteps(numbers.get(0), next)) {
                return Optional.of("the count of the rows and columns");
            }
            throw new BadInputException("Its first line of numbers, " + Cells.quote(String.join(" ", cells))
                    + ", may be a row, or the count of the rows and columns. Put # in front of a count,"
                    + " or write a row with a decimal point.");
        }
        return numbersColumns(cells, width) && !continuesSteps(numbers.get(0), next) && (otherSpelling || width > 2)
                ? Optional.of("the numbers of the columns")
                : Optional.empty();
    }

    static boolean areWhole(List<String> line) {
        return Cells.width(line) > 0 && line.stream().limit(Cells.width(line)).allMatch(WHOLE.asMatchPredicate());
    }

    /** Whether the first column starts anew after this line. */
    static boolean standsOut(List<String> line, List<List<String>> next) {
        if (next.size() < 3) {
            return false;
        }
        double[] values =
                next.stream().mapToDouble(row -> Cells.value(row.get(0))).toArray();
        double direction = Math.signum(values[1] - values[0]);
        return IntStream.range(1, values.length).allMatch(i -> direction * (values[i] - values[i - 1]) > 0)
                && direction * (values[0] - Cells.value(line.get(0))) <= 0;
    }

    /** Whether the cells count the columns from 0 or from 1. */
    static boolean numbersColumns(List<String> cells, int width) {
        return Cells.width(cells) == width && Cells.countUp(cells.subList(0, width));
    }

    /** Whether the first column steps from this value to the next row about as it steps on from there. */
    private static boolean continuesSteps(double value, List<List<String>> next) {
        double second = Cells.value(next.get(0).get(0));
        double ratio = (second - value) / (Cells.value(next.get(1).get(0)) - second);
        return ratio > 0.3 && ratio < 3;
    }

    /** Whether the last line closes the table, as "-9." and "-99." do for LWPC. */
    static boolean isEndMark(List<String> line, int width) {
        List<String> cells = line.subList(0, Cells.width(line));
        if (width < 2 || cells.isEmpty()) {
            return false;
        }
        return (line.size() == 1 && cells.get(0).matches("-[19]([.,]0*)?"))
                || (END_MARK.matcher(cells.get(0)).matches()
                        && cells.stream().allMatch(END_MARK.asMatchPredicate().or(ZERO.asMatchPredicate())));
    }
}
