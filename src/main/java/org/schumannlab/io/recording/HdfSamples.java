package org.schumannlab.io.recording;

import io.jhdf.exceptions.HdfException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.hdf.HdfContents;
import org.schumannlab.io.hdf.HdfNumbers;
import org.schumannlab.io.hdf.HdfVariable;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.Declaration.Kind;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.SampleSource;

/** Reads the chosen datasets of an HDF5 file, with the rate and start of their attributes. */
final class HdfSamples {
    /** A shorter array is taken to describe the samples, unless it is chosen. */
    private static final int FEW_NUMBERS = 64;

    /** Attributes that may hold a factor, but have no agreed meaning. */
    private static final String OTHER_FACTORS = "(?i)scal(e|ing).*|gain|slope|(conversion|calibration)(.?factor)?|lsb";

    private final List<HdfVariable> arrays;
    private final List<HdfVariable> candidates;

    private HdfSamples(List<HdfVariable> variables) {
        arrays = variables.stream()
                .filter(array -> array.size() > 1 && !array.isBareDimension())
                .toList();
        candidates = arrays.stream()
                .filter(array ->
                        array.size() > FEW_NUMBERS && hasShape(array) && !isTime(array) && !array.isDimension())
                .toList();
    }

    static void read(SampleFile file, ReadingSettings overrides) {
        HdfContents.read(file.path, variables -> new HdfSamples(variables).describe(file, overrides));
    }

    /** Whether the file has an array with the shape of a recording, and none with the shape of a map. */
    static boolean holdsSamples(Path file) {
        return HdfContents.read(file, variables -> {
            HdfSamples samples = new HdfSamples(variables);
            return !samples.candidates.isEmpty()
                    && samples.arrays.stream()
                            .allMatch(array -> hasShape(array) && !array.name().matches("(?i)lat(itude)?s?"));
        });
    }

    private static ArrayShape shape(HdfVariable array) {
        return ArrayShape.of(Arrays.stream(array.shape()).asLongStream().toArray());
    }

    private static boolean hasShape(HdfVariable array) {
        try {
            return shape(array).length() > 0;
        } catch (BadInputException e) {
            return false;
        }
    }

    private static boolean isTime(HdfVariable array) {
        return TimeScale.isTimeName(array.name())
                || array.text("units").matches("(?i)\\S+ +(since|after|from|ref|@) +\\d.*");
    }

    private List<HdfVariable> choose(List<String> names) {
        if (!names.isEmpty()) {
            return names.stream().map(this::named).toList();
        }
        if (candidates.isEmpty()) {
            throw new BadInputException("It has no array of numbers with the shape of a recording.");
        }
        boolean components = candidates.stream().allMatch(d -> d.name().matches("(?i)[bh]?_?(ns|ew)|e"))
                && candidates.stream().map(HdfVariable::name).distinct().count() == candidates.size();
        if (candidates.size() > 1 && !components) {
            throw question("Several datasets may hold the samples.", candidates);
        }
        return candidates;
    }

    private HdfVariable named(String name) {
        List<HdfVariable> exact = arrays.stream()
                .filter(d -> d.path().equals(name.replaceFirst("^/", "")))
                .toList();
        List<HdfVariable> found = exact.isEmpty()
                ? arrays.stream().filter(d -> d.name().equals(name)).toList()
                : exact;
        if (found.size() != 1) {
            throw question(Cells.quote(name) + " does not name one array of numbers.", candidates);
        }
        return found.get(0);
    }

    private static FileQuestion question(String cause, List<HdfVariable> options) {
        List<String> paths = options.stream().map(array -> "/" + array.path()).toList();
        String choice = " It has " + paths.stream().limit(20).collect(Collectors.joining(", "))
                + (paths.size() > 20 ? " and more." : ".");
        return new FileQuestion(Setting.DATASET, cause + (paths.isEmpty() ? "" : choice), paths);
    }

    private SampleFile describe(SampleFile file, ReadingSettings overrides) {
        List<HdfVariable> chosen = choose(overrides.datasets());
        HdfVariable first = chosen.get(0);
        long length = shape(first).length();
        List<Column> columns = new ArrayList<>();
        List<HdfVariable> times = arrays.stream()
                .filter(array -> isTime(array) && array.size() == length && !chosen.contains(array))
                .toList();
        Map<String, Map<String, String>> places = first.declarations();
        Stream.concat(
                        times.stream().filter(array -> first.dimensions().contains(array.address())),
                        times.stream().filter(array -> array.folder().equals(first.folder())))
                .findFirst()
                .ifPresent(array -> {
                    Map<String, String> values = array.attributes();
                    boolean gps = values.entrySet().removeIf(HdfSamples::namesGpsTime);
                    values.entrySet().removeIf(entry -> kind(entry) == Kind.UNIT);
                    columns.add(times(file, array, ownFacts(array, overrides).unit(), gps));
                    places.put("the attributes of the times", values);
                });
        SampleMetadata firstFacts = ownFacts(first, overrides);
        for (HdfVariable array : chosen) {
            SampleMetadata own = ownFacts(array, overrides);
            if (shape(array).length() != length
                    || !Objects.equals(own.rate(), firstFacts.rate())
                    || !Objects.equals(own.start(), firstFacts.start())) {
                throw question("The datasets differ in length, rate or start. Read one at a time.", chosen);
            }
            for (String name : array.attributeNames()) {
                if (Declaration.of(name, "", "").kind() != Kind.OTHER
                        && !array.attributes().containsKey(name)) {
                    file.notes.add(Declaration.of(name, "", name + ": " + array.text(name))
                            .unusedNote());
                }
            }
            HdfNumbers numbers = array.samples(file.notes);
            int count = shape(array).channels();
            String unit = array.isInteger() ? Channel.COUNTS : "";
            for (int c = 0; c < count; c++) {
                String name = count == 1 ? array.name() : chosen.size() == 1 ? "" : array.name() + " " + (c + 1);
                Column column = new Column(
                        name,
                        unit,
                        array.halfRange() - 1,
                        channel(file.path, array, numbers, c),
                        0,
                        new Column.Stored(array.middle(), 1));
                columns.add(inUnit(array, column, own.unit(), file.notes));
            }
            file.notes.add("The samples are those of the dataset /" + array.path() + ".");
        }
        file.columns = columns;
        file.setLength(length);
        complete(file, places, overrides);
        noteUnused(file, places);
        return file;
    }

    private static SampleSource channel(Path file, HdfVariable array, HdfNumbers numbers, int channel) {
        List<Integer> sides = Arrays.stream(array.shape()).boxed().toList();
        int timeAxis = sides.indexOf((int) shape(array).length());
        int channelAxis = sides.indexOf(shape(array).channels());
        return (first, into, offset, count) -> {
            int[] index = new int[sides.size()];
            Arrays.setAll(index, d -> d == timeAxis ? (int) first : d == channelAxis ? channel : 0);
            try {
                numbers.read(index, timeAxis, into, offset, count);
            } catch (BadInputException | HdfException e) {
                throw BinarySamples.changed(file, e);
            }
        };
    }

    /** The stated unit is that of the numbers times scale_factor. An offset is left out, since no spectrum has the mean. */
    private static Column inUnit(HdfVariable array, Column column, @Nullable String unit, List<String> notes) {
        Column stated = unit == null || unit.matches("(?i)counts?") ? null : column.inUnit(unit);
        double scale = Cells.value(array.attributes().getOrDefault("scale_factor", ""));
        if (stated != null && Double.isFinite(scale) && scale != 0) {
            notes.add("The samples of /" + array.path() + " are multiplied by their scale_factor.");
            return stated.times(scale, column.clipLevel() * Math.abs(scale));
        }
        for (String name : array.attributeNames()) {
            boolean mayBeUnscaled = array.isInteger() || name.equals("scale_factor");
            if (mayBeUnscaled
                    && name.matches(OTHER_FACTORS)
                    && Cells.value(array.attributes().getOrDefault(name, "")) != 1) {
                notes.add("The attribute " + name + " of /" + array.path()
                        + " is not applied, so the samples are the stored numbers. Give the gain.");
                return column;
            }
        }
        return stated == null ? column : stated;
    }

    private static boolean namesGpsTime(Map.Entry<String, String> attribute) {
        return (kind(attribute) == Kind.TIME_SCALE || attribute.getKey().matches("(long|standard)_name"))
                && attribute.getValue().matches("(?i)gps([ _](time|seconds))?");
    }

    private static Column times(SampleFile file, HdfVariable array, @Nullable String unit, boolean gps) {
        String quantity = gps || TimeScale.namesGps(array.name()) ? "GPS time" : "time";
        String name = unit != null ? quantity + " " + unit : gps ? quantity : array.name();
        if (!TimeScale.isTimeName(name)) {
            file.problems.add("The unit of the times " + array.describe() + " is not known, and is not used.");
            name = quantity;
        }
        Column times = new Column(name, "", Double.POSITIVE_INFINITY, channel(file.path, array, array.values(), 0));
        // A column's name has no room for a calendar, so the numbers are moved to the standard one.
        TimeScale own = TimeScale.since(name, array.text("calendar"));
        double shift = own == null
                ? 0
                : Duration.between(TimeScale.of(name, 0).epoch(), own.epoch()).toSeconds() / own.unitSeconds();
        return times.mapped(x -> x + shift);
    }

    private static SampleMetadata ownFacts(HdfVariable array, ReadingSettings overrides) {
        SampleMetadata facts = new SampleMetadata(HdfVariable.OWN_PLACE, overrides);
        array.attributes().forEach(facts::add);
        return facts;
    }

    private static Kind kind(Map.Entry<String, String> attribute) {
        return Declaration.of(attribute.getKey(), attribute.getValue(), "").kind();
    }

    /** A zone holds for a start in any of the places. With no such start, it is reported as unused. */
    private static void complete(SampleFile file, Map<String, Map<String, String>> places, ReadingSettings overrides) {
        List<String> zones = places.values().stream()
                .flatMap(values -> values.entrySet().stream())
                .filter(entry -> kind(entry) == Kind.ZONE)
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .toList();
        places.forEach((place, values) -> {
            SampleMetadata facts = new SampleMetadata(place, overrides);
            if (values.entrySet().stream().anyMatch(entry -> kind(entry) == Kind.START)) {
                zones.forEach(facts::addLine);
            }
            values.forEach(facts::add);
            file.complete(facts);
        });
        if (file.start == null) {
            zones.forEach(zone -> noteUnused(file, zone));
        }
    }

    /** Sentences are not obeyed, and neither are a scale of time, a group's marks, or its unit if the samples have their own. */
    private static void noteUnused(SampleFile file, Map<String, Map<String, String>> places) {
        places.forEach((place, values) -> values.entrySet().forEach(entry -> {
            boolean ofGroup = !place.equals(HdfVariable.OWN_PLACE)
                    && (kind(entry) == Kind.UNIT || entry.getKey().matches("(?i).*(fill|missing|no.?data).*"));
            boolean setting = ofGroup || kind(entry) == Kind.TIME_SCALE;
            if (setting || entry.getKey().matches("(?i)comments?|description|long_name|title|notes?|remarks?")) {
                noteUnused(file, (setting ? entry.getKey() + ": " : "") + entry.getValue());
            }
        }));
    }

    private static void noteUnused(SampleFile file, String words) {
        String unit = file.columns.get(file.columns.size() - 1).unit();
        for (Declaration found : Declaration.in(words)) {
            if (!found.changesNothing()
                    && (found.value().isEmpty() || !found.value().equals(unit))) {
                file.notes.add(found.unusedNote());
            }
        }
    }
}
