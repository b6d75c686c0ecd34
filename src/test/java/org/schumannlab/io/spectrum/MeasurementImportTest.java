package org.schumannlab.io.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.BadInputException;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.MeasurementImport;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.noise.Component;

class MeasurementImportTest {
    private static final double[] POWERS = {1, 4, 9, 4, 1, 0.25, 1, 4, 1};

    private static Table table(String header, BiFunction<Integer, Double, String> row) {
        return TableReader.parse(IntStream.range(0, POWERS.length)
                .mapToObj(i -> row.apply(5 + i, POWERS[i]))
                .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private static Measurement read(Table table) {
        return MeasurementImport.of(table, "test", SpectrumColumns.DETECT).measurement();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "psd_pT2_per_Hz|1|1|B",
                "B (pT²/Hz)|1|1|B",
                "EW_pT2_per_Hz|1|1|B_EW",
                "B_NS [nT^2/Hz]|1|1e-6|B_NS",
                "B (pT/√Hz)|0.5|1|B",
                "asd_fT_per_rtHz|0.5|1e3|B",
                "B pT/Hz^(1/2)|0.5|1|B",
                "e_mv2_per_m2_hz|1|1|E",
                "E (V/m)^2/Hz|1|1e-6|E",
                "Ez (mV/m/sqrt(Hz))|0.5|1|E",
                "amplitude|0.5|1|B",
                "power|1|1|B"
            })
    void theHeaderGivesScaleUnitAndField(String name, double exponent, double factor, Component component) {
        Measurement measurement = read(table(
                "Frequency (Hz);" + name,
                (hz, power) -> hz + ";" + String.format(Locale.ROOT, "%.12e", factor * Math.pow(power, exponent))));
        assertThat(measurement.powers()).containsExactly(POWERS, within(1e-9));
        assertThat(measurement.component()).isEqualTo(component);
    }

    @Test
    void decibelsAndTheirErrorsBecomePower() {
        Measurement measurement =
                read(table("f,B (dB re 1 pT2/Hz),sd", (hz, power) -> hz + "," + 10 * Math.log10(power) + ",0.1"));
        assertThat(measurement.powers()).containsExactly(POWERS, within(1e-12));
        assertThat(measurement.errors()[2]).isCloseTo(9 * 0.023026, within(1e-5));
    }

    @Test
    void eachColumnTakesItsOwnErrors() {
        Table table = table("f_Hz,NS_pT2,EW_pT2,NS_sd,EW_sd", (hz, power) -> hz + "," + power + ",1,0.1,0.2");
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("NS_pT2", "EW_pT2");
        assertThat(MeasurementImport.of(table, "test", SpectrumColumns.DETECT.withValue("EW_pT2"))
                        .measurement()
                        .errors())
                .containsOnly(0.2);
    }

    @Test
    void badRowsStayAsInvalidOnesAndTheOrderDoesNotMatter() {
        Measurement measurement = read(table(
                "f,amplitude",
                (hz, power) -> (20 - hz) + ","
                        + List.of("1", "0", "-2", "", "NaN", "-inf", "1", "2", "3")
                                .get(hz - 5)));
        assertThat(IntStream.range(0, 9).filter(measurement::isValid).toArray()).containsExactly(0, 1, 2, 8);
        assertThat(measurement.powers()[0]).isEqualTo(9);
    }

    @Test
    void whatIsAssumedIsSaidAndWhatIsAmbiguousIsRefused() {
        assertThat(MeasurementImport.of(table("", (hz, power) -> power + " " + hz), "test", SpectrumColumns.DETECT)
                        .assumptions())
                .anyMatch(note -> note.contains("frequencies are read from column 2"))
                .anyMatch(note -> note.contains("read as power"));
        assertThatThrownBy(() -> read(table("f,y", (hz, power) -> hz + "," + -power)))
                .hasMessageContaining("decibels");
        assertThatThrownBy(() -> read(table("f (mhz),psd", (hz, power) -> hz + "," + power)))
                .hasMessageContaining("must be in Hz");
        assertThatThrownBy(() -> read(table("f,psd", (hz, power) -> Math.min(hz, 12) + "," + power)))
                .hasMessageContaining("Line 10");
    }
}
