package org.schumannlab.io.lightning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.BadInputException;
import org.schumannlab.io.Samples;
import org.schumannlab.io.SourcesImport;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.TableReader;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Study;

/** A storm's daily cycle: its formula, and its way through the files. */
class DailyCyclesTest {
    private static final Source STEADY = new Source(new Place(0, 20), 300, 0);
    private static final Source STORM = new Source(new Place(5, -75), 100, 0, new DailyCycle(0.5, 16.5));

    private static SourcesImport read(String text) {
        return SourcesImport.of(TableReader.parse(text));
    }

    private static SourcesImport read(String names, String cells) {
        return read("lat,lon,intensity,radius," + names + "\n5,-75,100,0," + cells + "\n0,20,300,0,,\n");
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-01T21:30:00Z, 150",
        "2025-08-09T09:30:00Z, 50",
        "1965-03-01T03:30:00Z, 100",
        "2025-03-01T17:30:00Z, 125"
    })
    void theIntensityFollowsTheMeanLocalTime(Instant time, double intensity) {
        Sources then = Sources.NONE.withRegions(List.of(STORM, STEADY)).at(time);
        assertThat(then.regions().get(0).intensity()).isCloseTo(intensity, within(1e-10));
        assertThat(then.regions().get(1)).isEqualTo(STEADY);
        assertThat(then.at(time)).isEqualTo(then);
    }

    @Test
    void listsAndStudiesKeepTheCycles() {
        List<Source> both = List.of(STORM, STEADY);
        assertThat(read(SourcesImport.toCsv(both)).regions()).isEqualTo(both);
        assertThat(SourcesImport.toCsv(List.of(STEADY))).doesNotContain("daily");
        Study study = Study.of(Samples.load("knee")).withSources(Sources.NONE.withRegions(both));
        assertThat(StudyJson.parse(StudyJson.toText(study))).isEqualTo(study);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            daily_depth,daily_peak_hour              | 0.5,16.5
            Peak hour,Depth                          | 16:30,0.5
            diurnal amplitude (%),peak time (local)  | 50,16:30:00
            cycle_depth,t_peak                       | 0.5,1899-12-31T16:30
            """)
    void theColumnsHaveManyForms(String names, String cells) {
        assertThat(read(names, cells).regions()).containsExactly(STORM, STEADY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            daily_depth,daily_peak_hour  | 50,16     | depth must be from 0 to 1
            daily_depth,daily_peak_hour  | 0.5,1630  | peak must be from 0 to 24
            daily_depth,daily_peak_hour  | 0.5,      | A number is needed
            daily_depth,daily_peak_hour  | ,16       | A number is needed
            daily_depth,peak hour (UTC)  | 0.5,16    | mean local time
            daily_depth,remark           | 0.5,wet   | two columns
            """)
    void aCycleInDoubtIsRefused(String names, String cells, String reason) {
        assertThatThrownBy(() -> read(names, cells))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void anotherKindOfDepthIsReportedAsUnused() {
        SourcesImport list = read("depth,id", "0.5,7");
        assertThat(list.regions().get(0).cycle()).isEqualTo(DailyCycle.NONE);
        assertThat(list.assumptions()).anyMatch(note -> note.startsWith("No use") && note.contains("depth"));
    }

    @Test
    void mergedPointsHaveTheSameTotalAtEveryTime() {
        List<Source> points = List.of(STORM, new Source(new Place(6, -73), 70, 0, new DailyCycle(1, 3)));
        Source merged = MergedPoints.of(points, 1).points().get(0);
        for (int hour = 0; hour < 24; hour += 5) {
            Instant time = Instant.ofEpochSecond(3600L * hour);
            assertThat(merged.at(time).intensity())
                    .isCloseTo(
                            points.stream()
                                    .mapToDouble(point -> point.at(time).intensity())
                                    .sum(),
                            within(1e-10));
        }
    }
}
