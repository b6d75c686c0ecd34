package org.schumannlab.io.recording;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.Declaration.Kind;
import org.schumannlab.io.table.DeclaredZone;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.StatedPlace;

/** Names and values that describe samples: the lines of an info file or of a table's head, or HDF5 attributes. */
final class SampleMetadata {
    static final String AS_UNIX_TIME = " (Unix time)";

    private static final int MOST_LATER = 5000;
    private static final int MOST_NOTES = 20;
    private static final String SIERRA_NEVADA_START = "1stsampletimestamp";

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<Declaration> declared = new LinkedHashSet<>();

    /** What lines and headings declare, until it is used or reported. Attributes have readers of their own. */
    private final Set<Declaration> unused = new LinkedHashSet<>();

    private String timeHeading = "";
    private String zoneNote = "";
    private boolean startHasZone;
    private final String origin;
    private final ReadingSettings overrides;

    /** The {@code origin} says where the values stand, in words that follow "from" in a message. */
    SampleMetadata(String origin, ReadingSettings overrides) {
        this.origin = origin;
        this.overrides = overrides;
    }

    void addLine(String line) {
        addAll(Declaration.in(line));
    }

    void addAll(List<Declaration> ofLine) {
        for (Declaration found : ofLine) {
            add(found);
            unused.add(found);
        }
    }

    /**
     * Takes a line between or below the rows. A start there is not the file's, and a column of times goes before a
     * later rate.
     */
    void addLaterLine(String line, boolean timed, boolean startIsUsed) {
        for (Declaration found : Declaration.in(line)) {
            boolean start = found.kind() == Kind.START;
            if (found.kind() == Kind.OTHER || (start && startIsUsed) || declared.contains(found)) {
                continue;
            }
            if (!start
                    && declared.size() < MOST_LATER
                    && !(timed && (found.kind() == Kind.RATE || found.kind() == Kind.PERIOD))) {
                add(found);
            }
            if (unused.size() < MOST_LATER) {
                unused.add(found);
            }
        }
    }

    /** A heading's unit belongs to its column alone. */
    void addHeading(String heading, boolean ofTimes) {
        timeHeading = ofTimes ? (timeHeading + " " + heading).strip() : timeHeading;
        for (Declaration found : Declaration.in(heading)) {
            if (found.kind() == Kind.MARK) {
                addLine(heading);
            } else if (found.kind() != Kind.UNIT && !ofTimes) {
                unused.add(found);
            }
        }
    }

    /** The headings of the columns that hold the time. */
    String timeHeading() {
        return timeHeading;
    }

    void add(String name, String value) {
        if (!value.isBlank()) {
            add(Declaration.of(name, value, ""));
        }
    }

    private void add(Declaration found) {
        declared.add(found);
        String before = found.key().isEmpty() ? null : values.putIfAbsent(found.key(), found.value());
        if (before != null
                && !before.equals(found.value())
                && (found.kind() == Kind.RATE || found.kind() == Kind.PERIOD)) {
            throw new BadInputException("There are two sample rates in " + origin + ": " + Cells.quote(found.value())
                    + " follows " + Cells.quote(before) + ".");
        }
    }

    /** The settings of these kinds that have a name and a value, kind by kind. */
    private List<Declaration> named(Kind... kinds) {
        return Stream.of(kinds)
                .flatMap(kind -> declared.stream()
                        .filter(found -> found.kind() == kind && !found.key().isEmpty()))
                .toList();
    }

    /** What declares another scale or epoch than that of Unix time; null if nothing does. */
    @Nullable
    Declaration otherTimeScale() {
        return declared.stream()
                .filter(found -> found.kind() == Kind.TIME_SCALE && !found.changesNothing())
                .findFirst()
                .orElse(null);
    }

    /** Whether times have been read in a zone of their own, or in a declared one other than UTC. */
    boolean usedZone() {
        return startHasZone || !zoneNote.isEmpty();
    }

    /** Notes the zone, and all that is declared and has not been used. */
    void report(List<String> notes) {
        notes.addAll(zoneNote.isEmpty() ? List.of() : List.of(zoneNote));
        unused.stream()
                .filter(found -> !found.changesNothing())
                .limit(MOST_NOTES)
                .forEach(found -> notes.add(found.unusedNote()));
        unused.clear();
    }

    /** Returns what speaks of a factor. It is not reported as unused if the user has given one. */
    Optional<Declaration> factor() {
        Optional<Declaration> first =
                unused.stream().filter(SampleMetadata::isFactor).findFirst();
        unused.removeIf(found -> isFactor(found) && overrides.scale() != 1);
        return first;
    }

    private static boolean isFactor(Declaration found) {
        return found.kind() == Kind.FACTOR
                || (found.kind() == Kind.UNIT
                        && found.key().isEmpty()
                        && found.value().matches("[\\d.].*"));
    }

    /** The lines on which the meaning of a number may depend, so that files which differ in them may differ in scale. */
    List<String> scaleWords() {
        return declared.stream()
                .filter(found -> isFactor(found)
                        || found.kind() == Kind.COUNT_SIZE
                        || found.key().endsWith("gain"))
                .map(found -> found.key().isEmpty() ? found.words() : found.key() + ": " + found.value())
                .toList();
    }

    /** Returns the marks of missing values, which the caller must apply. */
    List<Double> takeMarks() {
        unused.removeIf(found -> found.kind() == Kind.MARK && !found.value().isEmpty());
        return Declaration.marks(declared);
    }

    /** Returns the zone for a time that has none of its own, and asks for the start if the zone is in doubt. */
    @Nullable
    ZoneId takeZone() {
        DeclaredZone zone = DeclaredZone.of(timeHeading, declared);
        if (!zone.doubt().isEmpty() && overrides.start() == null) {
            throw new FileQuestion(
                    Setting.START,
                    "By " + Cells.quote(zone.doubt()) + " in " + origin
                            + ", the times may not be in UTC. Give the start in UTC,"
                            + " or state the zone in a line such as \"time zone: UTC+2\".");
        }
        Declaration source = zone.source();
        if (source != null && zone.id() != null) {
            unused.remove(source);
            zoneNote = source.changesNothing()
                    ? ""
                    : "Times with no zone of their own are read in " + source.value() + ".";
        }
        return zone.id();
    }

    /** Whether this is an info file of the Sierra Nevada station, whose samples are int16le and whose day is first. */
    boolean isSierraNevada() {
        return values.containsKey(SIERRA_NEVADA_START) && values.containsKey("samplingperiodusec");
    }

    /** The place that is stated, or else that of the station whose info file this is. */
    Optional<StatedPlace> place() {
        return StationPlaces.in(values, origin)
                .or(() -> isSierraNevada() ? Optional.of(StationPlaces.SIERRA_NEVADA) : Optional.empty());
    }

    SampleFile.@Nullable Rate rate() {
        for (Declaration found : named(Kind.RATE, Kind.PERIOD)) {
            double hertz = found.hertz();
            if (Recording.RATE.contains(hertz)) {
                unused.removeAll(named(Kind.RATE, Kind.PERIOD).stream()
                        .filter(other -> Math.abs(other.hertz() / hertz - 1) < 1e-4)
                        .toList());
                return SampleFile.Rate.stated(hertz, origin);
            }
            if (overrides.rateHz() == null) {
                throw new FileQuestion(
                        Setting.SAMPLE_RATE,
                        Cells.quote(found.value()) + " in " + origin
                                + " gives no certain sample rate from 1 to 768000 Hz.");
            }
        }
        return null;
    }

    @Nullable
    Timestamp start() {
        for (Declaration found : named(Kind.START)) {
            String text = found.value();
            String date = values.getOrDefault("startdate", values.get("date"));
            String clock = values.getOrDefault("starttime", values.getOrDefault("time", text));
            boolean apart = date != null && clock.matches("\\d\\d?:.*") && (text.equals(date) || text.equals(clock));
            Timestamp stamp = Timestamp.parse(apart ? date + " " + clock : text, origin);
            Instant unix = TimeScale.unixTime(Cells.value(text));
            if (stamp != null || unix != null) {
                List<String> used = apart ? Arrays.asList(date, clock) : List.of(text);
                unused.removeIf(other -> other.kind() == Kind.START && used.contains(other.value()));
            }
            if (stamp != null) {
                boolean dayFirst = isSierraNevada()
                        && overrides.dateOrder() == null
                        && stamp.readings().containsKey("dmy");
                return dayFirst
                        ? Timestamp.certain(stamp.in("dmy"), origin + " (day first, as at Sierra Nevada)")
                        : found.key().endsWith("utc") ? stamp : inZone(stamp);
            } else if (unix != null) {
                return Timestamp.certain(unix, origin + AS_UNIX_TIME);
            } else if (overrides.start() == null && Cells.value(text) != 0) {
                throw new FileQuestion(
                        Setting.START,
                        "The start " + Cells.quote(text) + " in " + origin + " is not a date and time in UTC.");
            }
        }
        String date = values.get("date");
        String clock = values.get("time");
        Timestamp stamp = date == null || clock == null ? null : Timestamp.parse(date + " " + clock, origin);
        return stamp == null ? null : inZone(stamp);
    }

    private Timestamp inZone(Timestamp stamp) {
        startHasZone |= stamp.zoned();
        return stamp.zoned() ? stamp : stamp.inZone(takeZone());
    }

    /** The one unit that is named for all samples. */
    @Nullable
    String unit() {
        return named(Kind.UNIT).stream()
                .filter(found -> found.words().isEmpty() || !found.value().matches(".*[\\s,;].*"))
                .map(Declaration::value)
                .findFirst()
                .orElse(null);
    }

    /** Returns the column in the named unit, unless it has one of its own. */
    Column withUnit(Column column) {
        String named = unit();
        String unit = column.unit().isEmpty() && named != null ? Unit.spelling(named) : column.unit();
        unused.removeIf(found -> found.kind() == Kind.UNIT
                && !unit.isEmpty()
                && Unit.spelling(found.value()).equals(unit));
        return column.inUnit(unit);
    }

    @Nullable
    SampleType sampleType() {
        return Stream.of("samples", "sampletype", "sampleformat", "datatype", "dataformat", "type", "format", "dtype")
                .map(key -> values.getOrDefault(key, ""))
                .filter(value -> value.matches("(?i)(u?int|float)\\d.*"))
                .findFirst()
                .map(SampleType::named)
                .orElse(null);
    }

    /** Returns the stated number of samples, or 0 if none is stated. */
    long sampleCount() {
        return count("numberofsamples", "nsamples", "samplecount", "samples");
    }

    /** Returns the stated number of channels, or 0 if none is stated. */
    int channelCount() {
        return (int) Math.min(Integer.MAX_VALUE, count("numberofchannels", "nchannels", "channels"));
    }

    private long count(String... keys) {
        return Arrays.stream(keys)
                .map(key -> values.getOrDefault(key, "").replaceAll("[ ,.'](?=\\d{3}(\\D|$))", ""))
                .filter(value -> value.matches("\\d{1,15}"))
                .mapToLong(Long::parseLong)
                .findFirst()
                .orElse(0);
    }
}
