package org.schumannlab.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.Study;

/**
 * Release 1.1.0 saved one study twice, once with each cavity in use. The study has a recording, fits over time, a joint
 * fit, a pin and choices on two charts.
 */
class ReleasedStudiesTest {
    private static final Path RELEASE = Path.of("src/test/resources/releases/1.1.0");

    @ParameterizedTest
    @ValueSource(strings = {"uniform.schumann", "day-night.schumann"})
    void everyFieldSurvivesReadingAndWriting(String name, @TempDir Path folder) throws IOException {
        Path copy = Files.copy(RELEASE.resolve(name), folder.resolve(name));
        Map<String, Object> released = valuesByPath(copy);
        assertThat(released)
                .containsKeys("/measurement/channels/1/powers/0", "/recording/fits/count", "/charts/1/figure");

        StudyJson.write(copy, StudyJson.read(copy));
        // A study is saved in the newest version of the format.
        released.put("/version", 3.0);
        assertThat(valuesByPath(copy)).containsAllEntriesOf(released);
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform.schumann", "day-night.schumann"})
    void theFitsAreUpToDateUntilTheRadiusChanges(String name) {
        Study study = StudyJson.read(RELEASE.resolve(name)).asUniform();
        assertThat(study.isFitted()).isTrue();
        assertThat(study.recorded().fits().isComplete()).isTrue();
        assertThat(study.recorded().fits().outOfDate(study)).isEmpty();

        Study smaller = study.withSetup(study.setup().withRadiusKm(6000));
        assertThat(smaller.isFitted()).isFalse();
        assertThat(smaller.recorded().fits().outOfDate(smaller)).isNotEmpty();
    }

    @Test
    void theRecordingsFileIsFoundBesideTheStudy() {
        Study study = StudyJson.read(RELEASE.resolve("day-night.schumann"));
        assertThat(study.recorded().request().paths())
                .containsExactly(RELEASE.resolve("coils.bin").toAbsolutePath());
    }

    private static Map<String, Object> valuesByPath(Path file) throws IOException {
        Map<String, Object> values = new TreeMap<>();
        collect(new ObjectMapper().readTree(file.toFile()), "", values);
        return values;
    }

    private static void collect(JsonNode node, String path, Map<String, Object> values) {
        if (node.isObject()) {
            node.properties().forEach(field -> collect(field.getValue(), path + "/" + field.getKey(), values));
        } else if (node.isArray()) {
            values.put(path + "/size", node.size());
            for (int i = 0; i < node.size(); i++) {
                collect(node.get(i), path + "/" + i, values);
            }
        } else {
            values.put(path, node.isNumber() ? (Object) node.doubleValue() : node);
        }
    }
}
