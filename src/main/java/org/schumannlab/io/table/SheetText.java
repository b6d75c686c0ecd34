package org.schumannlab.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.schumannlab.BadInputException;

/** A sheet as lines of cells between tabs. A line has the number of its row, and a number has all its stored digits. */
final class SheetText {
    private static final int MAX_ROWS = 1 << 20;
    private static final int MAX_CHARACTERS = 25_000_000;
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cntrl}]+");
    private static final Pattern PER_CENT = Pattern.compile("(?i)%|per.?cent|pct");
    private static final Pattern FORMAT_LITERAL =
            Pattern.compile("\"[^\"]*\"|\\[(?![hHmMsS]+\\])[^\\]]*\\]|[\\\\_*].|(?i:general|standard)");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^0#]*([ydhs]|\\[m).*");

    private final StringBuilder lines = new StringBuilder();

    /** The columns whose latest words, such as a heading, speak of per cent. */
    private final BitSet inPerCent = new BitSet();

    private int lineCount;
    private int margin = Integer.MAX_VALUE;
    private int wideRows;
    private boolean hasPair;

    SheetText(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(this::add);
        }
    }

    /** Two numbers side by side make a table, and so do several rows of three cells with a number among them. */
    boolean hasTable() {
        return hasPair || wideRows > 1;
    }

    boolean isEmpty() {
        return lines.chars().allMatch(Character::isWhitespace);
    }

    /** The text, without the empty columns to the left of the numbers. */
    TextFile text() {
        String text = lines.toString();
        return TextFile.of(
                margin == 0 || margin == Integer.MAX_VALUE ? text : text.replaceAll("(?m)^\t{1," + margin + "}", ""));
    }

    private void add(Row row) {
        for (; lineCount < Math.min(row.getRowNum(), MAX_ROWS) - 1; lineCount++) {
            lines.append('\n');
        }
        int first = -1;
        int column = 0;
        int filled = 0;
        int numbers = 0;
        for (Cell cell : row) {
            String text = cell == null ? "" : text(cell);
            if (text.isEmpty()) {
                continue;
            }
            for (; column < cell.getColumnIndex(); column++) {
                lines.append('\t');
            }
            lines.append(text.startsWith("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text);
            if (lines.length() > MAX_CHARACTERS) {
                throw new BadInputException(
                        "A sheet has more than the limit of 25 million characters. Save it as CSV.");
            }
            first = first < 0 ? column : first;
            filled++;
            numbers += cell.getType() == CellType.FORMULA || Cells.number(text) != null ? 1 : 0;
        }
        lines.append('\n');
        lineCount++;
        if (numbers > 0) {
            margin = Math.min(margin, first);
            hasPair |= numbers > 1;
            wideRows += filled > 2 ? 1 : 0;
        }
    }

    private String text(Cell cell) {
        String raw = cell.getRawValue();
        if (cell.getType() == CellType.FORMULA && (raw == null || (raw.isEmpty() && cell.getValue() == null))) {
            return "formula_without_a_saved_value";
        }
        if (cell.getValue() instanceof BigDecimal number && raw != null) {
            return shown(cell, number, raw.strip());
        }
        String text = cell.getType() == CellType.ERROR && raw != null ? raw : cell.getText();
        if (!Cells.isMissing(text)) {
            inPerCent.set(cell.getColumnIndex(), PER_CENT.matcher(text).find());
        }
        return SPACE.matcher(text).replaceAll(" ").strip();
    }

    /** A spreadsheet stores dates and times as days, and 80% as 0.8. It also turns a typed 1.5 into 1 May. */
    private String shown(Cell cell, BigDecimal number, String raw) {
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        String format = id < 14 || cell.getDataFormatString() == null
                ? ""
                : FORMAT_LITERAL.matcher(cell.getDataFormatString()).replaceAll("");
        if ((id < 14 || id > 22)
                && (id < 45 || id > 47)
                && !DATE_FORMAT.matcher(format).matches()) {
            boolean perCent = (id == 9 || id == 10 || format.contains("%")) && inPerCent.get(cell.getColumnIndex());
            return perCent ? number.scaleByPowerOfTen(2).toString() : raw;
        }
        long ms = Math.round(number.doubleValue() * 86_400_000);
        return ms >= 0 && (ms < 86_400_000 || id == 46 || format.contains("["))
                ? String.format(
                        Locale.ROOT,
                        "%02d:%02d:%06.3f",
                        ms / 3_600_000,
                        ms / 60_000 % 60,
                        (double) (ms % 60_000) / 1000)
                : cell.asDate().toString();
    }
}
