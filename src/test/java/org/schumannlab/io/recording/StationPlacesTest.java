package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.StatedPlace;

class StationPlacesTest {
    @TempDir
    Path folder;

    private StatedPlace stated(String... infos) throws IOException {
        for (int i = 0; i < infos.length; i++) {
            Files.write(folder.resolve("part" + (char) ('a' + i) + ".bin"), new byte[400]);
            Files.writeString(
                    folder.resolve("part" + (char) ('a' + i) + "_info.txt"),
                    "samples: int16le\nchannels: 1\nsampling period (usec): 4000\n" + infos[i].replace('|', '\n'));
        }
        return Recordings.open(RecordingRequest.of(List.of(folder)), Progress.NONE)
                .where();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "latitude: 47.6|longitude: -16.7# 47.6# -16.7",
                "Station latitude (deg) = 12°30′ S|Station longitude (deg) = 60 W# -12.5# -60",
                "lat=10, lon=350# 10# -10",
                "1st sample timestamp: 01-03-2015 04:49:33.787 UTC# 37.03# -3.32",
                "1st sample timestamp: 01-03-2015 04:49:33.787 UTC|latitude: 1|longitude: 2# 1# 2"
            })
    void readsThePlaceOrKnowsTheStation(String info, double north, double east) throws IOException {
        assertThat(stated(info).place()).isEqualTo(new Place(north, east));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "latitude: 3701.8|longitude: 319.2# 3701.8",
                "latitude: 37 E|longitude: 3 N# 37 E",
                "latitude: 37|longitude: -3 W# -3 W",
                "latitude: 37# no certain",
                "gain: 1# do not name"
            })
    void aDoubtfulPlaceIsNamedAndNotTaken(String info, String words) throws IOException {
        StatedPlace stated = stated(info);
        assertThat(stated.place()).isNull();
        assertThat(stated.remark()).contains(words);
    }

    @Test
    void filesOfDifferentPlacesGiveNone() throws IOException {
        assertThat(stated("lat: 1|lon: 2", "lat: 1.001|lon: 2").place()).isEqualTo(new Place(1, 2));
        assertThat(stated("lat: 1|lon: 2", "lat: 5|lon: 2").place()).isNull();
    }

    @Test
    void anObservatorysHeadGivesItsPlace() throws IOException {
        Path file = folder.resolve("observatory.sec");
        List<String> lines =
                new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/recordings/text/observatory.sec")));
        lines.removeIf(line -> line.contains("Geodetic"));
        lines.addAll(1, List.of(" Geodetic Latitude      40.137   |", " Geodetic Longitude     255.000   |"));
        Files.write(file, lines);
        assertThat(Recordings.open(RecordingRequest.of(List.of(file)), Progress.NONE)
                        .where()
                        .place())
                .isEqualTo(new Place(40.137, -105));
    }

    @Test
    void attributesGiveThePlace() {
        Path file = Path.of("src/test/resources/recordings/placed.h5");
        assertThat(Recordings.open(RecordingRequest.of(List.of(file)), Progress.NONE)
                        .where()
                        .place())
                .isEqualTo(new Place(37.5, -3.25));
    }
}
