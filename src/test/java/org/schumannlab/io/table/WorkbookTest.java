package org.schumannlab.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.cli.Call;
import org.schumannlab.io.Opened;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;

class WorkbookTest {
    private static final String PROFILE = "altitude_km,lg_sigma_s_per_m\n0,-14\n55,-9.25\n110,-1.5";

    @TempDir
    Path folder;

    private Path book(String... namesAndCells) throws IOException {
        return Workbooks.write(folder.resolve("book.xlsx"), namesAndCells);
    }

    @Test
    void theOnlyTableIsFoundAmongNotesAndMargins() throws IOException {
        Table table = TableReader.read(book(
                "Notes", "Made in,2001", "Data", "A title\n\n,,h,sigma\n,,0,1.234\n,,55,<><f>1/8</f><v>0.125</v>"));
        assertThat(table.name(1)).isEqualTo("sigma");
        assertThat(table.numbersOrMissing(1)).containsExactly(1.234, 0.125);
        assertThat(table.line(1)).isEqualTo(5);
    }

    @Test
    void severalTablesNeedTheFlag() throws IOException {
        Path book = book("Day", PROFILE.replace("55", "50"), "Night", PROFILE);
        Call expected = Call.of("modes", Files.writeString(folder.resolve("a.csv"), PROFILE), "--freq", 8);
        assertThat(expected.code()).isZero();
        assertThat(Call.of("modes", book, "--freq", 8).err()).contains("\"Day\", \"Night\"", "--sheet");
        assertThat(Call.of("modes", book, "--freq", 8, "--sheet", "night").out())
                .isEqualTo(expected.out());
        assertThat(Call.of("modes", book, "--freq", 8, "--sheet", 2).out()).isEqualTo(expected.out());
        assertThat(Call.of("modes", book, "--sheet", "Dusk").err()).contains("no sheet \"Dusk\"");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"<s='1'><v>37012</v>, 2001-05-01", "<><f>1/8</f>, formula", "<t='e'><v>#DIV/0!</v>, #DIV/0!"})
    void datesErrorsAndUnsavedFormulasAreNoNumbers(String cell, String shown) throws IOException {
        Table table = TableReader.read(book("Data", PROFILE.replace("-9.25", cell)));
        assertThatThrownBy(() -> table.number(1, 1)).hasMessageContainingAll("Line 3", shown);
    }

    @ParameterizedTest
    @CsvSource({"xl/worksheets/sheet0.xml, 51, 50 MB", "xl/sharedStrings.xml, 17, 16 MB"})
    void theUnpackedSizeIsLimited(String part, int megabytes, String limit) throws IOException {
        Map<String, String> parts = Workbooks.parts("Data", PROFILE);
        parts.put(part, " ".repeat(megabytes << 20));
        Path file = Workbooks.zip(folder.resolve("large.xlsx"), parts);
        assertThatThrownBy(() -> TableReader.read(file)).hasMessageContaining("limit of " + limit);
    }

    @Test
    void aWorkbookCutShortIsCalledDamaged() throws IOException {
        Path file = book("Data", PROFILE);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
        assertThatThrownBy(() -> TableReader.read(file)).hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @CsvSource({"content.xml, .ods", "xl/workbook.bin, .xlsb", "a.npy, .npz", "profile.csv, zip archive"})
    void otherZipFilesAreNamed(String part, String name) throws IOException {
        Path file = Workbooks.zip(folder.resolve("data"), Map.of(part, PROFILE));
        assertThatThrownBy(() -> Opened.read(file)).hasMessageContaining(name);
    }

    @ParameterizedTest
    @CsvSource({
        "d0cf11e0a1b11ae1, .xls",
        "43444601, NetCDF-3",
        "0e031301, HDF4",
        "894844460d0a1a0a, HDF5",
        "4d41544c414220352e30204d41542d66696c65, MATLAB",
        "1f8b08, gzip",
        "255044462d312e34, PDF",
        "5041523115, Parquet",
        "89504e47, PNG",
        "ffd8ffe0, JPEG",
        "474946383961, GIF",
        "49492a00, TIFF"
    })
    void otherFormatsAreNamedByTheirFirstBytes(String hex, String name) throws IOException {
        Path file = Files.write(folder.resolve("data.csv"), HexFormat.of().parseHex(hex + "00".repeat(20)));
        assertThatThrownBy(() -> Opened.read(file)).hasMessageContaining(name);
    }
}
