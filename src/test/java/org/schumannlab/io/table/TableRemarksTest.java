package org.schumannlab.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.Progress;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.Table;
import org.schumannlab.io.lightning.GridReader;
import org.schumannlab.io.lightning.SourcesTable;
import org.schumannlab.io.profile.ProfileReader;
import org.schumannlab.io.spectrum.CalibrationImport;
import org.schumannlab.io.spectrum.MeasurementReader;
import org.schumannlab.io.spectrum.SpectraImport;

class TableRemarksTest {
    private static final String KNOTS = "0 -14.0\n30 -10.5\n55 -9.25\n110 -1.5\n";

    @TempDir
    Path folder;

    private static Table table(String text) {
        return TableParser.read(TextFile.of(text));
    }

    private static String rows(String form) {
        return IntStream.range(4, 44).mapToObj(i -> form.replace("N", "" + i)).collect(Collectors.joining("\n"));
    }

    private List<List<String>> notesOfEachKind(String head) throws IOException {
        Path coil = Files.writeString(folder.resolve("coil.csv"), head + "frequency_hz,pt_per_count\n" + rows("N,0.5"));
        Path spectra = Files.writeString(
                folder.resolve("spectra.csv"),
                head + "time_utc,frequency_hz,ns_pt2_per_hz\n" + rows("2025-03-01T12:00Z,N,0.5"));
        return List.of(
                ProfileReader.read(table(head + "altitude_km lg_sigma_s_per_m\n" + KNOTS), "p", ProfileColumns.DETECT)
                        .assumptions(),
                MeasurementReader.read(
                                table(head + "frequency_hz,b_pt2_per_hz\n" + rows("N,0.5")),
                                "s",
                                SpectrumColumns.DETECT)
                        .assumptions(),
                SourcesTable.of(table(head + "latitude_deg,longitude_deg\n" + rows("N,0.5")), null, false)
                        .assumptions(),
                GridReader.of(table(head + "lat,lon,density\n0,0,1.5\n0,10,2.5\n10,0,1.5\n10,10,2.5\n"), "g")
                        .assumptions(),
                CalibrationImport.read(coil, FileAnswers.NONE, false).notes(),
                SpectraImport.read(spectra, Progress.NONE).assumptions());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample rate: 256 Hz",
                "start: 2025-03-01T04:00Z",
                "units: furlongs",
                "Scale factor: 0.01",
                "missing: 12",
                "bad values are written as -9999"
            })
    void eachKindOfTableReportsWhatItDoesNotUse(String remark) throws IOException {
        assertThat(notesOfEachKind("# " + remark + "\n"))
                .allMatch(notes -> notes.toString().contains(remark));
    }

    @Test
    void aRemarkOnLogarithmsIsNotPassedOverBesideAUnit() throws IOException {
        String head = "# values are log10\n";
        Path coil = Files.writeString(folder.resolve("coil.csv"), head + "f,gain (pT/count)\n" + rows("N,0.5"));
        assertThatThrownBy(() -> CalibrationImport.read(coil, FileAnswers.NONE, false))
                .hasMessageContaining("values are log10");
        Table profile = table(head + "h (km),Ne (cm^-3)\n" + rows("N,N.5"));
        assertThatThrownBy(() -> ProfileReader.read(profile, "p", ProfileColumns.DETECT))
                .hasMessageContaining("values are log10");
        Table grid = table("# values in dB\nlat,lon,density\n0,0,1.5\n0,10,2.5\n10,0,1.5\n10,10,2.5\n");
        assertThatThrownBy(() -> GridReader.of(grid, "g")).hasMessageContaining("values in dB");
    }

    @Test
    void aPlainTitleBringsNoNote() throws IOException {
        assertThat(notesOfEachKind("# Measured at the local station\n")).isEqualTo(notesOfEachKind(""));
    }

    @Test
    void onlyWhatTheReaderDoesNotHeedIsReported() {
        Table table =
                table("# missing value = -999\n# time zone: UTC+2\n# values in nT\nf (Hz),B (pT)\n" + rows("N,0.5"));
        assertThat(table.notes().toString()).contains("-999", "UTC+2", "values in nT");
        assertThat(table.notesBeside(Declaration.Kind.MARK, Declaration.Kind.ZONE))
                .singleElement()
                .asString()
                .contains("nT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-9.", "-9", "-9. 0.", "-99."})
    void aListMayEndInAMark(String mark) {
        Table table = table(KNOTS + mark + "\n");
        assertThat(table.rowCount()).isEqualTo(4);
        assertThat(table.notes()).singleElement().asString().contains("end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "4\n", "4 2\n"})
    void aTitleIsNoHeader(String counts) {
        Table table = table("# Conductivity profile, height in km\n" + counts + KNOTS);
        assertThat(table.hasHeader()).isFalse();
        assertThat(table.rowCount()).isEqualTo(4);
        assertThat(ProfileReader.read(table, "p", ProfileColumns.DETECT).columns())
                .isEqualTo(ProfileReader.read(table(KNOTS), "p", ProfileColumns.DETECT)
                        .columns());
    }
}
