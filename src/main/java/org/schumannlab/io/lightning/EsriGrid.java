package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.Separator;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.io.table.TextLines;

/** An ESRI ASCII grid: lines of a key and a number, then the values from the north-west, row by row. */
@Internal
public final class EsriGrid {
    private static final Pattern START = Pattern.compile("(?im)^\\s*ncols[ \\t]+\\d+\\s*$");
    private static final Pattern ENTRY =
            Pattern.compile("(?i)(ncols|nrows|[xy]llcorner|[xy]llcenter|cellsize|dx|dy|nodata_value)\\s+(\\S+)");
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Limit COUNT = new Limit("number of rows or columns", 2, Integer.MAX_VALUE, "");

    private final Map<String, Double> header = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    public static boolean isOne(TextFile text) {
        return START.matcher(text.text(0, Math.min(text.length(), 2048))).find();
    }

    GridSource read(TextFile text, FileAnswers answers) {
        GridAnswers.checkOneMap(answers);
        GridAnswers.checkNoRows(answers);
        TextLines lines = text.lines();
        boolean more = readHeader(lines);
        int rows = (int) COUNT.checkWhole(entry("nrows"));
        int columns = (int) COUNT.checkWhole(entry("ncols"));
        GridAxes.checkSize(rows, columns);
        double[] latitudes = centres("y", rows, 90);
        double[] longitudes = centres("x", columns, 360);
        double[] values = new double[rows * columns];
        double noData = header.getOrDefault("nodata_value", Double.NaN);
        int count = 0;
        for (; more; more = lines.next()) {
            Matcher words = WORD.matcher(Separator.isComment(lines.text()) ? "" : lines.text());
            for (; words.find(); count++) {
                double value = number(words.group(), lines.number());
                if (count < values.length) {
                    values[count] = (float) value == (float) noData ? Double.NaN : value;
                }
            }
        }
        if (count != values.length) {
            throw new BadInputException("The header of this ESRI grid promises " + rows + " × " + columns
                    + " values, but the file has " + count + ".");
        }
        return new GridSource(latitudes, longitudes, new GridSource.Label("", "", remarks), 1, visitor -> {
            for (int i = 0; i < values.length; i++) {
                visitor.cell(latitudes[rows - 1 - i / columns], longitudes[i % columns], values[i]);
            }
        });
    }

    /** Stops at the first line of values, and tells whether there is one. */
    private boolean readHeader(TextLines lines) {
        while (lines.next()) {
            String text = lines.text().strip();
            Matcher entry = ENTRY.matcher(text);
            if (entry.matches()) {
                String key = entry.group(1).toLowerCase(Locale.ROOT);
                if (header.put(key, number(entry.group(2), lines.number())) != null) {
                    throw new BadInputException("The header of this ESRI grid gives " + key + " twice.");
                }
            } else if (!text.isEmpty() && !header.isEmpty() && !Separator.isComment(text)) {
                return true;
            } else if (!text.isEmpty() && text.length() <= 500 && remarks.size() < 100) {
                remarks.add(text);
            }
        }
        return false;
    }

    private double entry(String key) {
        Double value = header.get(key);
        if (value == null || !Double.isFinite(value)) {
            throw new BadInputException("The header of this ESRI grid has no number for " + key + ".");
        }
        return value;
    }

    private double[] centres(String axis, int count, double limitDeg) {
        double step = entry(header.containsKey("d" + axis) ? "d" + axis : "cellsize");
        if (step <= 0) {
            throw new BadInputException("The cell size of this ESRI grid must be positive.");
        }
        double first =
                header.containsKey(axis + "llcenter") ? entry(axis + "llcenter") : entry(axis + "llcorner") + step / 2;
        double last = first + (count - 1) * step;
        if (Math.max(-first, last) > limitDeg + 0.01 * step) {
            throw new BadInputException("The " + axis + " of this ESRI grid runs from " + Numbers.rounded(first, 7)
                    + " to " + Numbers.rounded(last, 7) + ", which cannot be degrees. Convert a projected grid with:"
                    + " gdalwarp -t_srs EPSG:4326");
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.max(-limitDeg, Math.min(limitDeg, first + i * step)))
                .toArray();
    }

    /** The format has no thousands separators, so a comma is a decimal mark. */
    private static double number(String word, long line) {
        double value = Cells.value(word);
        if (Double.isNaN(value) && !Cells.isMissing(word)) {
            throw new BadInputException(
                    "Line " + line + " of this ESRI grid: " + Cells.quote(word) + " is not a number.");
        }
        return value;
    }
}
