package org.schumannlab.io.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Table;

/** An .xlsx workbook, of which one sheet is read as if it had been saved as text. */
@Internal
public final class Workbook {
    private static final int MAX_UNPACKED_MB = 50;

    /** The texts and styles that sheets share are held in memory as many small objects. */
    private static final int MAX_SHARED_MB = 16;

    private Workbook() {}

    /**
     * Reads a table of text or a workbook. A refusal starts with the file's name.
     *
     * @param sheet by name or by number from 1, or null for the only one with a table
     * @throws FileQuestion if several sheets have a table and none is given
     */
    public static Table table(Path file, @Nullable String sheet) {
        return TextFile.naming(file, () -> TableParser.read(TextFile.read(file, sheet)));
    }

    static TextFile text(byte[] bytes, @Nullable String sheet) {
        try {
            checkParts(bytes);
            try {
                return sheetText(bytes, sheet);
            } catch (IllegalStateException unknownCellType) {
                return sheetText(withDatesAsText(bytes), sheet);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("This workbook or zip archive is damaged or cut short. Save it again.", e);
        } catch (OutOfMemoryError e) {
            throw new BadInputException("The workbook does not fit in memory. Save the sheet as CSV.", e);
        }
    }

    private static TextFile sheetText(byte[] bytes, @Nullable String sheet) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            List<Sheet> sheets = book.getSheets().toList();
            return (sheet == null ? onlyTable(sheets) : new SheetText(named(sheets, sheet))).text();
        }
    }

    /** The library does not know the cell type d, for dates in ISO 8601. It passes on the text of the type e. */
    private static byte[] withDatesAsText(byte[] bytes) throws IOException {
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        try (ZipFile zip = zip(bytes);
                ZipOutputStream out = new ZipOutputStream(changed)) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                String xml = new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.ISO_8859_1);
                out.write(xml.replaceAll("(\\st=[\"'])d(?=[\"'][^<>]*>)", "$1e").getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return changed.toByteArray();
    }

    private static ZipFile zip(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    /** Unpacks the parts to count their bytes, since the sizes that a zip file states may be false. */
    private static void checkParts(byte[] bytes) throws IOException {
        try (ZipFile zip = zip(bytes)) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            List<String> names = parts.stream().map(ZipArchiveEntry::getName).toList();
            if (names.stream().noneMatch(name -> name.matches("xl/workbook\\d*\\.xml"))) {
                throw FileFormats.otherZip(names);
            }
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            long shared = 0;
            for (ZipArchiveEntry part : parts) {
                boolean isShared = part.getName().matches("(?i).*(strings|styles|workbook)[^/]*");
                try (InputStream in = zip.getInputStream(part)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        shared += isShared ? count : 0;
                        checkSize("The workbook unpacks", total, MAX_UNPACKED_MB);
                        checkSize("The workbook's texts and styles unpack", shared, MAX_SHARED_MB);
                    }
                }
            }
        }
    }

    private static void checkSize(String what, long bytes, int limitMb) {
        if (bytes > (long) limitMb << 20) {
            throw new BadInputException(what + " to more than the limit of " + limitMb + " MB. Save the sheet as CSV.");
        }
    }

    private static Sheet named(List<Sheet> sheets, String wanted) {
        Optional<Sheet> byName = sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst();
        return byName.or(() -> sheets.stream()
                        .filter(sheet -> wanted.equals(String.valueOf(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new BadInputException("There is no sheet " + Cells.quote(wanted)
                        + ". The workbook has "
                        + FileQuestion.list(sheets.stream().map(Sheet::getName).toList()) + "."));
    }

    private static SheetText onlyTable(List<Sheet> sheets) throws IOException {
        List<String> tables = new ArrayList<>();
        List<String> filled = new ArrayList<>();
        SheetText table = null;
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.HIDDEN
                    || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN) {
                continue;
            }
            SheetText text = new SheetText(sheet);
            if (text.hasTable()) {
                tables.add(sheet.getName());
                table = text;
            }
            if (!text.isEmpty()) {
                filled.add(sheet.getName());
            }
        }
        if (tables.size() == 1 && table != null) {
            return table;
        }
        List<String> options = tables.isEmpty() ? filled : tables;
        if (options.isEmpty()) {
            throw new BadInputException("The workbook's visible sheets are empty.");
        }
        if (options.size() == 1) {
            return new SheetText(named(sheets, options.get(0)));
        }
        throw new FileQuestion(
                FileQuestion.Topic.SHEET,
                "The table may be on any of the sheets " + FileQuestion.list(options) + ".",
                options);
    }
}
