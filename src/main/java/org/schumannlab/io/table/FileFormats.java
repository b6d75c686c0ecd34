package org.schumannlab.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** Tells binary formats by their first bytes, so that a refusal can name the format and say what to do. */
@Internal
public final class FileFormats {
    /** How many of a file's first bytes tell its format. */
    public static final int HEAD_BYTES = 1024;

    private static final String UNPACK = "Unpack it, and open the file inside.";
    private static final String AS_TEXT = "Save the numbers as CSV.";

    private record Format(Pattern start, String name, String advice) {
        Format(String start, String name, String advice) {
            this(Pattern.compile(start, Pattern.DOTALL), name, advice);
        }
    }

    private static final List<Format> NOT_TEXT = List.of(
            new Format(
                    "\\xD0\\xCF\\x11\\xE0",
                    "an old Excel workbook (.xls), a workbook with a password, or another old Office file",
                    "Save it as .xlsx with no password, or as CSV."),
            new Format(
                    "CDF[\\x01\\x02\\x05]",
                    "a NetCDF-3 (classic) file",
                    "Convert a grid to NetCDF-4 with: nccopy -k nc4 old.nc new.nc"),
            new Format(
                    "\\x0E\\x03\\x13\\x01", "an HDF4 file", "Get the NetCDF-4 edition of a grid, or save it as CSV."),
            new Format(
                    "MATLAB \\d\\.\\d MAT-file", "a MATLAB file (.mat)", "Save the numbers as CSV with writematrix."),
            new Format(
                    "\\x89HDF",
                    "a NetCDF-4 or HDF5 file",
                    "Such a file is read only as a grid of lightning or as a recording. Save other numbers as CSV."),
            new Format(
                    "II[*+]\\x00|MM\\x00[*+]",
                    "a TIFF or GeoTIFF image",
                    "Convert a map to an ESRI ASCII grid with: gdal_translate -of AAIGrid map.tif map.asc"),
            new Format("GRIB.{3}[\\x01\\x02]", "a GRIB file", "Convert a grid to NetCDF-4."),
            new Format("\\xCD\\xF3\\x00\\x01|\\xCD\\xF2\\x60\\x02", "a NASA CDF file", AS_TEXT),
            new Format("\\x1F\\x8B", "a gzip archive", UNPACK),
            new Format("BZh\\d1AY", "a bzip2 archive", UNPACK),
            new Format("\\xFD7zXZ", "an xz archive", UNPACK),
            new Format("\\x28\\xB5\\x2F\\xFD", "a Zstandard archive", UNPACK),
            new Format("7z\\xBC\\xAF", "a 7z archive", UNPACK),
            new Format("Rar!\\x1A", "a RAR archive", UNPACK),
            new Format(".{257}ustar[\\x00 ]", "a tar archive", UNPACK),
            new Format("%PDF-", "a PDF document", "Copy its table into a text file."),
            new Format("\\{\\\\rtf", "an RTF document", "Save it as plain text."),
            new Format("\\x89PNG", "a PNG image", AS_TEXT),
            new Format("\\xFF\\xD8\\xFF", "a JPEG image", AS_TEXT),
            new Format("GIF8[79]a", "a GIF image", AS_TEXT),
            new Format("BM.{4}\\x00{4}", "a BMP image", AS_TEXT),
            new Format("RIFF.{4}WEBP", "a WebP image", AS_TEXT),
            new Format("RIFF.{4}WAVE", "a WAV recording", "Open it as a recording, or compute its spectra with psd."),
            new Format("%!PS", "a PostScript document", AS_TEXT),
            new Format("\\x80[\\x04\\x05]\\x95", "a Python pickle", AS_TEXT),
            new Format("ARROW1", "an Arrow or Feather file", AS_TEXT),
            new Format("SR\\x00\\x04", "an IDL save file", AS_TEXT),
            new Format(
                    "\\x93NUMPY",
                    "a NumPy array (.npy)",
                    "Samples open as a recording. Save other numbers as text with numpy.savetxt."),
            new Format("PAR1\\x15", "a Parquet file", AS_TEXT),
            new Format("SQLite format 3", "an SQLite database or a GeoPackage", AS_TEXT),
            new Format("SIMPLE  = ", "a FITS file", AS_TEXT),
            new Format("CPY(A|UA) \\d", "an Origin project", AS_TEXT),
            new Format("\\x00\\x00\\x27\\x0A", "a shapefile", AS_TEXT),
            new Format("(?i)(\\xEF\\xBB\\xBF)?\\s*<(!doctype html|html)", "a web page (HTML)", AS_TEXT),
            new Format("(\\xEF\\xBB\\xBF)?\\s*<\\?xml", "an XML document", AS_TEXT));

    private FileFormats() {}

    /**
     * The first bytes of a regular file. There are none for a pipe, which can be read only once, or for a file that
     * cannot be read, since the reading that follows meets the same fault and names it.
     */
    public static byte[] firstBytes(Path file, int count) {
        if (!Files.isRegularFile(file)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    public static boolean isZip(byte[] bytes) {
        return head(bytes).startsWith("PK\3\4");
    }

    /** The known format, other than a table of text, that the bytes begin, in words such as "a FITS file". */
    public static Optional<String> nameOf(byte[] bytes) {
        return isZip(bytes) ? Optional.of("a zip archive") : find(bytes).map(Format::name);
    }

    private static Optional<Format> find(byte[] bytes) {
        String head = head(bytes);
        return NOT_TEXT.stream()
                .filter(format -> format.start().matcher(head).lookingAt())
                .findFirst();
    }

    /** Refuses the formats that are known not to be tables of text. */
    public static void checkText(byte[] bytes) {
        find(bytes).ifPresent(format -> {
            throw refusal(format.name(), format.advice());
        });
    }

    /** The refusal of a zip file that is no .xlsx workbook, by the names of its parts. */
    static BadInputException otherZip(List<String> parts) {
        if (parts.contains("content.xml")) {
            return refusal("an OpenDocument file (.ods)", "Save it as .xlsx or CSV.");
        }
        if (parts.contains("xl/workbook.bin")) {
            return refusal("a binary Excel workbook (.xlsb)", "Save it as .xlsx or CSV.");
        }
        if (parts.contains("Index/Document.iwa")) {
            return refusal("an Apple Numbers file", "Export it as .xlsx or CSV.");
        }
        if (parts.contains("word/document.xml")) {
            return refusal("a Word document", "Copy its table into a text file.");
        }
        return parts.stream().anyMatch(part -> part.endsWith(".npy"))
                ? refusal("a NumPy archive (.npz)", "Save the numbers as text with numpy.savetxt.")
                : refusal("a zip archive", UNPACK);
    }

    private static BadInputException refusal(String name, String advice) {
        return new BadInputException("This is " + name + ", not a text file. " + advice);
    }

    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
}
