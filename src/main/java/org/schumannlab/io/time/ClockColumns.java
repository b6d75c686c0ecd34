package org.schumannlab.io.time;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.Internal;

/**
 * The columns that complete a written time. Each is −1 if there is none.
 *
 * @param half the column of AM and PM
 * @param zone the column of zones or offsets
 */
@Internal
public record ClockColumns(int half, int zone) {
    public static final ClockColumns NONE = new ClockColumns(-1, -1);

    private static final Pattern ZONE_NAME = Pattern.compile(
            "(?iu)(time[ _-]?zone|zeitzone|tz|(utc|gmt|zone)[ _-]?offset|offset[ _](from[ _])?(utc|gmt)|(часовой )?пояс)(?!\\p{L}).*");
    private static final Pattern HOURS = Pattern.compile("\\d\\d?(:\\d\\d)?|\\d+\\.\\d+");
    private static final Pattern MINUTES = Pattern.compile("[-+]\\d{3}");

    /**
     * Finds them from the names and the first row. A column of zones only describes the station if the time or its
     * heading has a zone already.
     */
    public static ClockColumns of(
            int width, IntFunction<String> name, IntFunction<String> cell, IntPredicate holdsTime, String time) {
        Timestamp first = Timestamp.parse(time, "");
        boolean open = first != null
                && !first.zoned()
                && IntStream.range(0, width).filter(holdsTime).allMatch(c -> Zones.in(name.apply(c)) == null);
        IntPredicate half = c -> time.contains(":") && cell.apply(c).matches("(?i)[ap]\\.?m\\.?");
        IntPredicate zone = c -> open && !holdsTime.test(c) && holdsZone(name.apply(c), cell.apply(c));
        return new ClockColumns(
                IntStream.range(0, width).filter(half).findFirst().orElse(-1),
                IntStream.range(0, width).filter(zone).findFirst().orElse(-1));
    }

    /** Under a name that may mean something else, the cell must look like a zone. */
    private static boolean holdsZone(String name, String cell) {
        return ZONE_NAME.matcher(name).matches()
                || (name.equalsIgnoreCase("zone") && cell.matches("[-+]\\d+"))
                || (name.matches("(?i)|zone|(time[ _-]?)?offset")
                        && (cell.matches("Z|[-+]\\d\\d:\\d\\d")
                                || !Zones.mention(cell).isEmpty()));
    }

    public List<Integer> columns() {
        return Stream.of(half, zone).filter(column -> column >= 0).toList();
    }

    public List<String> notes() {
        return zone < 0 ? List.of() : List.of("The zone of the times is read from column " + (zone + 1) + ".");
    }

    /** Adds a row's cells to its time. A blank cell, and an offset such as −300, make a text that is refused. */
    public String after(String time, IntFunction<String> cell) {
        String text = half < 0 ? time : time + " " + filled(cell.apply(half).replace(".", ""));
        if (zone < 0) {
            return text;
        }
        String words = filled(cell.apply(zone));
        return text
                + (HOURS.matcher(words).matches()
                        ? " +"
                        : MINUTES.matcher(words).matches() ? " offset " : " ")
                + words;
    }

    private static String filled(String cell) {
        return cell.isEmpty() ? "(blank)" : cell;
    }
}
