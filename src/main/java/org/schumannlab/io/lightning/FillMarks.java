package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import org.schumannlab.Numbers;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.recording.FillValues;

/** Finds the numbers that stand for "no value" in a grid, where the format has not declared them. */
final class FillMarks {
    /** The fill values of climate data start at 10²⁰. */
    private static final double HUGE = 1e19;

    /** How many of the largest different values are compared. */
    private static final int KEPT = 4;

    private final List<Double> marks = new ArrayList<>();
    private final NavigableMap<Double, Integer> largest = new TreeMap<>();
    private double smallestKept = 0;
    private double largestOrdinary = 0;
    private double smallestHuge = Double.POSITIVE_INFINITY;
    private double lowest = 0;
    private double highestNegative = Double.NEGATIVE_INFINITY;
    private long negativeCount;

    private FillMarks() {}

    /** The test for a mark. Throws a question about a value that may be a mark or may be lightning. */
    static DoublePredicate find(GridSource source, FileAnswers answers, List<String> notes) {
        FillMarks found = new FillMarks();
        String answer = answers.to(FileQuestion.Topic.FILL);
        if ("none".equalsIgnoreCase(answer)) {
            return value -> false;
        }
        if (answer != null) {
            found.marks.add(TableReader.number(answer));
        }
        for (String remark : source.label().remarks()) {
            for (double mark : Declaration.marks(Declaration.in(remark))) {
                found.add(mark, notes);
            }
        }
        source.visit((latitude, longitude, value) -> found.survey(value));
        if (FillValues.isUsualMark(-found.lowest) || -found.lowest >= HUGE) {
            found.add(found.lowest, notes);
        } else if (answer == null && found.negativeCount > 1 && found.highestNegative == found.lowest) {
            throw new FileQuestion(
                    FileQuestion.Topic.FILL,
                    "The value " + Numbers.plain(found.lowest) + ", in " + found.negativeCount
                            + " cells, cannot be lightning. It may mark a missing value.",
                    List.of(Numbers.plain(found.lowest)));
        }
        boolean hugeAreMarks = Double.isFinite(found.smallestHuge) && found.smallestHuge > 1e6 * found.largestOrdinary;
        if (hugeAreMarks) {
            notes.add(noteOn(found.smallestHuge));
        }
        if (hugeAreMarks || Double.isInfinite(found.smallestHuge)) {
            found.askAboutLargest(answer != null, notes);
        }
        return value -> found.isMark(value) || (hugeAreMarks && value >= HUGE && Double.isFinite(value));
    }

    private static String noteOn(double mark) {
        return "The number " + Numbers.rounded(mark, 10) + " is read as the mark of a missing value.";
    }

    private void add(double mark, List<String> notes) {
        marks.add(mark);
        notes.add(noteOn(mark));
    }

    /** Marks pass through single precision, so they are compared in it. */
    private boolean isMark(double value) {
        for (double mark : marks) {
            if (mark == value || (mark != 0 && Math.abs(value - mark) <= 6e-8 * Math.abs(mark))) {
                return true;
            }
        }
        return false;
    }

    private void survey(double value) {
        if (!Double.isFinite(value) || isMark(value)) {
            return;
        }
        lowest = Math.min(lowest, value);
        if (value < 0) {
            highestNegative = Math.max(highestNegative, value);
            negativeCount++;
        } else if (value >= HUGE) {
            smallestHuge = Math.min(smallestHuge, value);
        } else if (value > 0 && value >= smallestKept) {
            largestOrdinary = Math.max(largestOrdinary, value);
            largest.merge(value, 1, Integer::sum);
            if (largest.size() > KEPT) {
                largest.pollFirstEntry();
                smallestKept = largest.firstKey();
            }
        }
    }

    private void askAboutLargest(boolean answered, List<String> notes) {
        for (double value : largest.descendingKeySet()) {
            Double next = largest.lowerKey(value);
            int count = largest.getOrDefault(value, 0);
            boolean suspect = next == null
                    ? value >= 999 && FillValues.isUsualMark(value) && largest.size() == 1
                    : FillValues.isUsualMark(value)
                            ? value > (value < 999 ? 5 : 2) * next
                            : value == largestOrdinary && value >= 1000 && value >= (count > 1 ? 1e3 : 1e4) * next;
            if (suspect || (value == largestOrdinary && next != null && value >= 100 * next)) {
                String cause = "The value " + Numbers.rounded(value, 10) + ", in " + count
                        + (count == 1 ? " cell" : " cells") + ", is far above the rest, which reach "
                        + Numbers.rounded(next == null ? 0 : next, 4) + ". It may mark a missing value.";
                if (suspect && !answered) {
                    throw new FileQuestion(FileQuestion.Topic.FILL, cause, List.of(Numbers.plain(value), "none"));
                }
                notes.add(cause + " It was read as lightning.");
            }
        }
    }
}
