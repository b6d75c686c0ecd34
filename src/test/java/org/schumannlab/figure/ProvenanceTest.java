package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.json.LargeStudies;
import org.schumannlab.study.Study;

class ProvenanceTest {
    private static Map<String, String> metadata(Study study) {
        Map<String, String> metadata = Provenance.of(study, List.of(), ExportOptions.DEFAULT, FigureFormat.PNG);
        metadata.values()
                .forEach(text ->
                        assertThat(text.getBytes(StandardCharsets.UTF_8).length).isLessThan(1 << 20));
        return metadata;
    }

    @Test
    void aStudyThatFitsIsKeptWhole() {
        Study study = LargeStudies.of(1, 50, 100, 90, 180, 1000);
        Map<String, String> metadata = metadata(study);
        assertThat(metadata).doesNotContainKey("Left out");
        assertThat(Provenance.warning(metadata)).isEmpty();
        assertThat(StudyJson.parse(metadata.get("Study"))).isEqualTo(study);
    }

    @Test
    void onlyWhatDoesNotFitIsLeftOutAndTheRestIsNotTakenForAWholeStudy() {
        Map<String, String> metadata = metadata(LargeStudies.of(1, 50, 100, 360, 720, 1000));
        assertThat(metadata.get("Left out")).isEqualTo("lightning.grid");
        assertThat(Provenance.warning(metadata).orElseThrow()).contains("lightning.grid", "will not reopen");
        assertThat(metadata.get("Study"))
                .contains("\"left_out\": [\"lightning.grid\"]", "\"sources\"", "\"powers\"", "\"knots\"");
        assertThatThrownBy(() -> StudyJson.parse(metadata.get("Study")))
                .hasMessageContainingAll("incomplete", "lightning.grid");
        assertThat(metadata(LargeStudies.of(1, 10_000, 10_000, 2, 2, 100_000)).get("Left out"))
                .isEqualTo("pins, measurement, lightning.sources");
    }

    @Test
    void theLimitCountsBytesAndNotCharacters() {
        Study study = Study.of(Samples.load("knee").withName("я".repeat(600_000)));
        assertThat(metadata(study).get("Left out")).isEqualTo("profile");
    }
}
