package org.schumannlab.io.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.MeasurementImport;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.profile.ProfileImportTest;
import org.schumannlab.math.Constants;

/** Whatever could change a spectrum's meaning is understood or reported. A tilde stands for a line end. */
class SpectrumMeaningTest {
    private static final double[] POWERS = {2, 4, 9, 4, 2, 1.25, 2, 4, 2};

    private static MeasurementImport file(String name) {
        return MeasurementImport.read(ProfileImportTest.resource(name), SpectrumColumns.DETECT);
    }

    private static Table table(String header, String scale, String rowEnd) {
        DoubleUnaryOperator write = switch (scale) {
            case "amplitude" -> Math::sqrt;
            case "db" -> power -> 10 * Math.log10(power);
            case "lg" -> Math::log10;
            case "lg amplitude" -> power -> Math.log10(power) / 2;
            case "ln" -> Math::log;
            case "nT2" -> power -> power * 1e-6;
            case "milli" -> power -> power * 1e3;
            case "amplitude/10" -> power -> Math.sqrt(power) / 10;
            case "amplitude/100" -> power -> Math.sqrt(power) / 100;
            case "db+20" -> power -> 10 * Math.log10(power) + 20;
            case "nG2" -> power -> power * 100;
            case "uA" -> power -> Math.sqrt(power) / (1e6 * Constants.MU_0);
            default -> power -> power;
        };
        return TableReader.parse(IntStream.range(0, POWERS.length)
                .mapToObj(i -> (5 + i) + "," + write.applyAsDouble(POWERS[i]) + rowEnd)
                .collect(Collectors.joining("\n", header.replace('~', '\n') + "\n", "\n")));
    }

    private static MeasurementImport read(Table table) {
        return MeasurementImport.of(table, "test", SpectrumColumns.DETECT);
    }

    @Test
    void aScaledUnitInARemarkIsReportedIfTheHeadingHasAnother() {
        assertThat(read(table("# values in units of 0.001 pT^2/Hz~f (Hz),B (pT^2/Hz)", "milli", ""))
                        .assumptions())
                .anyMatch(note -> note.contains("units of 0.001") && note.contains("not used"));
        MeasurementImport applied = read(table("# values in units of 0.001 pT^2/Hz~f (Hz),B", "milli", ""));
        assertThat(applied.measurement().powers()).containsExactly(POWERS, within(1e-12));
        assertThat(applied.assumptions()).noneMatch(note -> note.contains("not used"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"scale-lost.txt", "scale-amplitude.csv", "log10-hint.csv", "index-column.csv", "zero-errors.csv"
            })
    void filesHaveTheShapeOfTheirCleanTwin(String name) {
        Measurement twin = file("twin-spectrum.csv").measurement();
        Measurement read = file(name).measurement();
        assertThat(read.frequenciesHz()).containsExactly(twin.frequenciesHz());
        double level = read.powers()[0] / twin.powers()[0];
        for (int row = 0; row < twin.size(); row++) {
            assertThat(read.isValid(row)).isTrue();
            assertThat(read.powers()[row] / twin.powers()[row] / level).isCloseTo(1, within(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f,CH1 (V)|amplitude",
                "f,Power (Vrms)|amplitude",
                "f,magnitude|amplitude",
                "f,amplitude S2|amplitude",
                "f,PSD (pT/root Hz)|amplitude",
                "f,amplitude^2|power",
                "# log10 of the power~f,ln(power)|ln",
                "f,B (10^2 nG/sqrt(Hz))|amplitude/10",
                "f,PSD (nG^2/Hz)|nG2",
                "f,Ex ((V/km)^2/Hz)|power",
                "f,Ex (mV/cm/√Hz)|amplitude/100",
                "f,PSD (pT^2/kHz)|milli",
                "f/Hz,ns_nt2_per_hz|nT2",
                "f,B sqrt(pT^2/Hz)|amplitude",
                "f,Trace (Vrms^2)|power",
                "f,10*log10(PSD)|db",
                "f,20log10(B)|db",
                "f,lg PSD|lg",
                "f,PSD (0.001 pT^2/Hz)|milli",
                "f,PSD (1000 fT^2/Hz)|milli",
                "f,PSD ((0.1 pT)^2/Hz)|nG2",
                "f,ASD (dB re 100 fT/sqrt(Hz))|db+20",
                "# PSD in dB re 0.01 pT^2/Hz~f,y|db+20",
                "# Units: 0.001 pT^2/Hz~f,psd|milli",
                "# 0 dB = 100 fT/sqrt(Hz)~f,level (dB)|db+20",
                "# 0 dB = 100 fT/sqrt(Hz)~f,y|db+20",
                "# Station 5, 0dB corresponds to 1e-2 pT^2/Hz~f,PSD [dB]|db+20",
                "# dB re 0.1 pT/√Hz~f,level (dB)|db+20",
                "# 0 dB = 0.01 pT^2/Hz~f,ASD (dB re 100 fT/sqrt(Hz))|db+20",
                "f,level (0 dB = 100 fT/sqrt(Hz))|db+20",
                "# gain 40 dB, noise 10 fT/sqrt(Hz)~f,level (dB)|db",
                "f,psd_10_pt2_per_hz|power",
                "f,PSD (10 min)|power",
                "f,PSD (10^-3 pT^2/Hz)|milli",
                "f,PSD (x10^-3 pT^2/Hz)|milli",
                "f,PSD [10⁻³ pT²/Hz]|milli",
                "f,B (1e1 pT/sqrt(Hz))|amplitude/10",
                "f,H (uA/m/sqrt(Hz))|uA",
                "f,H (µA/m/√Hz)|uA",
                "Type,FSV,~Span,45,Hz~x-Unit,Hz,~y-Unit,dBm,~Trace 1,,~Values,9,|db",
                "f,log10 amplitude|lg amplitude",
                "f,ln(power)|ln",
                "# levels are in dB~f,level|db",
                "# values in dB~f,psd|db",
                "# amplitude spectrum, pT/sqrt(Hz)~f,y|amplitude",
                "# Amplitude spectrum of coil 2~f,y|amplitude",
                "# Units: nT^2/Hz~f,psd|nT2",
                "# log10 of the power~f,y|lg",
                "# Gain (dB): 40~# preamplifier gain in dB~f,y|power",
                "# notch 60 dB at 50 Hz; sampling frequency in kHz~f,psd|power",
                "# levels were once in dB~f,B (pT^2/Hz)|power"
            })
    void scalesAreUnderstood(String header, String scale) {
        Table table = table(header, scale, "");
        MeasurementImport read = read(table);
        assertThat(read.measurement().powers()).containsExactly(POWERS, within(1e-9));
        assertThat(MeasurementImport.of(table, "test", read.columns()).measurement())
                .isEqualTo(read.measurement());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "period,psd||named with their unit",
                "time (s),psd||named with their unit",
                "# against the period in s~x,psd||says otherwise",
                "f,log PSD||log10 or ln",
                "# 10 fT/sqrt(Hz) = 0 dB~f,level (dB)||reference of the decibels",
                "# reference: 10 fT/sqrt(Hz)~f,level (dB)||reference of the decibels",
                "# 0 dB = 10 fT/sqrt(Hz)~f,PSD (dB re 1 pT^2/Hz)||reference of the decibels",
                "f,psd_10 pT^2/Hz||may multiply the values or their unit",
                "f_10 Hz,psd||must be in Hz",
                "# values in dB~f,PSD (pT^2/Hz)||values in dB",
                "# Scale: dB~f,NS (pT/sqrt(Hz))||Scale: dB",
                "# values are log10~f,PSD (pT^2/Hz)||values are log10",
                "# The data are logarithms~f,psd||are logarithms",
                "f,PSD~Hz,0.001 pT^2/Hz||may multiply the values or their unit",
                "f,PSD x 1000||may multiply the values or their unit",
                "f,PSD*10^3 (pT^2/Hz)||may multiply the values or their unit",
                "# in pT/sqrt(Hz)~f,psd||more than one scale",
                "# frequency in kHz~f,psd||must be in Hz",
                "f,psd,2 sigma|,0.1|wider than one standard error"
            })
    void doubtsNameTheirCause(String header, String rowEnd, String words) {
        assertThatThrownBy(() -> read(table(header, "power", rowEnd == null ? "" : rowEnd)))
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"N Hz,0.5", "N Hz,0.5 pT", "N,0.5 pT", "N Hz;0,5", "NHz,0.5"})
    void aUnitInACellIsNamedAsTheCause(String row) {
        String text = IntStream.range(4, 20)
                .mapToObj(hz -> row.replace("N", String.valueOf(hz)))
                .collect(Collectors.joining("\n", row.contains(";") ? "f;psd\n" : "f,psd\n", "\n"));
        assertThatThrownBy(() -> read(TableReader.parse(text))).hasMessageContaining("it has a unit in its cell");
    }

    @Test
    void aUnitAfterEachNumberIsApplied() {
        String text = IntStream.range(0, POWERS.length)
                .mapToObj(i -> (5 + i) / 1000.0 + " kHz\t" + POWERS[i] * 1e-6 + " nT^2/Hz\n")
                .collect(Collectors.joining("", "f\tpsd\n", ""));
        Measurement read = read(TableReader.parse(text)).measurement();
        assertThat(read.powers()).containsExactly(POWERS, within(1e-9));
        assertThat(read.frequenciesHz()).startsWith(5, 6);
        assertThatThrownBy(() -> read(TableReader.parse(text + "14 Hz\t2e-6 nT^2/Hz\n")))
                .hasMessageContaining("different units");
    }

    @Test
    void aChosenScaleSettlesARemarkAndOtherWordsOnDecibelsAreReported() {
        Table table = table("# values in dB~f,PSD (pT^2/Hz)", "db", "");
        SpectrumColumns decibels = read(table("f,PSD (dB)", "db", "")).columns();
        assertThat(MeasurementImport.of(table, "test", decibels).measurement().powers())
                .containsExactly(POWERS, within(1e-9));
        assertThat(read(table("# levels were once in dB~f,B (pT^2/Hz)", "power", ""))
                        .assumptions())
                .anyMatch(note -> note.contains("once in dB"));
    }

    @Test
    void marksOfMissingValuesAreLeftOut() {
        MeasurementImport read =
                read(TableReader.parse("f,psd\n5,1\n6,2\n7,9999\n8,9999\n9,2\n10,900\n11,999\n12,800\n13,1\n"));
        assertThat(IntStream.range(0, 9).filter(row -> !read.measurement().isValid(row)))
                .containsExactly(2, 3);
        assertThat(read.assumptions()).anyMatch(note -> note.contains("9999") && note.contains("missing value"));
    }

    @Test
    void kilohertzAreConverted() {
        assertThat(read(TableReader.parse(IntStream.rangeClosed(1, 9)
                                .mapToObj(i -> "0.007" + i + ",2\n")
                                .collect(Collectors.joining("", "f (kHz),psd\n", ""))))
                        .measurement()
                        .frequenciesHz())
                .startsWith(7.1, 7.2, 7.3);
    }

    @Test
    void errorsOfLogarithmsBecomeErrorsOfPower() {
        assertThat(read(table("f,log10 psd,sd", "lg", ",0.01")).measurement().errors()[2])
                .isCloseTo(9 * 0.01 * Math.log(10), within(1e-12));
        assertThat(read(table("f,ln psd,sd", "ln", ",0.01")).measurement().errors()[2])
                .isCloseTo(0.09, within(1e-12));
    }

    @Test
    void aColumnOfZeroErrorsIsReported() {
        assertThat(file("zero-errors.csv").assumptions()).anyMatch(note -> note.contains("is not used"));
    }

    @Test
    void aModulusIsAnAmplitude() {
        assertThat(read(table("f,|FFT|", "amplitude", "")).measurement().powers())
                .containsExactly(POWERS, within(1e-9));
        assertThat(read(table("f,|FFT|^2", "power", "")).measurement().powers()).containsExactly(POWERS);
    }

    @ParameterizedTest
    @CsvSource({"period (s),0.2", "Период (мс),200", "T [s],0.2", "f (mHz),0.013", "f/kHz,13000", "omega (rad/s),2.069"
    })
    void anAxisIsConvertedToHertz(String name, double top) {
        double[] hz = read(table(name + ",psd", "power", "")).measurement().frequenciesHz();
        assertThat(hz[hz.length - 1] / top).isCloseTo(1, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nT^2/Hz", "nT2/Hz", "нТл²/Гц"})
    void aColumnOfUnitsIsReadInAnySpelling(String unit) {
        assertThat(read(table("f,power,unit", "nT2", "," + unit)).measurement().powers())
                .containsExactly(POWERS, within(1e-12));
    }

    @Test
    void decibelsInAColumnOfUnitsAreNotTakenForPowers() {
        assertThatThrownBy(() -> read(table("f,power,unit", "db", ",dB re 1 pT^2/Hz")))
                .hasMessageContaining("choose that scale");
    }
}
