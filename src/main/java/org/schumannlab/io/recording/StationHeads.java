package org.schumannlab.io.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.Separator;

/** Says in plain remarks and names what the heads of three text formats declare through their specifications. */
final class StationHeads {
    private StationHeads() {}

    /** Returns the head of any other file as it is. */
    static List<String> inPlainForm(List<String> head, int width) {
        String first = head.isEmpty() ? "" : head.get(0).strip();
        if (first.matches("\"?TOA5\"?,.*") && head.size() == 4) {
            return List.of(toa5Names(Separator.COMMA.split(head.get(1)), Separator.COMMA.split(head.get(2))));
        }
        if (first.matches("(?i)Format\\s+IAGA-?2002.*")) {
            return iaga(head);
        }
        List<String> parts = Separator.COMMA.split(first);
        return first.startsWith("TIMESERIES ") && parts.size() >= 5 ? timeSeries(parts, width) : head;
    }

    /** Campbell's loggers write their own description, the names, the units, and the way each value was formed. */
    private static String toa5Names(List<String> names, List<String> units) {
        return IntStream.range(0, names.size())
                .mapToObj(c -> c >= units.size() || units.get(c).matches("|TS|RN")
                        ? names.get(c)
                        : names.get(c) + " (" + units.get(c) + ")")
                .collect(Collectors.joining("\",\"", "\"", "\""));
    }

    /** The angles D and I are in minutes of arc, and the other elements in nT. 88888 marks what is not recorded. */
    private static List<String> iaga(List<String> head) {
        List<String> lines = new ArrayList<>(List.of("missing value: 99999", "missing value: 88888"));
        head.stream()
                .limit(head.size() - 1L)
                .forEach(line ->
                        lines.add((line.strip().startsWith("Geodetic") ? "" : "remark: ") + line.replace("|", "")));
        lines.add(Separator.SPACES.split(head.get(head.size() - 1).replace("|", "")).stream()
                .map(name -> name.matches("(?i)date|time|doy")
                        ? name
                        : name + (name.matches(".*[DI]") ? "(arcmin)" : "(nT)"))
                .collect(Collectors.joining(",")));
        return lines;
    }

    /** SLIST and TSPAIR have the source, the count, the rate, the start, the layout, the type and the unit in one line. */
    private static List<String> timeSeries(List<String> parts, int width) {
        if (parts.get(4).equals("SLIST") && width > 1) {
            throw new BadInputException("It is in the layout SLIST, with " + width
                    + " successive samples in a row. Save it with one sample in a row, or as TSPAIR.");
        }
        return List.of(
                "samples: " + parts.get(1).replace(" samples", ""),
                "sample rate: " + parts.get(2),
                "start: " + parts.get(3),
                "unit: " + (parts.size() > 6 ? parts.get(6) : ""));
    }
}
