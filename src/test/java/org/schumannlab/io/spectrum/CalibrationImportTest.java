package org.schumannlab.io.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.BadInputException;
import org.schumannlab.io.TableReader;
import org.schumannlab.recording.Calibration;

class CalibrationImportTest {
    private static CalibrationImport read(String text) {
        return CalibrationImport.of(TableReader.parse(text));
    }

    @ParameterizedTest
    @CsvSource({
        "pt_per_count,1,pT",
        "Gain (nT/count),1000,pT",
        "fT/LSB,0.001,pT",
        "µT/V,1e6,pT",
        "T/count,1e12,pT",
        "mv_per_m_per_count,1,mV/m",
        "V/m per count,1000,mV/m",
        "gain,1,''",
        "Gain (V/m/count),1000,mV/m"
    })
    void theUnitComesFromTheName(String name, double factor, String unit) {
        CalibrationImport table = read("frequency_hz," + name + "\n5,2\n20,1\n");
        String per = name.matches(".*(count|LSB).*") ? "counts" : "";
        assertThat(table.calibrations())
                .isEqualTo(Map.of("", new Calibration(List.of(5.0, 20.0), List.of(2 * factor, factor), unit, per)));
        assertThat(table.notes()).hasSize(unit.isEmpty() || name.endsWith("/V") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "counts_per_pt,reciprocal",
        "Sensitivity (mV/nT),reciprocal",
        "V nT⁻¹,reciprocal",
        "counts/(mV/m),reciprocal",
        "response,may be the output",
        "nanotesla per count,one of the units",
        "gain_db,not a plain amplitude",
        "pT²/count²,not a plain amplitude",
        "gain (10⁻³ pT/count),not a plain amplitude"
    })
    void whatIsNoAmplitudeForOneUnitIsRefused(String name, String words) {
        assertThatThrownBy(() -> read("frequency_hz," + name + "\n5,2\n20,1\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void columnsAndRowsMayComeInAnyOrder() {
        CalibrationImport table =
                read("ew_pt_per_count;phase_deg;f (kHz);ns_pt_per_count\n1;-80;0,02;3\n2;-85;0,005;4\n0;0;0;0\n");
        assertThat(table.calibrations())
                .isEqualTo(Map.of(
                        "EW", new Calibration(List.of(5.0, 20.0), List.of(2.0, 1.0), "pT", "counts"),
                        "NS", new Calibration(List.of(5.0, 20.0), List.of(4.0, 3.0), "pT", "counts")));
        assertThat(table.notes()).singleElement().asString().contains("0 Hz is left out");
    }

    @Test
    void aBareTableIsReadWithNotes() {
        CalibrationImport table = read("5 2\n20 1\n");
        assertThat(table.calibrations().get("").at(10)).isEqualTo(2 * Math.sqrt(0.5));
        assertThat(table.notes()).hasSize(2);
    }

    @Test
    void faultsAreNamed() {
        assertThatThrownBy(() -> read("f,gain\n5,2\n20,-1\n")).hasMessageContaining("Line 3");
        assertThatThrownBy(() -> read("f,gain\n5,2\n5,1\n")).hasMessageContaining("second gain at 5 Hz");
        assertThatThrownBy(() -> read("f,gain\n5,2\n")).hasMessageContaining("two frequencies");
        assertThatThrownBy(() -> read("1 0.5 80\n2 0.3 70\n3 0.2 60\n")).hasMessageContaining("More than one column");
        assertThatThrownBy(() -> read("f,a,b\n5,2,3\n20,1,3\n")).hasMessageContaining("More than one column");
    }
}
