package org.schumannlab.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.Opened;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.Profile;
import org.schumannlab.study.Study;

class StudyLimitsTest {
    private static final int CELLS = (int) FlashMap.CELL_COUNT.max();

    /** The number of sources and the grid's shape. The grid's cells and all other parts are always at their limits. */
    enum Size {
        ONE_ROW(0, 1),
        ONE_COLUMN(220_000, CELLS),
        EVERYTHING((int) Sources.REGION_COUNT.max(), 1000);

        final int sources;
        final int gridRows;

        Size(int sources, int gridRows) {
            this.sources = sources;
            this.gridRows = gridRows;
        }
    }

    @Property(shrinking = ShrinkingMode.OFF)
    @Tag("slow")
    void aStudyAtTheLimitsReopensEqual(@ForAll Size size) throws IOException {
        Study study = LargeStudies.of(
                size.gridRows, (int) Profile.KNOT_COUNT.max(), size.sources, size.gridRows, CELLS / size.gridRows, (int)
                        Measurement.ROW_COUNT.max());
        Path file = Files.createTempFile("study", ".schumann");
        try {
            StudyJson.write(file, study);
            assertThat(Files.size(file)).isLessThan(JsonDocument.MAX_BYTES * 3 / 4);
            // A failure of isEqualTo would print both studies.
            assertThat(Opened.read(file).equals(new Opened.OfStudy(study))).isTrue();
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aFaultInALongListIsNamedButANewerVersionGoesFirst() {
        String text =
                StudyJson.toText(LargeStudies.of(1, 5, 2, 2, 2, 8)).replace("\"intensity_c2_km2_per_s", "\"strength");
        assertThatThrownBy(() -> StudyJson.parse(text)).hasMessageContaining("lightning.sources[0].strength");
        assertThatThrownBy(() -> StudyJson.parse(text.replace("\"version\": 3", "\"version\": 999")))
                .hasMessageContaining("newer version");
    }

    @Test
    void whatNoStudyCanHoldIsRefused(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> StudyJson.parse("{\"pins\": [" + "[],".repeat(1_000_000) + "[]]}"))
                .hasMessageContaining("more than any profile or study");
        Path file = Files.writeString(folder.resolve("large.schumann"), "{");
        try (RandomAccessFile large = new RandomAccessFile(file.toFile(), "rw")) {
            large.setLength(JsonDocument.MAX_BYTES + 1);
        }
        assertThatThrownBy(() -> StudyJson.read(file)).hasMessageContaining("400 MB");
    }
}
