package org.schumannlab.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks. */
public final class Workbooks {
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    /** Takes each sheet's name and then its cells as CSV. A cell that starts with {@code <} is the rest of its XML. */
    public static Path write(Path file, String... namesAndCells) throws IOException {
        return zip(file, parts(namesAndCells));
    }

    static Map<String, String> parts(String... namesAndCells) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int i = 0; i < namesAndCells.length; i += 2) {
            sheets.append("<sheet name='%s' sheetId='%s' r:id='r%s'/>".formatted(namesAndCells[i], i + 1, i));
            relations.append("<Relationship Id='r%s' Type='%s/worksheet' Target='worksheets/sheet%s.xml'/>"
                    .formatted(i, RELATIONS, i));
            parts.put("xl/worksheets/sheet" + i + ".xml", sheet(namesAndCells[i + 1]));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPES + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPES + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml", "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + sheets + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></styleSheet>");
        return parts;
    }

    static Path zip(Path file, Map<String, String> parts) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static String sheet(String csv) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        String[] rows = csv.split("\n", -1);
        for (int row = 0; row < rows.length; row++) {
            xml.append("<row r='").append(row + 1).append("'>");
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isEmpty()) {
                    xml.append("<c r='" + (char) ('A' + column) + (row + 1) + "' " + content(cells[column]) + "</c>");
                }
            }
            xml.append("</row>");
        }
        return xml.append("</sheetData></worksheet>").toString();
    }

    private static String content(String cell) {
        if (cell.startsWith("<")) {
            return cell.substring(1);
        }
        return cell.matches("[-\\d.eE]+") ? "><v>" + cell + "</v>" : "t='inlineStr'><is><t>" + cell + "</t></is>";
    }
}
