package org.schumannlab.io.recording;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.Separator;
import org.schumannlab.io.table.TableHeader;
import org.schumannlab.io.table.TextLines;
import org.schumannlab.io.table.TextOpening;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.recording.RecordingRequest.Setting;

/** The first rows of a table of samples, and which lines of its head name the channels and which are remarks. */
final class TextHead {
    private static final int MAX_ROW_LENGTH = 1 << 14;

    /** The names that pandas gives to columns that have none. */
    private static final Pattern NUMBERED_NAMES = Pattern.compile(",0(,1(,\\d+)*)?");

    private static final Pattern SETTING = Pattern.compile("[^(\\[]*(=|(?<!\\d|hh|mm):).*");
    private static final Pattern ONE_COMMA = Pattern.compile("[-+]?\\d+(,\\d+([eE][-+]?\\d+)?)?");
    private static final Pattern ONLY_DECIMAL = Pattern.compile("-0,.*|.*,0\\d.*|.*,\\d+[eE].*");

    final Separator separator;

    /** The cells in a row, without empty ones at its end. */
    final int width;

    /** The lines above the rows, as they are written. */
    final List<String> above;

    /** The first whole rows. */
    final List<List<String>> rows = new ArrayList<>();

    final List<String> remarks = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    List<String> names = List.of();

    /** Leaves the lines before the first row. */
    TextHead(TextLines lines, ReadingSettings overrides) {
        TextOpening opening = TextOpening.read(lines);
        separator = settled(opening, overrides);
        if (separator != opening.separator()) {
            opening = opening.splitBy(separator);
        }
        TextLines.Line first = opening.firstRow();
        lines.seek(first.position(), first.number());
        above = new ArrayList<>(opening.head());
        notes.addAll(opening.notes());
        List<String> texts = opening.numberedRows();
        if (NUMBERED_NAMES.matcher(first.text()).matches() && lines.next()) {
            above.add(first.text());
            texts = texts.stream().dropWhile(first.text()::equals).toList();
        }
        if (texts.isEmpty() || texts.get(0).length() > MAX_ROW_LENGTH) {
            throw new BadInputException(
                    first.describe() + " is no row of samples. A row needs to begin with its time or"
                            + " a sample. Each sample needs a row of its own, and each channel a column.");
        }
        texts.forEach(text -> rows.add(separator.split(text)));
        width = rows.stream().mapToInt(Cells::width).sorted().toArray()[rows.size() * 9 / 10];
        rows.removeIf(cells -> Cells.width(cells) != width);
        findNames(StationHeads.inPlainForm(above, width));
    }

    /** Only samples come in one column, so only here may the single comma in "5,25" be a decimal one. */
    private static Separator settled(TextOpening opening, ReadingSettings overrides) {
        Separator usual = opening.separator();
        List<String> lines = opening.numberedRows();
        List<String> above = opening.head();
        if (usual == Separator.TAB && most(lines, line -> line.strip().contains("\t\t"))) {
            return Separator.SPACES;
        }
        List<String> withComma = lines.stream()
                .map(String::strip)
                .filter(line -> line.contains(","))
                .toList();
        // Times with three decimals beside counts look like grouped thousands too.
        boolean mayGroup = !withComma.isEmpty()
                && !NumberedTime.rises(withComma.stream()
                        .mapToDouble(line -> Cells.value(line.split(",", 2)[0]))
                        .toArray());
        if (usual != Separator.COMMA
                || !most(withComma, ONE_COMMA.asMatchPredicate().or(line -> mayGroup && Cells.isGrouped(line)))) {
            return usual;
        }
        if (withComma.size() < 0.9 * lines.size() || withComma.stream().anyMatch(ONLY_DECIMAL.asMatchPredicate())) {
            return Separator.SPACES;
        }
        if (overrides.channelCount() == 2
                || (!above.isEmpty() && above.get(above.size() - 1).matches("[^,]+,[^,]+"))) {
            return usual;
        }
        if (overrides.channelCount() == 1) {
            return Separator.SPACES;
        }
        throw new FileQuestion(
                Setting.CHANNELS,
                Cells.quote(withComma.get(0)) + " may be one channel with a decimal comma, or two channels.",
                List.of("1", "2"));
    }

    private static boolean most(List<String> lines, Predicate<String> test) {
        return lines.stream().filter(test).count() > 0.8 * lines.size();
    }
    /** The names are in the last lines that are neither settings nor numbers. All other lines are remarks. */
    private void findNames(List<String> head) {
        List<String> candidates = new ArrayList<>();
        for (int i = 0; i < head.size(); i++) {
            String line =
                    Normalizer.normalize(head.get(i), Normalizer.Form.NFKC).replaceFirst("^\\s*[#%!/]+ *", "");
            List<String> cells = separator.split(line);
            boolean numbers = cells.stream().skip(1).anyMatch(cell -> Cells.number(cell) != null);

            boolean title = line.matches("\\d+( |[-./]\\d).*")
                    || (width == 1
                            && line.strip().contains(" ")
                            && TextLayout.unitIn(line.strip()).isEmpty());
            if (i < head.size() - 4 || numbers || title || SETTING.matcher(line).matches()) {
                remarks.add(line);
            } else {
                candidates.add(line);
            }
        }
        while (!candidates.isEmpty() && !takeNames(candidates)) {
            remarks.add(candidates.remove(candidates.size() - 1));
        }
    }
    /** One name may stand over a date and a time of day, and between tabs the first column may have none. */
    private boolean takeNames(List<String> lines) {
        String last = lines.get(lines.size() - 1);
        Separator between =
                width > 1 && last.contains(",") && last.indexOf(separator.symbol()) < 0 ? Separator.COMMA : separator;
        TableHeader header =
                TableHeader.find(lines, between, width, between == Separator.SPACES ? width : Integer.MAX_VALUE);
        List<String> found = new ArrayList<>(header.names());
        boolean splitTime =
                separator == Separator.SPACES && width > 1 && rows.get(0).get(1).contains(":");
        boolean noClockName = splitTime && (found.isEmpty() || !TimeScale.isTimeName(found.get(1)));
        if (noClockName || (found.isEmpty() && width > 1 && separator == Separator.TAB)) {
            TableHeader fewer = TableHeader.find(lines, between, width - 1, width - 1);
            if (!fewer.names().isEmpty()) {
                header = fewer;
                found = new ArrayList<>(fewer.names());
                found.add(splitTime ? 1 : 0, "");
            }
        }
        if (found.isEmpty()) {
            return false;
        }
        names = List.copyOf(found.subList(0, width));
        found.stream().skip(width).forEach(name -> notes.add("The column " + Cells.quote(name) + " is empty."));
        remarks.addAll(header.titles());
        return true;
    }
}
