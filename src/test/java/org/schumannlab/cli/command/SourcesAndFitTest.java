package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.Reference;
import org.schumannlab.cli.Call;
import org.schumannlab.io.SourcesImport;
import org.schumannlab.noise.Sources;

class SourcesAndFitTest {
    private static final String HEADER = "latitude_deg,longitude_deg,intensity_c2_km2_per_s,radius_km\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text);
    }

    private Call atStation(Object... more) {
        return Call.of(Stream.concat(
                        Stream.of("spectrum", "earth-mean", "--freq", "7.8", "--station", "47.6,16.7"),
                        Arrays.stream(more))
                .toArray());
    }

    @Test
    void sourcesGiveTheReferenceAndCombineWithAModel() throws IOException {
        Path sources = file(SourcesImport.toCsv(Sources.TROPICAL_EXAMPLE));
        Call call = atStation("--sources", sources);
        assertThat(call.header()).isEqualTo("frequency_hz,e_mv2_per_m2_hz,b_ns_pt2_per_hz,b_ew_pt2_per_hz");
        Reference.Row row = Reference.rows("station").stream()
                .filter(each -> each.get("radius_km") == 1000 && each.get("frequency_hz") == 7.8)
                .findFirst()
                .orElseThrow();
        assertThat(Reference.error(call.column("b_ew_pt2_per_hz")[0], row.get("b_ew_pt2_per_hz")))
                .isLessThan(1e-7);
        assertThat(Reference.error(
                        atStation("--sources", sources, "--model", "knee").column("b_ew_pt2_per_hz")[0],
                        row.get("b_ew_pt2_per_hz")))
                .isBetween(1e-3, 0.3);
        assertThat(atStation("--sources", sources, "--rate", 100).column("b_ew_pt2_per_hz")[0])
                .isCloseTo(row.get("b_ew_pt2_per_hz") + atStation().column("b_ew_pt2_per_hz")[0], within(1e-7));
        atStation("--sources", sources, "--method", "simpson").assertRefused("uniform");
        Call.of("spectrum", "knee", "--sources", sources).assertRefused("--station");
        assertThat(Call.of("spectrum", "knee", "--sources", sources, "--station", "-33.9,-70.6")
                        .column("frequency_hz"))
                .hasSize(461);
    }

    @Test
    void aDensityOnAnotherPlanetGetsAWarning() throws IOException {
        Path density = file("h_km,Ne_cm-3\n60,30\n70,200\n80,1000\n100,50000\n150,100000\n");
        assertThat(Call.of("modes", density, "--freq", 1, "--radius-km", 60_000).err())
                .contains("Warning: The electron density was converted with the Earth's");
        assertThat(Call.of("modes", density, "--freq", 1, "--radius-km", 6378).err())
                .doesNotContain("Warning: The electron density");
    }

    @Test
    void aSpectrumWithTwoScalesNamesTheFlag() throws IOException {
        Path spectrum = file("# level in dB\n# values in pT/sqrt(Hz)\nf,value\n"
                + IntStream.range(5, 40).mapToObj(f -> f + ",1.5\n").collect(Collectors.joining()));
        Call.of("peaks", spectrum).assertRefused("more than one scale", "--scale power|amplitude|db");
    }

    @Test
    void badSourcesAreRefusedWithTheirLine() throws IOException {
        atStation("--sources", file(HEADER + "0,0,1,0\n91,0,1,0\n")).assertRefused("Line 3", "latitude");
        atStation("--sources", file(HEADER + "0,0,-1,0\n")).assertRefused("Line 2", "intensity");
        atStation("--sources", file(HEADER)).assertRefused("ine 1");
        atStation("--sources", file("lat,lon,flash_rate\n0,0,1\n")).assertRefused("grid");
        atStation("--sources", file("lat,lon,intensity,radius (deg)\n0,0,1,5000\n"))
                .assertRefused("km");
    }

    @Test
    void aGridReadsAlikeAsAListOrAMatrix() throws IOException {
        String expected = atStation("--grid", file("lat,lon,rate\n-5,10,1\n-5,20,2\n-5,30,0\n5,10,4\n5,20,5\n5,30,6\n"))
                .out();
        assertThat(expected).hasLineCount(2);
        assertThat(atStation("--grid", file("rate;Longitude;Latitude\n6;30;5\n5;20;5\n4;10;5\n2;20;-5\n1;10;-5\n"))
                        .out())
                .isEqualTo(expected);
        assertThat(atStation("--grid", file(",10,20,30\n5,4,5,6\n-5,1,2,NaN\n")).out())
                .isEqualTo(expected);
        assertThat(atStation("--grid", file("lat/lon,10,20,30\n5,4,5,6\n-5,1,2,0\n"))
                        .out())
                .isEqualTo(expected);
        assertThat(atStation(
                                "--grid",
                                file(
                                        ",lat,lon,rate,remark\n0,-5,10,1,a\n1,-5,20,2,b\n2,5,10,4,c\n3,5,20,5,d\n4,5,30,6,e\n"))
                        .out())
                .isEqualTo(expected);
        atStation("--grid", file("lat,lon,june,july\n0,0,1,2\n0,10,1,2\n5,0,1,2\n"))
                .assertRefused("column 3 (\"june\") and column 4");
        atStation("--grid", file("lat,lon,rate\n0,0,1\n0,10,1\n5,0,-3\n")).assertRefused("Line 4");
        Path marked = file("lat,lon,rate\n-5,10,1\n-5,20,2\n-5,30,9999\n5,10,4\n5,20,5\n5,30,6\n");
        atStation("--grid", marked).assertRefused("--grid-fill 9999");
        assertThat(atStation("--grid", marked, "--grid-fill", 9999).out()).isEqualTo(expected);
        atStation("--grid-layer", 1).assertRefused("--grid FILE");
        atStation("--grid", file("lat,lon,rate\n0,0,1\n0,10,1\n5,24,1\n")).assertRefused("evenly");
    }

    @Test
    void fitWritesEveryRowAndAProfileThatReadsBack() {
        Path saved = folder.resolve("fitted.json");
        Call call = Call.of(
                "fit", "example", "--band", "6:30", "--mask", "10:11", "--fix", "slope", "--save-profile", saved);
        assertThat(call.header()).isEqualTo("frequency_hz,measured,model,used");
        assertThat(call.column("model")).hasSize(351).doesNotContain(Double.NaN);
        assertThat(call.err())
                .contains("Converged", "11 are masked by choice", "1 interference line", "slope: 0, fixed");
        assertThat(Call.of("resonances", saved).column("frequency_hz")[0])
                .isCloseTo(Call.line("resonances earth-day").column("frequency_hz")[0], within(0.03));
        assertThat(Call.line("peaks example").header()).startsWith("mode,frequency_hz,frequency_sd_hz,q");
        Call.line("fit example --band 30:6").assertRefused("--band");
        Call.line("fit example --band 60:70").assertRefused("rows");
    }
}
