package org.schumannlab.io.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;
import org.schumannlab.io.OpenChoiceException;
import org.schumannlab.io.OpenChoiceException.Choice;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.ProfileColumns.AltitudeUnit;
import org.schumannlab.io.ProfileColumns.Quantity;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.TableParser;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

public class ProfileImportTest {
    private static final Profile THREE = Profile.of(new double[] {0, 82.5, 110}, new double[] {-14, -5, -2});

    public static Path resource(String name) {
        try {
            return Path.of(ProfileImportTest.class
                    .getResource("/org/schumannlab/io/" + name)
                    .toURI());
        } catch (URISyntaxException e) {
            throw new AssertionError(e);
        }
    }

    private static ProfileImport file(String name) {
        return ProfileImport.read(resource(name), ProfileColumns.DETECT);
    }

    /** A tilde stands for a line end. */
    private static ProfileImport text(String text) {
        return ProfileImport.of(TableReader.parse(text.replace('~', '\n')), "Test", ProfileColumns.DETECT);
    }

    @ParameterizedTest
    @CsvSource({
        "clean.csv, 0",
        "excel-semicolons.csv, 0",
        "excel-unicode.txt, 0",
        "fortran-top-down.dat, 4",
        "metres-swapped.csv, 0",
        "numpy-savetxt.txt, 0",
        "pasted-from-article.txt, 0",
        "russian-cp1251.txt, 0"
    })
    void filesGiveTheSameProfile(String name, int assumptions) {
        ProfileImport read = file(name);
        assertThat(read.profile().profile().altitudesKm()).containsExactly(0, 30, 55, 82.5, 110);
        assertThat(read.profile().profile().lgSigmas())
                .containsExactly(new double[] {-14, -10.5, -9.25, -5.1, -1.5}, within(1e-12));
        assertThat(read.assumptions()).hasSize(assumptions);
    }

    @Test
    void nameAndSourceComeFromTheFile() {
        NamedProfile profile = file("excel-semicolons.csv").profile();
        assertThat(profile.name()).isEqualTo("excel-semicolons");
        assertThat(profile.source()).isEqualTo("Night profile, March");
    }

    @Test
    void badFilesAreRefusedWithLineAndCause() {
        assertThatThrownBy(() -> file("bad-zero-sigma.csv")).hasMessageContainingAll("Line 3", "above zero");
        assertThatThrownBy(() -> file("bad-typo.csv")).hasMessageContainingAll("Line 3", "-9.2S", "not a number");
        assertThatThrownBy(() -> file("bad-same-altitude.csv")).hasMessageContainingAll("55 km", "lines 3 and 4");
        assertThat(file("bad-no-ionosphere.csv").profile().profile().size()).isEqualTo(2);
    }

    @Test
    void twoProfilesNeedAChoice() {
        assertThatThrownBy(() -> file("ask-two-profiles.csv"))
                .hasMessageContainingAll("lg_sigma_day", "lg_sigma_night")
                .isInstanceOfSatisfying(
                        OpenChoiceException.class, e -> assertThat(e.choice()).isEqualTo(Choice.VALUE_COLUMN));
        Table table = TableReader.read(resource("ask-two-profiles.csv"));
        assertThat(ProfileImport.suggest(table))
                .isEqualTo(new ProfileColumns("1", "2", AltitudeUnit.KM, Quantity.LG_SIGMA));
        for (String column : List.of("3", "lg_sigma_night", "Night")) {
            ProfileImport night = ProfileImport.of(table, "", new ProfileColumns(null, column, null, null));
            assertThat(night.profile().profile().top()).isEqualTo(new Knot(110, -2.5));
        }
    }

    @Test
    void electronDensityIsConverted() {
        ProfileImport read = file("electron-density.txt");
        assertThat(read.columns()).isEqualTo(new ProfileColumns("1", "2", AltitudeUnit.KM, Quantity.NE_CM3));
        double sigma = 1.2e11 * 2.81794e-8 / (1.816e11 * Math.exp(-0.15 * 110));
        assertThat(read.profile().profile().lgSigmaAt(110)).isCloseTo(Math.log10(sigma), within(1e-6));
        assertThat(read.profile().profile().knot(0).altitudeKm()).isZero();
        assertThat(read.assumptions()).anyMatch(sentence -> sentence.contains("lines 5, 6"));
        ProfileImport tall = text("h_km,Ne (m⁻³)~70,3e8~110,1.2e11~600,1e11");
        assertThat(tall.profile().profile().top())
                .isEqualTo(read.profile().profile().top());
        assertThat(tall.assumptions()).anyMatch(sentence -> sentence.contains("line 4"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sep=;~z;lg σ~0;-14~82,5;-5~110;-2",
                "\"z, km\",\"lg σ\"~\"0\",\"-14\"~\"82,5\",\"-5\"~\"110\",\"-2\"",
                "\"Height~(m)\",LogSigma~0,-14~82500,-5~110000,-2",
                "Height\tσ~m\tS/m~0\t1e-14~82\u00a0500\t1×10⁻⁵~110 000\t0.01",
                "z,lg_sigma,,~~0,-14,,~,,,~82.5,-5,,~110,-2,,~End of table",
                "| z | lg σ |~|---|---|~| 0 | -14 |~| 82.5 | -5 |~| 110 | -2 |",
                "0\u00a0−14~82,5\u00a0−5,0~110\u00a0–2",
                "3~0 1.0-014~82.5 1.D-5 ! knee~110 1d-2",
                "# z sigma~0,1e-14~# a remark~82.5,1e-5~110,1e-2",
                "-14, 0~-5, 82500~-2, 110000",
                "z,lg sigma,note~0,-14,ground~50,NA,~82.5,-5,~110,-2,top",
                "2024-03-01~0,-14\r82.5,-5\r110,-2"
            })
    void layoutsGiveTheSameProfile(String text) {
        assertThat(text(text).profile().profile()).isEqualTo(THREE);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16LE, Высота м",
        "UTF-16BE, Высота м",
        "UTF-16, Высота м",
        "windows-1251, Высота м",
        "windows-1252, Höhe m"
    })
    void encodingsAreFound(String charset, String name) {
        byte[] bytes = (name + ";lg sigma\r0;-14\r82500;-5\r110000;-2").getBytes(Charset.forName(charset));
        Table table = TableParser.read(TextFile.decode(bytes));
        assertThat(table.name(0)).isEqualTo(name);
        assertThat(table.line(2)).isEqualTo(4);
        assertThat(table.numbersOrMissing(1)).containsExactly(-14, -5, -2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "O,-14~55,-9~110,-2|Line 1",
                "O,-l4~55,-9~110,-2|Line 1",
                "0;-14~55,-9~110,-2|Line 1",
                "z,lg sigma~zero,-14~55,-9~110,-2|Line 2",
                "z,lg sigma~0,-14~55,-9~110,-2x|Line 4",
                "z,lg sigma~0,-14~55,-9~110.-2|Line 4",
                "z,lg sigma~0,-14~55,-9~82,5,-5,1|Line 4",
                "// remark~{\"a\": [0, 1]}|JSON",
                "0 -14~55 -9~110|Line 3",
                "0 -14~55 -9~110*****|Fortran",
                "z_m;lg sigma~0;-14,5~55.000;-9,5|ambiguous",
                "z_m;lg sigma~0;-14.5~55,000;-9.5|ambiguous",
                "z_km,lg sigma~0,-14~2001,-2|from 0 to 2000 km",
                "z_km,lg sigma~0,-14~100,9|from -20 to 8",
                "z_km,lg sigma~0,-14|at least 2"
            })
    void damageIsRefused(String text, String message) {
        assertThatThrownBy(() -> text(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z (ft),lg sigma~0,-14~300000,-2|ALTITUDE_UNIT",
                "z,sigma (mS)~0,1e-11~100,1|QUANTITY",
                "z,sigma (s⁻¹)~0,1e-4~100,1e7|QUANTITY",
                "z,sigma x 10^3 S/m~0,1e-11~100,1|QUANTITY",
                "z,sigma~0,-14~100,-2|QUANTITY",
                "z;Ne·10³, cm⁻³~70;0.3~100;100|QUANTITY",
                "z,Ne~70,300~100,1e5|QUANTITY",
                "70,300~100,100000|ALTITUDE_COLUMN",
                "0,-14,-13~100,-2,-3|VALUE_COLUMN"
            })
    void doubtNamesTheOpenChoice(String text, Choice choice) {
        assertThatThrownBy(() -> text(text))
                .isInstanceOfSatisfying(
                        OpenChoiceException.class, e -> assertThat(e.choice()).isEqualTo(choice));
    }

    @Test
    void knotsAreLimited() {
        String rows = IntStream.range(0, 10_000).mapToObj(i -> i + "e-1,-5~").collect(Collectors.joining());
        assertThat(text(rows).profile().profile().size()).isEqualTo(10_000);
        assertThatThrownBy(() -> text(rows + "1500,-2")).hasMessageContaining("10 000 knots");
    }
}
