package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.cli.Call;

class DiurnalTest {
    @TempDir
    Path folder;

    @Test
    void eachRowIsThePeaksCommandOnThatTimesSpectrum() throws IOException {
        Path storms = Files.writeString(
                folder.resolve("storms.csv"),
                "latitude_deg,longitude_deg,intensity_c2_km2_per_s,radius_km\n10,10,1e5,0\n0,-80,8e4,0\n");
        List<Object> cavity =
                List.of("earth-day", "--night", "earth-night", "--station", "47.6,16.7", "--sources", storms);
        Call day = call("diurnal", cavity, "--date", "2025-06-21", "--step-min", 1000);
        assertThat(day.header())
                .isEqualTo("time_utc,channel,mode,frequency_hz,frequency_sd_hz,q,q_sd,level,level_sd,status");
        List<String> rows = day.out().lines().skip(1).toList();
        assertThat(rows).hasSize(18);
        assertThat(rows.get(0)).startsWith("2025-06-21T00:00:00Z,E,1,").endsWith(",ok");
        assertThat(rows.get(17)).startsWith("2025-06-21T16:40:00Z,EW,3,");

        Path spectrum = Files.writeString(
                folder.resolve("spectrum.csv"),
                call("spectrum", cavity, "--time", "2025-06-21T16:40Z").out());
        Call peaks = Call.of("peaks", spectrum, "--column", "b_ns_pt2_per_hz", "--keep-lines");
        for (String column : List.of("frequency_hz", "q", "level", "q_sd")) {
            assertThat(day.column(column)[12]).isCloseTo(peaks.column(column)[0], within(1e-5));
            assertThat(day.column(column)[14]).isCloseTo(peaks.column(column)[2], within(1e-5));
        }
        // The second Lorentzian lies at 12.4 Hz, where no mode is.
        assertThat(peaks.column("frequency_hz")[1]).isLessThan(12.4);
        assertThat(rows.get(13)).contains(",NS,2,,").endsWith("too far from 14.1 Hz.");
    }

    @Test
    void aSteadyUniformCavityHasOneValueAllDayAndSaysSo() {
        Call day = Call.line("diurnal earth-mean --station 0,0 --date 2025-03-01 --modes 1");
        assertThat(day.column("q")).hasSize(48 * 3);
        assertThat(day.out()
                        .lines()
                        .filter(row -> row.contains(",E,"))
                        .map(row -> row.substring(20))
                        .distinct())
                .hasSize(1);
        assertThat(day.err()).contains("all times have the same values");
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        String start = "diurnal earth-day --night earth-night ";
        Call.line(start + "--date 2025-03-01").assertRefused("--station");
        Call.line(start + "--station 1,2").assertRefused("--date");
        Call.line(start + "--station 1,2 --date 2025-02-30").assertRefused("--date", "from 1 to 28");
        Call.line(start + "--station 1,2 --date 2025-03-01 --step-min 0").assertRefused("--step-min", "from 1 to 1440");
        Call.line(start + "--station 1,2 --date 2025-03-01 --method zonal").assertRefused("needs a uniform cavity");
    }

    private static Call call(String command, List<Object> cavity, Object... more) {
        return Call.of(Stream.of(Stream.of(command), cavity.stream(), Stream.of(more))
                .flatMap(words -> words)
                .toArray());
    }
}
