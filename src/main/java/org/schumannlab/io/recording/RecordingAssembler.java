package org.schumannlab.io.recording;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.StatedPlace;

/** Makes one recording of files that have been read: settles the rate and the starts, and says where they come from. */
final class RecordingAssembler {
    private static final double MAX_DAYS = 400;

    private final ReadingSettings overrides;

    /** Each file, with the channel of each of its columns; "-" for a column that is left out. */
    private final Map<SampleFile, List<String>> files = new LinkedHashMap<>();

    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Path, String> passedOver = new LinkedHashMap<>();
    private final List<String> otherTables = new ArrayList<>();

    RecordingAssembler(ReadingSettings overrides) {
        this.overrides = overrides;
    }

    void add(SampleFile file, List<String> channels) {
        files.put(file, channels);
    }

    /** Takes a file that could not be read. A table of another kind is no problem if it only lies in a given folder. */
    void passOver(Path file, BadInputException refusal, boolean fromFolder) {
        if (refusal instanceof NotSamplesException && fromFolder) {
            otherTables.add(String.valueOf(file.getFileName()));
        } else {
            passedOver.put(file, String.valueOf(refusal.getMessage()));
        }
    }

    Recording recording() {
        if (!otherTables.isEmpty()) {
            notes.add("Tables of frequencies are not read as samples: " + FileQuestion.list(otherTables) + ".");
        }
        if (overrides.rateHz() == null) {
            passOver(file -> file.rate == null, "sample rate");
        }
        passOver(file -> file.start == null, "start");
        double rateHz = rate();
        settleValues();
        Map<SampleFile, Instant> starts = starts();
        Map<String, List<Timeline.Part>> parts = new LinkedHashMap<>();
        files.forEach((file, names) -> {
            notes.addAll(file.notes);

            for (int c = 0; c < names.size(); c++) {
                if (!names.get(c).equals(ChannelNames.LEFT_OUT)) {
                    parts.computeIfAbsent(names.get(c), name -> new ArrayList<>())
                            .add(new Timeline.Part(file, file.columns.get(c), starts.get(file)));
                }
            }
        });
        Recording.CHANNELS.check(parts.size());
        parts.values().forEach(this::compareScales);
        if (starts.isEmpty() && parts.values().stream().anyMatch(list -> list.size() > 1)) {
            notes.add(
                    "The files have no starts of their own. They are joined in the order of their names, with no gaps.");
        }

        Instant origin = Objects.requireNonNullElse(overrides.start(), Instant.EPOCH);
        List<Channel> channels = new ArrayList<>();
        parts.forEach((name, list) ->
                channels.add(Timeline.join(name, list, rateHz, origin, notes).withNoMarks(overrides.noOtherMarks())));
        StatedPlace place = StationPlaces.common(files.keySet());
        List<String> problems = problems(starts.isEmpty() ? parts.values() : List.of());
        Recording recording = new Recording(rateHz, channels, List.copyOf(notes), problems, place);
        if (Timeline.seconds(recording.start(), recording.end()) > MAX_DAYS * 86_400) {
            throw new BadInputException("The recording runs from " + recording.start() + " to " + recording.end()
                    + ", longer than the limit of 400 days.");
        }
        return recording;
    }

    /** A logger marks its gaps in one way, so a mark that one file declares holds in all files of the same channels. */
    private void settleValues() {
        Map<List<String>, Set<Double>> marks = new HashMap<>();
        files.forEach((file, names) -> marks.computeIfAbsent(names, key -> new LinkedHashSet<>(overrides.marks()))
                .addAll(file.marks));
        files.forEach((file, names) -> file.settleValues(overrides, marks.getOrDefault(names, Set.of())));
    }

    /** One gain or factor serves all files of a channel, so they must have one scale. */
    private void compareScales(List<Timeline.Part> parts) {
        SampleFile first = parts.get(0).file();
        for (Timeline.Part part : parts) {
            SampleFile other = part.file();
            if (!other.scaleWords.equals(first.scaleWords)) {
                String doubt = "Its scale may differ from that of " + first.name() + ": it says " + scale(other)
                        + ", and that says " + scale(first) + ". Take the files of one scale at a time.";
                if (overrides.scale() != 1) {
                    throw new BadInputException(other.path + ": " + doubt);
                } else if (!other.problems.contains(doubt)) {
                    other.problems.add(doubt);
                }
                return;
            }
        }
    }

    private static String scale(SampleFile file) {
        return file.scaleWords.isEmpty() ? "nothing" : Cells.quote(String.join("; ", file.scaleWords));
    }

    /** Lists the problems. The parts of the {@code unstarted} channels are joined in the order of their names. */
    private List<String> problems(Collection<List<Timeline.Part>> unstarted) {
        List<String> problems = new ArrayList<>();
        files.keySet().stream()
                .filter(file -> overrides.start() == null && !file.unreadTime.isEmpty())
                .findFirst()
                .ifPresent(file -> problems.add(
                        "The start may be wrong: " + Cells.quote(file.unreadTime) + " in the name " + file.name()
                                + " may be a time or a zone, and is not read. If it is one, give the start."));
        unstarted.stream()
                .map(parts -> parts.stream().map(Timeline.Part::file).toList())
                .flatMap(joined -> NamedOrder.warning(joined, List.copyOf(passedOver.keySet())).stream())
                .distinct()
                .forEach(problems::add);
        passedOver.forEach((file, reason) -> problems.add(file + " is passed over: " + reason));
        files.keySet().forEach(file -> file.problems.forEach(problem -> problems.add(file.path + ": " + problem)));
        return problems;
    }

    /** Passes over the files that lack what others of their channel have. */
    private void passOver(Predicate<SampleFile> lacks, String what) {
        Set<String> complete = new HashSet<>();
        files.forEach((file, names) -> complete.addAll(lacks.test(file) ? List.of() : names));
        Map<SampleFile, List<String>> all = new LinkedHashMap<>(files);
        all.forEach((file, names) -> {
            if (lacks.test(file) && !complete.isEmpty() && (!file.channelIsGiven || complete.containsAll(names))) {
                passedOver.put(file.path, "It has no " + what + ", while other files have one.");
                files.remove(file);
            }
        });
    }

    private double rate() {
        Double given = overrides.rateHz();
        SampleFile longest = files.keySet().stream()
                .filter(file -> file.rate != null)
                .max(Comparator.comparingLong(SampleFile::length))
                .orElse(null);
        SampleFile.Rate stated = longest == null ? null : longest.rate;
        for (SampleFile file : files.keySet()) {
            SampleFile.Rate rate = file.rate;
            if (rate == null && given == null) {
                throw new FileQuestion(Setting.SAMPLE_RATE, file.path + ": The sample rate is not known.");
            }
            if (rate != null && longest != null && stated != null && !stated.agreesWith(rate)) {
                throw new BadInputException("The sample rates differ: " + longest.path + " has " + hertz(stated.hertz())
                        + ", and " + file.path + " has " + hertz(rate.hertz())
                        + ". Take the files of one rate at a time.");
            }
        }
        if (given != null) {
            notes.add("The sample rate is " + hertz(given) + ", as given"
                    + (stated == null || stated.hertz() == given
                            ? "."
                            : ", in place of " + hertz(stated.hertz()) + " from " + stated.origin() + "."));
            return given;
        }
        SampleFile.Rate rate = Objects.requireNonNull(stated);
        if (!Recording.RATE.contains(rate.hertz())) {
            throw new FileQuestion(
                    Setting.SAMPLE_RATE,
                    "The sample rate from " + rate.origin() + " is " + hertz(rate.hertz())
                            + ", outside the limits of 1 to 768000 Hz.");
        }
        notes.add("The sample rate is " + hertz(rate.hertz()) + ", from " + rate.origin() + ".");
        return rate.hertz();
    }

    private static String hertz(double rate) {
        return Numbers.rounded(rate, 9) + " Hz";
    }

    /** A given start moves all files by the same time, so that their gaps stay. Empty if the files have no times. */
    private Map<SampleFile, Instant> starts() {
        Instant given = overrides.start();
        Map<SampleFile, Timestamp> stamps = new LinkedHashMap<>();
        for (SampleFile file : files.keySet()) {
            if (file.start != null) {
                stamps.put(file, file.start);
            }
        }
        boolean oneText =
                stamps.values().stream().map(Timestamp::text).distinct().count() == 1;
        Map<SampleFile, Instant> starts = new LinkedHashMap<>();
        String origin =
                stamps.values().stream().map(Timestamp::origin).distinct().collect(Collectors.joining(" and "));
        if (given != null && oneText && files.keySet().stream().allMatch(file -> file.firstSeconds == 0)) {
            // The order of day and month does not matter. Files that share a date with no time of day follow each
            // other.
            if (stamps.values().stream().anyMatch(RecordingAssembler::hasTimeOfDay)) {
                stamps.keySet().forEach(file -> starts.put(file, given));
            }
        } else if (!stamps.isEmpty()) {
            for (SampleFile file : files.keySet()) {
                if (file.start == null) {
                    throw new BadInputException(
                            file.path
                                    + " has no start, while the files of other channels have one. Put its time in its name or in an info file.");
                }
            }
            String order = Timestamp.orderOf(stamps.values(), overrides.dateOrder());
            stamps.forEach((file, stamp) -> starts.put(file, withSeconds(file, stamp.in(order))));
            if (!stamps.values().stream().allMatch(Timestamp::isCertain)) {
                notes.add(Timestamp.note(order));
            }
        } else if (files.keySet().stream().anyMatch(file -> file.firstSeconds != 0)) {
            files.keySet().forEach(file -> starts.put(file, Timeline.after(Instant.EPOCH, file.firstSeconds)));
        }
        Instant first = starts.values().stream().min(Comparator.naturalOrder()).orElse(Instant.EPOCH);
        if (given != null) {
            starts.replaceAll((file, start) -> given.plus(Duration.between(first, start)));
            notes.add("The start is " + given + ", as given"
                    + (stamps.isEmpty() ? "." : ", in place of that from " + origin + "."));
        } else if (stamps.isEmpty()) {
            notes.add("The start is not known, so times count from 1970-01-01T00:00Z.");
        } else {
            boolean zoned = files.keySet().stream().allMatch(file -> file.hasZone);
            notes.add("The start is " + first + ", from " + origin
                    + (zoned ? "." : ". A time with no zone is taken as UTC."));
        }
        return starts;
    }

    private static boolean hasTimeOfDay(Timestamp stamp) {
        return stamp.text().replaceAll("\\D", "").length() > "yyyymmdd".length();
    }

    /** A time column with no date counts from midnight if the file has only a date. */
    private Instant withSeconds(SampleFile file, Instant start) {
        if (file.firstSeconds == 0) {
            return start;
        }
        boolean dateAlone = file.start != null && !hasTimeOfDay(file.start);
        boolean fromMidnight = (dateAlone || start.getEpochSecond() % 86_400 == 0)
                && file.firstSeconds > 0
                && file.firstSeconds < 86_400;
        notes.add(
                fromMidnight
                        ? "The time column is taken to count from midnight."
                        : "The time column does not begin at 0. Its first row is taken to be at the file's start.");
        return fromMidnight ? Timeline.after(start, file.firstSeconds) : start;
    }
}
