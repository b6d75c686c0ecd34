package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Numbers;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.MarkedValues;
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

    private final @Nullable String answer;
    private final List<String> notes;
    private boolean hugeAreMarks;

    FillMarks(GridSource.Label label, FileAnswers answers, List<String> notes) {
        this.notes = notes;
        answer = answers.to(FileQuestion.Topic.FILL);
        if (!isNone()) {
            marks.addAll(answer == null ? List.of() : List.of(TableReader.number(answer)));
            label.remarks()
                    .forEach(remark -> Declaration.marks(Declaration.in(remark)).forEach(this::add));
        }
    }

    private boolean isNone() {
        return "none".equalsIgnoreCase(answer);
    }

    /** Judges the values that were surveyed. Throws a question about one that may be a mark or may be lightning. */
    void settle() {
        if (isNone()) {
            return;
        }
        if (FillValues.isUsualMark(-lowest) || -lowest >= HUGE) {
            add(lowest);
        } else if (answer == null && negativeCount > 1 && highestNegative == lowest) {
            String mark = Numbers.plain(lowest);
            String cause = "The value " + mark + ", in " + negativeCount + " cells, cannot be lightning.";
            throw new FileQuestion(FileQuestion.Topic.FILL, cause + " It may mark a missing value.", List.of(mark));
        }
        hugeAreMarks = Double.isFinite(smallestHuge) && smallestHuge > 1e6 * largestOrdinary;
        if (hugeAreMarks) {
            notes.add(MarkedValues.note(smallestHuge, ""));
        }
        if (hugeAreMarks || Double.isInfinite(smallestHuge)) {
            askAboutLargest();
        }
    }

    private void add(double mark) {
        marks.add(mark);
        notes.add(MarkedValues.note(mark, ""));
    }

    /** Marks pass through single precision, so they are compared in it. */
    boolean isMark(double value) {
        for (double mark : marks) {
            if (mark == value || (mark != 0 && Math.abs(value - mark) <= 6e-8 * Math.abs(mark))) {
                return true;
            }
        }
        return hugeAreMarks && value >= HUGE && Double.isFinite(value);
    }

    /** Takes a value as evidence, and tells whether it is a mark or may yet prove to be one. */
    boolean survey(double value) {
        if (isMark(value)) {
            return true;
        }
        if (Double.isInfinite(value)) {
            return false;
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
        return value < 0 || value >= HUGE;
    }

    /** Whether the survey has left out values whose meaning was still open. */
    boolean hadDoubts() {
        return negativeCount > 0 || Double.isFinite(smallestHuge);
    }

    private void askAboutLargest() {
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
                if (suspect && answer == null) {
                    throw new FileQuestion(FileQuestion.Topic.FILL, cause, List.of(Numbers.plain(value), "none"));
                }
                notes.add(cause + " It was read as lightning.");
            }
        }
    }
}
