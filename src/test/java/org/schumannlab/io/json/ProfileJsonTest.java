package org.schumannlab.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.BadInputException;
import org.schumannlab.io.ProfileJson;
import org.schumannlab.io.Samples;
import org.schumannlab.io.profile.ProfileImportTest;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

class ProfileJsonTest {
    private static final Path SAVED = ProfileImportTest.resource("version-1.json");

    @Test
    void versionOneStillOpens() {
        Profile knots = Profile.of(new double[] {0, 82.5, 110}, new double[] {-14, -5.1, -1.5});
        NamedProfile expected = new NamedProfile("Ночь \"σ\"", "Synthetic.", knots);
        assertThat(ProfileJson.read(SAVED)).isEqualTo(expected);
        assertThat(SAVED).content(StandardCharsets.UTF_8).isEqualTo(ProfileJson.toText(expected));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ": 1,|: 2, \"new\": 0,|newer version",
                "source|sorce|sorce",
                "source|name|Line 5",
                "-5.1|\"x\"|knots[1][1]",
                "-5.1|-5,1|must be a pair",
                "-5.1|NaN|Line 8",
                "82.5|110|110 km",
                "82.5|2001|from 0 to 2000 km",
                "lab-profile|lab-study|format"
            })
    void damageIsNamed(String from, String to, String message) throws IOException {
        String json = Files.readString(SAVED).replace(from, to);
        assertThatThrownBy(() -> ProfileJson.parse(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void formulasReopenAndMustAgreeWithTheirKnots() {
        for (Family family : Family.values()) {
            NamedProfile profile = NamedProfile.of(family.standard());
            assertThat(ProfileJson.parse(ProfileJson.toText(profile))).isEqualTo(profile);
        }
        String json = ProfileJson.toText(NamedProfile.of(Family.EXPONENTIAL.standard()));
        assertThatThrownBy(() -> ProfileJson.parse(json.replace("\"height_km\": 50", "\"height_km\": 51")))
                .hasMessageContaining("does not agree");
    }

    @Test
    void samplesCarryTheirCredit() {
        assertThat(Samples.ids()).allMatch(id -> Samples.load(id).source().matches(".*\\(20\\d\\d\\).*"));
        assertThat(Samples.load("earth-mean").profile().knot(0)).isEqualTo(new Knot(0, -13.8204));
        assertThatThrownBy(() -> Samples.load("mars")).hasMessageContaining("earth-mean");
    }
}
