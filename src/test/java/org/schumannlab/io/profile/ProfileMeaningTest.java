package org.schumannlab.io.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.io.OpenChoiceException;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.ProfileColumns.Quantity;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.profile.Profile;

/** Whatever could change a profile's meaning is understood or reported. A tilde stands for a line end. */
class ProfileMeaningTest {
    private static final String DENSITIES = "~60 20~70 200~80 500~90 900~100 1900";

    private static ProfileImport file(String name) {
        return ProfileImport.read(ProfileImportTest.resource(name), ProfileColumns.DETECT);
    }

    private static ProfileImport text(String text, ProfileColumns columns) {
        return ProfileImport.of(TableReader.parse(text.replace('~', '\n')), "Test", columns);
    }

    private static void assertSame(ProfileImport read, ProfileImport twin) {
        Profile actual = read.profile().profile();
        Profile expected = twin.profile().profile();
        assertThat(actual.altitudesKm()).containsExactly(expected.altitudesKm());
        assertThat(actual.lgSigmas()).containsExactly(expected.lgSigmas(), within(1e-6));
    }

    /** The window hands the detected choices back when the user changes one of them. */
    private static void assertReadsAs(String text, ProfileImport twin) {
        ProfileImport read = text(text, ProfileColumns.DETECT);
        assertSame(read, twin);
        assertSame(text(text, read.columns()), twin);
    }

    @ParameterizedTest
    @CsvSource({
        "count-line.txt, clean.csv",
        "digitised.csv, clean.csv",
        "unit-hint.txt, clean.csv",
        "prose-header.txt, twin-ne.csv",
        "iri-hplus.txt, twin-ne.csv",
        "end-marker.prf, twin-ne.csv",
        "legend.txt, twin-ne.csv"
    })
    void filesReadAsTheirCleanTwins(String name, String twin) {
        assertSame(file(name), file(twin));
    }

    @ParameterizedTest
    @CsvSource({
        "digitised.csv, -0.13 km on line 1",
        "unit-hint.txt, 1e-3 S/m",
        "ne-unit.csv, read in m⁻³",
        "prose-header.txt, read as a sentence",
        "planet.csv, only the Earth"
    })
    void whatWasAssumedIsSaid(String name, String words) {
        assertThat(file(name).assumptions()).anyMatch(sentence -> sentence.contains(words));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z,sigma (mS/m)~0,1e-11~100,10",
                "z,sigma_uS_per_cm~0,1e-10~100,100",
                "z,sigma [nS m^-1]~0,1e-5~100,1e7",
                "z,sigma (S/cm)~0,1e-16~100,1e-4",
                "z,conductivity (microsiemens per metre)~0,1e-8~100,1e4",
                "z;σ, мкСм/м~0;1e-8~100;1e4",
                "z,sigma (10^-3 S/m)~0,1e-11~100,10",
                "z,sigma (×10⁻¹² S/m)~0,0.01~100,1e10",
                "z,sigma [1e-14 S/m]~0,1~100,1e12",
                "z,lg sigma (mS/m)~0,-11~100,1",
                "z,ln σ~0,-32.2361913~100,-4.6051702",
                "# conductivity in mS/m~z,sigma~0,1e-11~100,10",
                "z,sigma~0,1e-11~100,10~Note: sigma is in mS/m",
                "# Units: km, pS/m~0 0.01~100 1e10",
                "# natural logarithm of the conductivity~0 -32.2361913~100 -4.6051702",
                "# Conductivity in S/m from a model~0 -14~100 -2",
                "# lg sigma is linear between the rows~0 1e-14~100 1e-2",
                "# collision frequency in s-1 after Wait~z,sigma~0,1e-14~100,1e-2",
                "# From electron densities in cm-3~z,sigma~0,1e-14~100,1e-2",
                "# lg sigma against height in km~0 -14~100 -2",
                ",z,y~0,0,-14~1,100,-2"
            })
    void unitsAndScalesOfSigmaAreUnderstood(String text) {
        assertReadsAs(text, text("z_km,lg_sigma~0,-14~100,-2", ProfileColumns.DETECT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "h;Ne, 10³ cm⁻³~60;0.02~70;0.2~80;0.5~90;0.9~100;1.9",
                "h;Ne 10^9 m-3~60;0.02~70;0.2~80;0.5~90;0.9~100;1.9",
                "h,log10 Ne (cm-3)~60,1.30103~70,2.30103~80,2.69897~90,2.9542425~100,3.2787536",
                "h,logNe~60,7.30103~70,8.30103~80,8.69897~90,8.9542425~100,9.2787536",
                "# Ne is per cm^3~h Ne" + DENSITIES,
                "# This is the electron density (cm^-3) as a function of the altitude (km)" + DENSITIES,
                "# Heights in km, electron density in cm-3" + DENSITIES,
                "# Electron density in cm-3, heights in km~20 60~200 70~500 80~900 90~1900 100"
            })
    void unitsAndScalesOfDensityAreUnderstood(String text) {
        assertReadsAs(text, file("twin-ne.csv"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# sigma in esu~z,sigma~0,1e-4~100,1e7|in esu",
                "# sigma in mS/m~# sigma in nS/m~z,sigma~0,1e-11~100,1|nS/m",
                "# heights in feet~z,lg sigma~0,-14~300000,-2|feet",
                "# heights in m~z,lg sigma~0,-14~1500,-12|reach only 1500",
                "0 -10.5~50 -3.8~110 4.3|electron density",
                "z,lg sigma~-3,-14~100,-2|not -3",
                "z,lg sigma~0,-14~50,-9~100,-2~0,-14~50,-8~100,-3|several profiles or runs"
            })
    void doubtsNameTheirCause(String text, String words) {
        assertThatThrownBy(() -> text(text, ProfileColumns.DETECT)).hasMessageContaining(words);
    }

    @Test
    void whatIsPassedOverIsReported() {
        assertThat(text("z,sigma (arb)~0,1e-14~100,1e-2", ProfileColumns.DETECT).assumptions())
                .anyMatch(sentence -> sentence.contains("\"arb\""));
        assertThat(text("# sigma in mS/m~z,sigma (S/m)~0,1e-14~100,1e-2", ProfileColumns.DETECT)
                        .assumptions())
                .anyMatch(sentence -> sentence.contains("another unit"));
        assertThat(text("z,sigma (esu)~0,1e-14~100,1e-2", new ProfileColumns(null, null, null, Quantity.SIGMA))
                        .assumptions())
                .anyMatch(sentence -> sentence.contains("not understood"));
    }

    @Test
    void anUnnamedDensityIsNotTakenForSigma() {
        assertThatThrownBy(() -> file("ne-as-sigma.dat"))
                .isInstanceOf(OpenChoiceException.class)
                .hasMessageContaining("electron density");
        assertSame(
                ProfileImport.read(
                        ProfileImportTest.resource("ne-as-sigma.dat"),
                        new ProfileColumns(null, null, null, Quantity.NE_CM3)),
                file("twin-ne-tail.csv"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40, 50, 54})
    void aRowWithNoElectronsBarelyMovesTheMode(int km) {
        double twin = nu(file("twin-ne.csv"));
        assertThat(nu(text("h_km Ne_cm-3~" + km + " 0" + DENSITIES, ProfileColumns.DETECT)))
                .isCloseTo(twin, withinPercentage(0.3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# missing value = 99999~h_km Ne_cm-3~55 99999",
                "h_km Ne_cm-3~55 9999",
                "# fill value: 5~h_km Ne_cm-3~55 5"
            })
    void aMarkOfAMissingValueIsNoDensity(String start) {
        ProfileImport read = text(start + DENSITIES, ProfileColumns.DETECT);
        assertSame(read, file("twin-ne.csv"));
        assertThat(read.assumptions()).anyMatch(note -> note.contains("mark of a missing value"));
    }

    private static double nu(ProfileImport read) {
        return new Cavity(read.profile().profile()).mode(8).nu().getReal();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alt_10 km,lg_sigma",
                "alt_10_km,lg_sigma",
                "alt_50m,lg_sigma",
                "height 5 km,lg_sigma",
                "alt_km,lg_sigma_10 S/m"
            })
    void aNumberBeforeTheUnitIsAskedAbout(String header) {
        Table table = TableReader.parse(header + "\n0,-14\n3,-10.5\n5.5,-9.25\n11,-1.5\n");
        assertThatThrownBy(() -> ProfileReader.read(table, "p", ProfileColumns.DETECT))
                .isInstanceOf(OpenChoiceException.class);
    }
}
