package org.schumannlab.io.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.MarkedValues;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.StatedPlace;

/** What one file holds. Its reader fills this in; nothing is yet compared with other files. */
@Internal
public final class SampleFile {

    /**
     * Rows with no gap between them.
     *
     * @param seconds the time from the file's first row
     */
    record Run(long first, long length, double seconds) {}

    /**
     * A sample rate that a file states.
     *
     * @param tolerance the relative difference up to which another file's rate is the same
     * @param origin where the rate is stated, in words that follow "from" in a message
     */
    record Rate(double hertz, double tolerance, String origin) {
        static Rate stated(double hertz, String origin) {
            return new Rate(hertz, 1e-7, origin);
        }

        boolean agreesWith(Rate other) {
            return Math.abs(other.hertz - hertz) <= (other.tolerance + tolerance) * hertz;
        }
    }

    final Path path;
    List<Column> columns = List.of();
    List<Run> runs = List.of();

    @Nullable
    Rate rate;

    public @Nullable Timestamp start;

    /** A part of the name that may belong to the start, and was not read; empty if there is none. */
    String unreadTime = "";

    /** Whether samples are lost at its end. */
    boolean cutShort;

    /** The first value of a time column that has no date. */
    public double firstSeconds;

    /** Whether the time column is only assumed to be in seconds. */
    boolean timeHasNoUnit;

    /** The column that numbers the samples, if the file has one and no times. */
    @Nullable
    RowCounter counter;

    /** Whether it declares a zone other than UTC for its times. */
    boolean hasZone;

    /** Whether only the size of a number shows that the start is in Unix time. */
    boolean startSeemsUnixTime;

    private @Nullable Declaration otherTimeScale;
    private @Nullable Declaration factor;
    final Set<Double> marks = new LinkedHashSet<>();

    /** What it says of a factor, a gain or the size of a count. */
    final Set<String> scaleWords = new LinkedHashSet<>();

    /** Whether the user said which channel the file holds. */
    boolean channelIsGiven;

    /** Sentences that do not name the file, so that many files can share one. */
    public final List<String> notes = new ArrayList<>();

    final List<String> problems = new ArrayList<>();

    final List<StatedPlace> places = new ArrayList<>();

    SampleFile(Path path) {
        this.path = path;
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    long length() {
        return runs.stream().mapToLong(Run::length).sum();
    }

    void setLength(long length) {
        runs = List.of(new Run(0, length, 0));
    }

    /** Takes the runs that a column shows, with their times in units of so many seconds, and reports the gaps. */
    void setRuns(List<Run> found, double unit, String column) {
        runs = found.stream()
                .map(run -> new Run(run.first(), run.length(), unit * run.seconds()))
                .toList();
        if (runs.size() > 1) {
            problems.add(
                    "Its " + column + " has " + (runs.size() == 2 ? "a gap," : runs.size() - 1 + " gaps, the first")
                            + " after sample " + runs.get(0).length() + ". The samples there are missing.");
        }
    }

    /** Takes the samples that are there, and reports it if the header promised more. */
    void setLength(long present, long promised) {
        if (present < promised) {
            cutShort = true;
            problems.add("It is cut short: " + Math.max(0, present) + " of its " + promised
                    + " samples are there, and are used.");
        }
        setLength(Math.min(present, promised));
    }

    /** Takes a rate and a start where the file has none yet, and notes a disagreement. */
    void complete(SampleMetadata facts) {
        Rate otherRate = facts.rate();
        if (rate == null) {
            rate = otherRate;
        } else if (otherRate != null && Math.abs(otherRate.hertz() / rate.hertz() - 1) > rate.tolerance()) {
            notes.add("The rate of " + Numbers.rounded(otherRate.hertz(), 9) + " Hz from " + otherRate.origin()
                    + " is not used.");
        }
        offerStart(facts.start());
        facts.place().ifPresent(places::add);
        columns = columns.stream().map(facts::withUnit).toList();
        marks.addAll(facts.takeMarks());
        factor = facts.factor().orElse(factor);
        scaleWords.addAll(facts.scaleWords());
        facts.report(notes);
        hasZone |= facts.usedZone();
        otherTimeScale = otherTimeScale != null ? otherTimeScale : facts.otherTimeScale();
    }

    /** Asks for the start if it was taken as Unix time, and any part of the file declares another scale or epoch. */
    void checkTimeScale(ReadingSettings overrides) {
        if (startSeemsUnixTime && otherTimeScale != null && overrides.start() == null) {
            throw new FileQuestion(Setting.START, otherTimeScale.doubtOfUnixTime());
        }
    }

    /** Leaves out the marks, and applies a given factor. A remark seldom tells whether its factor multiplies, divides or is applied already. */
    void settleValues(ReadingSettings overrides, Set<Double> allMarks) {
        if (overrides.factor() == null && factor != null && columns.stream().anyMatch(Column::hasPlainUnit)) {
            throw new FileQuestion(
                    Setting.SAMPLE_FACTOR,
                    path + ": By " + Cells.quote(factor.words())
                            + ", the samples may need a factor to be in their stated unit. It is 1 if they are so already, or if a gain holds it.");
        }
        double scale = overrides.scale();
        notes.addAll(scale == 1 ? List.of() : List.of("The samples are multiplied by " + Numbers.plain(scale) + "."));
        allMarks.forEach(mark -> notes.add(MarkedValues.note(mark, "")));
        columns = columns.stream()
                .map(column -> column.without(allMarks))
                .map(column -> scale == 1 ? column : column.times(scale, scale * column.clipLevel()))
                .toList();
    }

    void offerStart(@Nullable Timestamp otherStart) {
        if (start == null) {
            start = otherStart;
            startSeemsUnixTime = start != null && start.origin().endsWith(SampleMetadata.AS_UNIX_TIME);
        } else if (otherStart != null && !otherStart.agreesWith(start)) {
            notes.add("The start from " + otherStart.origin() + " differs from that from " + start.origin()
                    + ", and is not used.");
        }
    }
}
