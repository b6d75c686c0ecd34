package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.Progress;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.TableParts;
import org.schumannlab.recording.Recording;

/** A table and a recording agree on where the rows of one text start. */
class FirstRowsTest extends RecordingDriver {
    private Path below(String head, int rows) throws IOException {
        return text("a.txt", head + "\n", rows, i -> sample(1, i) + ".5 " + sample(0, i) + ".5");
    }

    @ParameterizedTest
    @CsvSource({"Station 5, 30", "Station 5, 700", "3 coils, 700", "2024-05-17T08:00:00Z, 30", "30 2, 30"})
    void aDoubtfulTitleIsLeftOutWithANote(String title, int rows) throws IOException {
        Path file = below(title, rows);
        Table table = TableReader.read(file);
        Recording recording = open(file, "SAMPLE_RATE=100");
        assertThat(table.rowCount()).isEqualTo(rows);
        assertThat(samples(recording, 1)).isEqualTo(table.numbersOrMissing(1));
        assertThat(List.of(table.notes(), recording.notes()))
                .allMatch(notes -> notes.toString().contains("Line 1, \"" + title + "\", was left out"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7.5 1x5", "7.5 -l4"})
    void aDamagedRowKeepsItsPlace(String row) throws IOException {
        Path file = below("NS EW\n" + row, 30);
        assertThatThrownBy(() -> TableReader.read(file).numbersOrMissing(1)).hasMessageContaining("Line 2");
        Recording recording = open(file, "SAMPLE_RATE=100");
        assertThat(samples(recording, 0)).hasSize(31).startsWith(7.5);
        assertThat(recording.problems()).singleElement().asString().contains("line 2");
    }

    @Test
    void aCountAboveMoreRowsThanTheOpeningHoldsIsNoRow() throws IOException {
        Table table = TableReader.read(below("5000 2", 5000));
        assertThat(table.line(0)).isEqualTo(2);
        assertThat(table.notes()).singleElement().asString().contains("count of the rows");
    }

    @Test
    void theEndOfATableInPartsIsReported() throws IOException {
        String rows = "7.25 1.5\r\n".repeat(300_000);
        Path file = Files.writeString(folder.resolve("b.txt"), rows + "-99 -99\r\nThe end", StandardCharsets.UTF_16LE);
        List<Table> parts = new ArrayList<>();
        TableParts.forEach(file, null, Progress.NONE, parts::add);
        assertThat(parts).hasSizeGreaterThan(1);
        assertThat(parts.stream().mapToInt(Table::rowCount).sum()).isEqualTo(300_000);
        assertThat(parts.get(parts.size() - 1).notes().toString()).contains("Line 300001", "Line 300002");
    }

    @Test
    void aMapMayOpenWithManyBlankRows() {
        String blank = "-80.5,,,\n".repeat(600);
        Table table = TableReader.parse("lat,10,20,30\n" + blank + "0.5,1.5,2.5,3.5\n".repeat(2000));
        assertThat(table.columnCount()).isEqualTo(4);
        assertThat(table.rowCount()).isEqualTo(2601);
    }

    @Test
    void aColumnMayBeBlankThroughoutTheOpening() {
        Table table = TableReader.parse("7.5,\n".repeat(600) + "8.5,2.5\n".repeat(2000));
        assertThat(table.number(600, 1)).isEqualTo(2.5);
    }
}
