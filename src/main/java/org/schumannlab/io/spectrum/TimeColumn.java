package org.schumannlab.io.spectrum;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.daynight.Sun;
import org.schumannlab.io.Columns;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.Declaration.Kind;
import org.schumannlab.io.table.DeclaredZone;
import org.schumannlab.io.time.ClockColumns;
import org.schumannlab.io.time.DateColumns;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.io.time.Timestamp;

/** The times of a table of spectra: written out in one or more columns, or numbered from an epoch. */
final class TimeColumn {
    private static final String NAME = "time|date|epoch|(?<!\\p{L})(utc?|t)(?!\\p{L})|время|дата";
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]00:00(:00)?$");
    private static final Pattern ROUNDED_OR_DATE =
            Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d[0-2]\\d|.{1,10}[eE].*");

    private final List<Integer> columns;
    private final Function<IntFunction<String>, String> joined;
    private final ClockColumns clock;
    private Function<String, Instant> reader = Timestamp::instant;
    private String latestText = "\n";
    private Instant latest = Instant.EPOCH;

    private TimeColumn(Table table, List<Integer> columns, Function<IntFunction<String>, String> joined) {
        IntFunction<String> first = column -> table.text(0, column);
        clock = ClockColumns.of(table.columnCount(), table::name, first, columns::contains, joined.apply(first));
        this.columns = Stream.concat(columns.stream(), clock.columns().stream()).toList();
        this.joined = cell -> clock.after(joined.apply(cell), cell);
    }

    /** The first column with dates, or else the columns of a date's parts, or else the first that is named as a time. */
    static Optional<TimeColumn> of(Table table) {
        int last = table.rowCount() - 1;
        List<Integer> found = table.columns(c -> isDated(table.text(0, c)) || isDated(table.text(last, c)));
        if (found.isEmpty()) {
            DateColumns parts = DateColumns.of(
                    table.columns(c -> true).stream().map(table::name).toList());
            if (parts != null) {
                return Optional.of(new TimeColumn(table, parts.columns(), parts::text));
            }
            // The T in "B (T²/Hz)" is the tesla, and not a time.
            found = table.columns(c -> (table.nameMatches(c, NAME) || TimeScale.isTimeName(table.name(c)))
                    && SpectrumLabel.of(table, c).unit().isEmpty());
        }
        return found.stream().findFirst().map(first -> {
            List<Integer> clocks = table.columns(c -> table.text(0, c).matches("\\d\\d?:\\d\\d.*"));
            boolean days = Timestamp.isDate(table.text(0, first))
                    && Columns.texts(table, first).noneMatch(text -> day(text).matches(".*(:|\\dT\\d).*"));
            if (days && !clocks.isEmpty()) {
                return new TimeColumn(
                        table,
                        List.of(first, clocks.get(0)),
                        cell -> day(cell.apply(first)) + " " + cell.apply(clocks.get(0)));
            }
            // Hours in a column of their own are not read, so such dates must not pass as midnights.
            boolean hours = days
                    && !table.columns(c -> c != first && table.nameMatches(c, "^(hours?|hr|час|time|utc?)\\b"))
                            .isEmpty();
            return new TimeColumn(table, List.of(first), cell -> hours ? day(cell.apply(first)) : cell.apply(first));
        });
    }

    /** A workbook puts a date with no time of day at midnight. */
    private static String day(String text) {
        return MIDNIGHT.matcher(text).replaceFirst("");
    }

    static boolean isDated(String text) {
        return Timestamp.isDate(text) && Cells.number(text) == null;
    }

    List<Integer> columns() {
        return columns;
    }

    /** Settles the times' zone, order or scale from the table's first part. */
    TimeColumn settled(Table table, @Nullable String order, List<String> notes) {
        List<String> texts = IntStream.range(0, table.rowCount())
                .mapToObj(row -> text(table, row))
                .distinct()
                .toList();
        String heading = String.join(" ", columns.stream().map(table::name).toList());
        String place = table.describe(columns);
        notes.addAll(clock.notes());
        reader = Cells.number(texts.get(0)) != null
                ? numbered(table, heading, Cells.value(texts.get(0)), place, notes)
                : written(table, heading, texts, place, order, notes);
        return this;
    }

    /** Seconds since 1970 are taken from 1973 to 2286. Smaller numbers may be days, hours or a count. */
    private static Function<String, Instant> numbered(
            Table table, String heading, double first, String place, List<String> notes) {
        TimeScale named = TimeScale.of(heading, first);
        if (!named.doubt(first).isEmpty()) {
            throw new BadInputException(named.doubt(first));
        }
        TimeScale scale = named.epoch() == null
                        && !heading.matches("(?i).*since.*\\d.*")
                        && named.unitSeconds() == 1
                        && first >= 1e8
                        && first < 1e10
                ? TimeScale.unix(1)
                : named;
        List<Declaration> others = table.remarks().declared(Kind.TIME_SCALE);
        if (scale.seemsUnixTime() && !others.isEmpty() && !heading.matches("(?i).*unix.*")) {
            throw new BadInputException(others.get(0).doubtOfUnixTime()
                    + " Name the column unix_time, gps_seconds or \"seconds since\" that date.");
        }
        notes.add(scale.note().isEmpty() ? "The times are counted as " + place + " says." : scale.note());
        table.remarks().declared(Kind.ZONE).forEach(zone -> notes.add(zone.unusedNote()));
        return text -> {
            Instant time = scale.at(Cells.value(text));
            if (time != null
                    && Instant.EPOCH.equals(scale.epoch())
                    && ROUNDED_OR_DATE.matcher(text).matches()) {
                throw new BadInputException(Cells.quote(text)
                        + " may be seconds since 1970, a rounded number or a date. Write it as in 2025-03-01T12:00Z.");
            }
            return time == null
                    ? Timestamp.instant(text)
                    : Sun.check(time.plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS));
        };
    }

    /**
     * A reader of times that are written as {@code texts} are. Those with no zone take that of the heading, or else of
     * a remark on the times.
     *
     * @throws FileQuestion if the order of day and month is open
     */
    static Function<String, Instant> written(
            Table table, String heading, List<String> texts, String place, @Nullable String given, List<String> notes) {
        List<Timestamp> stamps = texts.stream()
                .map(text -> Timestamp.parse(text, place))
                .filter(Objects::nonNull)
                .toList();
        boolean zoned = stamps.stream().allMatch(Timestamp::zoned);
        DeclaredZone declared = DeclaredZone.of(heading, table.remarks().declared(Kind.ZONE));
        ZoneId zone = declared.id();
        table.remarks().declared(Kind.ZONE).stream()
                .filter(remark -> zoned || !remark.equals(declared.source()))
                .forEach(remark -> notes.add(remark.unusedNote()));
        if (!zoned && !declared.doubt().isEmpty()) {
            throw new BadInputException(
                    "The times in " + place + " may not be in UTC, by " + Cells.quote(declared.doubt())
                            + ". Convert them, or name their offset in the heading, as in \"time (UTC+1)\".");
        } else if (!zoned && !ZoneOffset.UTC.equals(zone)) {
            String name = zone == null ? "UTC" : zone.getId().replaceFirst("^(?=[-+])", "UTC");
            notes.add("The times in " + place + " are read as " + name + ".");
        }
        if (!zoned && TimeScale.namesGps(heading)) {
            notes.add(TimeScale.gpsNote(heading));
        }
        String order = Timestamp.orderOf(stamps, given);
        if (!stamps.stream().allMatch(Timestamp::isCertain)) {
            notes.add(Timestamp.note(order));
        }
        return text -> Timestamp.of(text, place).inZone(zone).in(order);
    }

    Instant at(Table table, int row) {
        String text = text(table, row);
        if (!text.equals(latestText)) {
            latest = Columns.at(table, row, columns.get(0), () -> reader.apply(text));
            latestText = text;
        }
        return latest;
    }

    private String text(Table table, int row) {
        return joined.apply(column -> table.text(row, column));
    }
}
