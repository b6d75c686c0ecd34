package org.schumannlab.io.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.recording.Calibration;

class CalibrationImportTest {
    private static CalibrationImport read(String text) {
        return CalibrationImport.of(TextFile.of(text), FileAnswers.NONE, true);
    }

    @ParameterizedTest
    @CsvSource({
        "pt_per_count,1,pT",
        "Gain (nT/count),1000,pT",
        "fT/LSB,0.001,pT",
        "Gain (0.5 nT/count),500,pT",
        "µT/V,1e6,pT",
        "T/count,1e12,pT",
        "mv_per_m_per_count,1,mV/m",
        "V/m per count,1000,mV/m",
        "gain,1,''",
        "Gain (V/m/count),1000,mV/m"
    })
    void theUnitComesFromTheName(String name, double factor, String unit) {
        CalibrationImport table = read("frequency_hz," + name + "\n5,2\n20,1\n");
        String per = name.matches(".*(count|LSB).*") ? "counts" : name.endsWith("/V") ? "V" : "";
        assertThat(table.calibrations())
                .isEqualTo(Map.of("", new Calibration(List.of(5.0, 20.0), List.of(2 * factor, factor), unit, per)));
        assertThat(table.notes()).hasSize(unit.isEmpty() ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "response,no clear unit",
        "magnitude,no clear unit",
        "gain_mV_nT,no clear unit",
        "V/nT x Hz,no clear unit",
        "output/nT,no clear unit",
        "gain (furlongs/V),no clear unit",
        "gain_db,need their reference",
        "pT²/count²,not a plain amplitude",
        "log10 gain (nT/V),not a plain amplitude",
        "gain × 10³ (pT/count),not a plain amplitude"
    })
    void whatIsNoAmplitudeForOneUnitIsRefused(String name, String words) {
        assertThatThrownBy(() -> read("frequency_hz," + name + "\n5,2\n20,1\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Normalized response (per Hz)", "Magnitude divided by frequency", "Amplitudes normalised by f"})
    void aResponseThatARemarkCallsNormalisedIsAskedAbout(String remark) {
        String text = "# " + remark + "\nf (Hz),response (mV/nT)\n5,10\n20,10\n";
        assertThatThrownBy(() -> read(text)).isInstanceOf(FileQuestion.class).hasMessageContaining(remark);
        FileAnswers answer = FileAnswers.NONE.with(FileQuestion.Topic.UNIT, "mV/(nT*Hz)");
        assertThat(CalibrationImport.of(TextFile.of(text), answer, true)
                        .calibrations()
                        .get("")
                        .gains())
                .containsExactly(20.0, 5.0);
        assertThat(read(text.replace("mV/nT", "mV/(nT*Hz)"))
                        .calibrations()
                        .get("")
                        .gains())
                .containsExactly(20.0, 5.0);
    }

    @Test
    void angularFrequenciesAreConverted() {
        assertThat(read("gain (nT/V),omega (rad/s)\n1," + 10 * Math.PI + "\n2," + 40 * Math.PI)
                        .calibrations()
                        .get("")
                        .frequenciesHz())
                .containsExactly(5.0, 20.0);
        assertThatThrownBy(() -> read("omega,gain (nT/V)\n30,1\n120,2")).hasMessageContaining("with their unit");
    }

    @Test
    void columnsAndRowsMayComeInAnyOrder() {
        CalibrationImport table =
                read("ew_pt_per_count;phase_deg;f (kHz);ns_pt_per_count\n1;-80;0,02;3\n2;-85;0,005;4\n0;0;0;0\n");
        assertThat(table.calibrations())
                .isEqualTo(Map.of(
                        "EW", new Calibration(List.of(5.0, 20.0), List.of(2.0, 1.0), "pT", "counts"),
                        "NS", new Calibration(List.of(5.0, 20.0), List.of(4.0, 3.0), "pT", "counts")));
        assertThat(table.notes()).anyMatch(note -> note.contains("0 Hz is left out"));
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
        assertThatThrownBy(() -> read("1 0.5 80\n2 0.3 70\n3 0.2 60\n")).hasMessageContaining("The gain is not clear");
        assertThatThrownBy(() -> read("f,a,b\n5,2,3\n20,1,3\n")).hasMessageContaining("The gain is not clear");
    }

    /** The value is 2 at 5 Hz. A tilde stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f,counts_per_pt                             | 0.5    | pT per count
            f,Sensitivity (mV/nT)                       | 500    | pT per mV
            f,V nT⁻¹                                    | 500    | pT per V
            f,counts/(mV/m)                             | 0.5    | mV/m per count
            f,response (V/(V/m))                        | 500    | mV/m per V
            f,nanotesla per count                       | 2000   | pT per count
            f,gain (10⁻³ pT/count)                      | 0.002  | pT per count
            f,мВ/нТл                                    | 500    | pT per mV
            f,mV/gamma                                  | 500    | pT per mV
            f,V/(nT*Hz)                                 | 100    | pT per V
            f,level (dB re 1 V/nT)                      | 794.33 | pT per V
            % response in mV/nT~f,gain                  | 500    | pT per mV
            % gain in nT~f,gain                         | 2000   | pT per unit of the samples
            f,pT for one count                          | 2      | pT per count
            f,output (mV) for 1 nT                      | 500    | pT per mV
            % Units: pT~f,gain                          | 2      | pT per unit of the samples
            % nominally 800 mV/nT~f,gain (nT/V)         | 2000   | pT per V
            """)
    void theUnitDecidesTheDirection(String head, double gain, String unit) {
        Calibration read =
                read(head.replace('~', '\n') + "\n5,2\n20,1\n").calibrations().get("");
        assertThat(read.at(5)).isCloseTo(gain, withinPercentage(0.001));
        assertThat(read.gainUnit("")).isEqualTo(unit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nominally 800 mV/nT",
                "the coil's response",
                "in dB",
                "volts out per nT in",
                "unit: furlongs",
                "mV/nT or nT/V"
            })
    void aRemarkEndsTheAssumptionAboutABareTable(String remark) {
        assertThatThrownBy(() -> read("# " + remark + "\nf,gain\n5,2\n20,1\n")).isInstanceOf(FileQuestion.class);
    }

    @Test
    void aMakersTableWithABlankUnitIsAskedAbout() {
        String text = " FREQUENCY    MAGNITUDE      PHASE\n    Hz                   deg\nChopper On\n5 2 80\n20 1 70\n";
        assertThatThrownBy(() -> read(text)).isInstanceOf(FileQuestion.class);
        FileAnswers answer = FileAnswers.NONE.with(FileQuestion.Topic.UNIT, "V/(nT*Hz)");
        assertThat(CalibrationImport.of(TextFile.of(text), answer, false)
                        .calibrations()
                        .get("")
                        .at(5))
                .isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Magnitude unit = mV/nT~Phase unit = deg~5 2 80~20 1 70",
                "f,gain,unit~5,2,mV/nT~20,1,mV/nT",
                "response (mV/nT),period (s)~2,0.2~1,0.05"
            })
    void otherLayoutsGiveTheSameResponse(String text) {
        assertThat(read(text.replace('~', '\n')).calibrations().get("").at(5)).isEqualTo(500);
    }

    @Test
    void unitsInCellsAreNamedAsTheCause() {
        TextFile text = TextFile.of("f,response (mV/nT)\n1.5 Hz,10.25\n5 Hz,50.5\n10 Hz,99.5\n");
        assertThatThrownBy(() -> CalibrationImport.of(text, FileAnswers.NONE, true))
                .hasMessageContaining("a unit in its cell");
    }
}
