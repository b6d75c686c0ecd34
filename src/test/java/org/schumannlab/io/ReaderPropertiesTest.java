package org.schumannlab.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.schumannlab.BadInputException;
import org.schumannlab.io.json.ProfileFormat;
import org.schumannlab.io.profile.ProfileImportTest;
import org.schumannlab.io.table.TableParser;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

class ReaderPropertiesTest {
    @Provide
    Arbitrary<String> scraps() {
        String pieces =
                "0~55~-14~1,234~1.5~1e999~1e-9~,~;~\t~ ~\n~\n~\r~\"~#~***~km~sigma~Ne cm-3~NaN~−~sep=~{~[~]~}~:~(";
        return Arbitraries.of(pieces.split("~")).list().ofMaxSize(40).map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<NamedProfile> profiles() {
        Arbitrary<String> text = Arbitraries.strings()
                .withChars("aя σ,;\"#=-1\\")
                .ofMaxLength(12)
                .map(middle -> "x" + middle + "y");
        Arbitrary<Profile> knots = Arbitraries.longs()
                .map(Random::new)
                .map(random -> Profile.sorted(Stream.generate(
                                () -> new Knot(2000 * random.nextDouble(), 28 * random.nextDouble() - 20))
                        .limit(2 + random.nextInt(20))
                        .toList()));
        return Combinators.combine(text, text, knots).as(NamedProfile::new);
    }

    @Property(seed = "1", tries = 3000)
    void scrapsAreReadOrRefused(@ForAll("scraps") String text) {
        readOrRefuse(text.getBytes(StandardCharsets.UTF_8));
    }

    @Property(seed = "2", tries = 2000)
    @Tag("slow")
    void damagedFilesAreReadOrRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> names = List.of("clean.csv", "excel-unicode.txt", "electron-density.txt", "version-1.json");
        byte[] bytes = Files.readAllBytes(ProfileImportTest.resource(names.get(random.nextInt(names.size()))));
        for (int i = 0; i < 2; i++) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 64 : 256);
        }
        readOrRefuse(Arrays.copyOf(bytes, random.nextBoolean() ? bytes.length : random.nextInt(bytes.length)));
    }

    private static void readOrRefuse(byte[] bytes) {
        Table table;
        try {
            TextFile text = TextFile.decode(bytes);
            if (text.isJson()) {
                assertThat(ProfileFormat.read(text)).isNotNull();
                return;
            }
            table = TableParser.read(text);
        } catch (BadInputException e) {
            assertThat(e).message().isNotBlank();
            return;
        }
        for (ProfileColumns columns : List.of(ProfileColumns.DETECT, ProfileImport.suggest(table))) {
            try {
                assertThat(ProfileImport.of(table, "", columns).columns()).hasNoNullFieldsOrProperties();
            } catch (BadInputException e) {
                assertThat(e).message().isNotBlank();
            }
        }
    }

    @Property(seed = "3", tries = 200)
    void savedProfilesReopenEqualInAnyLocale(@ForAll("profiles") NamedProfile profile) {
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("en", "de", "ru", "tr")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(ProfileJson.parse(ProfileJson.toText(profile))).isEqualTo(profile);
                assertThat(imported(CsvWriter.profile(profile))).isEqualTo(profile);
                assertThat(imported(CsvWriter.clipboard(profile.profile().knots()))
                                .profile())
                        .isEqualTo(profile.profile());
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    private static NamedProfile imported(String text) {
        return ProfileImport.of(TableReader.parse(text), "", ProfileColumns.DETECT)
                .profile();
    }
}
