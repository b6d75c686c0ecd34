package org.schumannlab.io.recording;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;
import org.schumannlab.io.RecordingQuestion;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.Separator;
import org.schumannlab.io.table.TableHeader;
import org.schumannlab.io.table.TableParser;
import org.schumannlab.io.table.TextLines;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.recording.RecordingRequest.Setting;

/**
 * The first lines of a table of samples, parted into remarks, names and rows. The separator and the header are found as
 * for any table. But a doubtful line above the rows is a remark here, since a row too many would shift all times.
 */
final class TextHead {
    private static final int PROBE_ROWS = 500;
    private static final int MAX_HEAD_LINES = 1000;
    private static final Pattern BEGINS_AS_ROW =
            Pattern.compile("(?i)[-+−–—－＋.,;|\"\\s]*+(\\p{Nd}|(nan?|null|inf)\\b).*");

    /** A date alone, or the names that pandas gives to columns that have none. */
    private static final Pattern NO_ROW =
            Pattern.compile("(19|20)\\d\\d ?\\d\\d ?\\d\\d[\\d ]{0,9}\\W*|,0(,1(,\\d+)*)?");

    private static final Pattern SETTING = Pattern.compile("[^(\\[]*(=|(?<!\\d|hh|mm):).*");
    private static final Pattern ONE_COMMA = Pattern.compile("[-+]?\\d+(,\\d+([eE][-+]?\\d+)?)?");
    private static final Pattern ONLY_DECIMAL = Pattern.compile("-0,.*|.*,0\\d.*|.*,\\d+[eE].*");

    final Separator separator;
    final long firstRow;
    final int firstLine;

    /** The cells in a row, without empty ones at its end. */
    final int width;

    /** The lines above the rows, as they are written. */
    final List<String> above;

    /** The first whole rows. */
    final List<List<String>> rows = new ArrayList<>();

    final List<String> remarks = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    List<String> names = List.of();

    private record Line(String text, long position, int number) {}

    TextHead(TextLines source, ReadingSettings overrides) throws IOException {
        List<Line> lines = new ArrayList<>();
        for (int n = 1, found = 0; found < PROBE_ROWS && n < MAX_HEAD_LINES + PROBE_ROWS && source.next(); n++) {
            String text = source.text();
            if (TableParser.hasContent(text)) {
                lines.add(new Line(text, source.position(), n));
                found += beginsAsRow(text) ? 1 : 0;
            }
        }
        List<String> texts = lines.stream().map(Line::text).toList();
        List<String> likely = texts.stream().filter(TextHead::beginsAsRow).toList();
        List<String> sample = likely.subList(Math.max(likely.size() / 2, likely.size() - 40), likely.size());
        if (sample.isEmpty()) {
            throw noRows(texts);
        }
        Separator usual = Separator.detect(sample);
        List<String> model = usual.split(sample.get(sample.size() / 2));
        int first = 0;
        while (first < texts.size() && !startsRows(texts, first, usual, model)) {
            first++;
        }
        if (first == texts.size()) {
            throw noRows(texts);
        }
        firstRow = lines.get(first).position();
        firstLine = lines.get(first).number();
        above = List.copyOf(texts.subList(0, first));
        List<String> below =
                texts.stream().skip(first).filter(TextHead::beginsAsRow).toList();
        separator = settled(usual, below, overrides);
        below.forEach(text -> rows.add(separator.split(text)));
        width = rows.stream().mapToInt(Cells::width).sorted().toArray()[rows.size() * 9 / 10];
        rows.removeIf(cells -> Cells.width(cells) != width);
        findNames(StationHeads.inPlainForm(above, width));
    }

    private static boolean beginsAsRow(String line) {
        return BEGINS_AS_ROW.matcher(line).matches();
    }

    private static BadInputException noRows(List<String> texts) {
        return new BadInputException("It has no rows of numbers."
                + (texts.isEmpty()
                        ? ""
                        : " A line reads " + Cells.quote(texts.get(texts.size() - 1)) + ". A row needs"
                                + " to begin with its time or a sample, and each channel needs a column of its own."));
    }

    /** A row has no more words than the model row, whose words are its date, its time or a status. */
    private static boolean startsRows(List<String> texts, int index, Separator separator, List<String> model) {
        String line = texts.get(index);
        if (!beginsAsRow(line)) {
            return false;
        }
        boolean rowFollows = index + 1 == texts.size() || beginsAsRow(texts.get(index + 1));
        if (NO_ROW.matcher(line).matches() && (line.startsWith(",") || !rowFollows)) {
            return false;
        }
        if (!rowFollows
                && texts.subList(0, index).stream().noneMatch(Declaration::isMadeIn)
                && texts.stream()
                        .skip(index + 1L)
                        .takeWhile(next -> !beginsAsRow(next))
                        .anyMatch(Declaration::isMadeIn)) {
            return false;
        }
        List<String> cells = separator.split(line);
        cells.replaceAll(cell -> cell.matches("(?i)[-+]?inf") ? "NaN" : cell);
        boolean timed = cells.size() == model.size()
                && cells.size() > 1
                && cells.get(0).contains(":")
                && model.get(0).contains(":");
        int words = Cells.countWords(cells);
        return timed
                || (words <= Cells.countWords(model) && (words == 0 || cells.size() >= Cells.width(model)))
                || (separator != Separator.SPACES && cells.size() > 2 && Cells.number(cells.get(1)) != null);
    }

    /** Only samples come in one column, so only here may the single comma in "5,25" be a decimal one. */
    private Separator settled(Separator usual, List<String> lines, ReadingSettings overrides) {
        if (usual == Separator.TAB && most(lines, line -> line.strip().contains("\t\t"))) {
            return Separator.SPACES;
        }
        List<String> withComma = lines.stream()
                .map(String::strip)
                .filter(line -> line.contains(","))
                .toList();
        if (usual != Separator.COMMA || !most(withComma, ONE_COMMA.asMatchPredicate())) {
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
        throw new RecordingQuestion(
                Setting.CHANNELS,
                Cells.quote(withComma.get(0)) + " may be one channel with a decimal comma, or two channels.",
                List.of("1", "2"));
    }

    private static boolean most(List<String> lines, Predicate<String> test) {
        return lines.stream().filter(test).count() > 0.8 * lines.size();
    }

    /** The names are in the last lines that are neither settings nor damaged rows. All other lines are remarks. */
    private void findNames(List<String> head) {
        List<String> candidates = new ArrayList<>();
        for (int i = 0; i < head.size(); i++) {
            String line =
                    Normalizer.normalize(head.get(i), Normalizer.Form.NFKC).replaceFirst("^\\s*[#%!/]+ *", "");
            List<String> cells = separator.split(line);
            boolean numbers = cells.stream().skip(1).anyMatch(cell -> Cells.number(cell) != null);
            boolean damaged =
                    i == head.size() - 1 && numbers && cells.size() == width && !Separator.isComment(head.get(i));
            boolean title = line.matches("\\d+( |[-./]\\d).*")
                    || (width == 1
                            && line.strip().contains(" ")
                            && TextLayout.unitIn(line.strip()).isEmpty());
            if (i < head.size() - 4 || numbers || title || SETTING.matcher(line).matches()) {
                remarks.add(line);
            } else {
                candidates.add(line);
            }
            if (damaged && line.matches("[^\\p{L}]*(?:[TZeE][^\\p{L}]+)*") && !line.startsWith(",0")) {
                notes.add("The line " + Cells.quote(line) + " above the first whole row is not used.");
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
