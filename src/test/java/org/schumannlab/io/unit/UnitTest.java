package org.schumannlab.io.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            мс                 | s         | 1e-3
            µs                 | s         | 1e-6
            [msec]             | s         | 1e-3
            Hours              | s         | 3600
            mHz                | Hz        | 1e-3
            MHz                | Hz        | 1e6
            КГЦ                | 1/s       | 1e3
            Mm                 | km        | 1e3
            nautical miles     | km        | 1.852
            millivolts         | V         | 1e-3
            MV                 | V         | 1e-3
            мкВ/м              | mV/m      | 1e-3
            (mV/km)^2/Hz       | mV2/m2/Hz | 1e-6
            mv2_per_m2_hz      | V2/m2/Hz  | 1e-6
            V² cm⁻² Hz⁻¹       | V2/m2/Hz  | 1e4
            nG/√Hz             | pT/rtHz   | 0.1
            nT Hz^(-1/2)       | pT/rtHz   | 1e3
            fT/sqrt(Hz)        | pT/rtHz   | 1e-3
            mV/m Hz^-0.5       | V/m/rtHz  | 1e-3
            sqrt(nT**2/Hz)     | pT/rtHz   | 1e3
            нТл²/Гц            | pT2/Hz    | 1e6
            V/(nT*Hz)          | mV/nT/Hz  | 1e3
            mV nT-1            | V/T       | 1e6
            gamma/LSB          | pT/count  | 1e3
            pt_per_full_scale  | pT/FS     | 1
            10⁻³ S m⁻¹         | S/m       | 1e-3
            2.5×10^(3) µS/cm   | S/m       | 0.25
            ms/m               | S/m       | 1e-3
            мСм/м              | S/m       | 1e-3
            см/м               | S/m       | 1
            mSm⁻¹              | S/m       | 1e-3
            µVm-1              | V/m       | 1e-6
            nTHz^-1/2          | pT/rtHz   | 1e3
            (0.1 nT)^2/Hz      | pT2/Hz    | 1e4
            0.25 mV/nT         | V/nT      | 2.5e-4
            1/cc               | m-3       | 1e6
            1e4 C2km2/s        | C2 m2/s   | 1e10
            (kC km)^2 per hour | C2 km2/h  | 1e6
            """)
    void aUnitHasAFactorAndADimension(String text, String other, double size) {
        assertThat(Unit.parse(text).orElseThrow().in(other)).isCloseTo(size, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "mhz", "furlong", "mV/", "(nT", "V7", "10^3", "nT per fortnight", "dBx", "10-20 Hz", "Pa"})
    void otherTextsAreNoUnits(String text) {
        assertThat(Unit.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"dB re 1 nT/V,1e-9", "dB(nT/V),1e-9", "дБ отн. 1 пТл,1e-12", "dBµV/m,1e-6", "dB,1"})
    void decibelsKeepTheirReference(String text, double factor) {
        Unit unit = Unit.parse(text).orElseThrow();
        assertThat(unit.decibels()).isTrue();
        assertThat(unit.factor()).isEqualTo(factor);
        assertThat(unit.in("nT/V")).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Время (мс)              | s        | 1e-3
            t_µs                    | s        | 1e-6
            t/ms                    | s        | 1e-3
            σ/(mS/m)                | S/m      | 1e-3
            height_km km            | m        | 1e3
            sigma_ms_per_m mS/m     | S/m      | 1e-3
            pt2_per_hz_min          | pT2/Hz   | 1
            h (km)                  | m        | 1e3
            ns_pt_per_count         | pT/count | 1
            nt_per_count_ns         | pT/count | 1e3
            Ex ((mV/km)^2/Hz)       | V2/m2/Hz | 1e-12
            Magnitude unit = mV/nT  | V/nT     | 1e-3
            σ (×10⁻³ S/m)           | S/m      | 1e-3
            σ × 10³ S/m             | S/m      | 1
            PSD (100 fT^2/Hz)       | pT2/Hz   | 1e-4
            PSD in 0.5 pT^2/Hz      | pT2/Hz   | 0.5
            PSD (p T^2/Hz)          | pT2/Hz   | 1
            t (0.1 ms)              | s        | 1e-4
            coil 2 (pT^2/Hz)        | pT2/Hz   | 1
            coil 2 pT^2/Hz          | pT2/Hz   | 1
            h (2 km steps)          | km       | 1
            """)
    void aUnitIsFoundAmongOtherWords(String text, String other, double size) {
        assertThat(UnitText.like(text, other).unit().orElseThrow().in(other)).isEqualTo(size);
    }

    @Test
    void aPartOfAUnitIsNotFoundAndAFactorOutsideItIsTold() {
        assertThat(UnitText.like("gain (V/nT)", "T").units()).isEmpty();
        assertThat(UnitText.like("σ × 10³ S/m", "S/m").hasOpenFactor()).isTrue();
        assertThat(UnitText.like("σ (10³ S/m)", "S/m").hasOpenFactor()).isFalse();
        assertThat(Unit.spelling("милливольт")).isEqualTo("mV");
        assertThat(Unit.spelling("mV/km")).isEqualTo("mV/km");
    }
}
