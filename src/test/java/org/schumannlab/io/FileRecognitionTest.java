package org.schumannlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileRecognitionTest {
    private static final Path SAMPLES = Path.of("src/test/resources/org/schumannlab/io");

    @TempDir
    Path folder;

    private static String kinds(Path file) {
        return FileRecognition.of(List.of(file), FileAnswers.NONE).kinds().stream()
                .map(FileKind::name)
                .collect(Collectors.joining(" "));
    }

    private String kindsOfText(String text) throws IOException {
        return kinds(Files.writeString(folder.resolve("file.txt"), text));
    }

    @Test
    void everySampleHasOneKind() throws IOException {
        try (Stream<Path> files = Files.walk(SAMPLES)) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.endsWith("make.py")))
                    .hasSizeGreaterThan(35)
                    .allSatisfy(file -> assertThat(kinds(file))
                            .as(file.toString())
                            .isEqualTo(expected(file.getFileName().toString())));
        }
    }

    private static String expected(String name) {
        if (name.matches("(zero-errors|twin-spectrum|log10-hint|scale-.*|index-column)\\.\\w+")) {
            return "SPECTRUM";
        }
        return name.matches(".*\\.nc|grid-.*|twin-grid.csv")
                ? "GRID"
                : name.endsWith(".png") ? "FIGURE" : name.endsWith(".schumann") ? "STUDY" : "PROFILE";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat,lon,intensity;5,20,6e4;-8,-60,5e4;2,80,3e4                              | SOURCES
            time,latitude,longitude,height_km;12:00:01,5,20,3;12:00:02,-8,-60,0         | SOURCES
            2001-02-03 04:05:06,5,20;2001-02-03 04:05:07,-8,-60;2001-02-03 04:05:09,2,8 | SOURCES
            5 20 6e4;-8 -60 5e4;2 80 3e4                                                | SOURCES
            lat,lon,value;0,0,1;0,10,2;10,0,3;10,10,4                                   | GRID
            0 0 1;0 10 2;10 0 3;10 10 4                                                 | GRID
            lat/lon,0,10,20;0,1,2,3;10,4,5,6                                            | GRID
            ncols 2;nrows 2;xllcorner 0;yllcorner 0;cellsize 10;1 2;3 4                 | GRID
            lat,lon,intensity;0,0,1;0,10,2;10,0,3;10,10,4                               | GRID SOURCES
            lat,lon,alt,Ne (cm-3);45,10,60,20;45,10,70,200;45,10,80,500                 | PROFILE
            alt,Ne (cm-3),collision frequency;60,20,2e7;70,200,5e6;80,500,1e6           | PROFILE
            freq,psd,sigma;5,0.1,0.01;6,0.2,0.01;7,0.4,0.01                             | SPECTRUM
            60 2000;70 20000;80 50000                                                   | PROFILE SPECTRUM
            """)
    void tellsTablesApart(String lines, String expected) throws IOException {
        assertThat(kindsOfText(lines.replace(';', '\n'))).isEqualTo(expected);
    }

    @Test
    void aBareSpectrumIsCertainOnlyIfItEndsBelowAnyIonosphere() throws IOException {
        assertThat(kindsOfText(bareSpectrum(45))).isEqualTo("SPECTRUM");
        assertThat(kindsOfText(bareSpectrum(100))).isEqualTo("SPECTRUM PROFILE");
    }

    @Test
    void valuesThatOnlyRiseAreLikelierAProfile() throws IOException {
        for (int first : new int[] {4, 50}) {
            String rows = IntStream.range(first, first + 46)
                    .mapToObj(x -> x + " " + 1e-3 * Math.exp(0.07 * x))
                    .collect(Collectors.joining("\n"));
            assertThat(kindsOfText(rows)).isEqualTo("PROFILE SPECTRUM");
        }
    }

    private static String bareSpectrum(int lastHz) {
        return IntStream.rangeClosed(4, lastHz)
                .mapToObj(hz -> hz + " " + (2 + Math.sin(hz)) / hz)
                .collect(Collectors.joining("\n"));
    }

    @Test
    void onlyARecordingIsAFolderOrSeveralFiles() throws IOException {
        assertThat(kinds(folder)).isEqualTo("RECORDING");
        Path spectrum = Files.writeString(folder.resolve("spectrum.txt"), bareSpectrum(45));
        assertThatThrownBy(() -> FileRecognition.of(List.of(spectrum, spectrum), FileAnswers.NONE))
                .hasMessageStartingWith("Open one file at a time");
    }

    @Test
    void tellsSamplesFromLongSpectraAndListsOfStrokes() throws IOException {
        Random random = new Random(1);
        assertThat(kindsOfRows("", i -> "" + random.nextInt(900))).isEqualTo("RECORDING");
        assertThat(kindsOfRows("", i -> i / 256.0 + " " + random.nextGaussian()))
                .isEqualTo("RECORDING");
        assertThat(kindsOfRows("time,x", i -> i / 256.0 + "," + random.nextDouble()))
                .isEqualTo("RECORDING");
        assertThat(kindsOfRows("", i -> (4 + i / 32.0) + " " + (1 + random.nextDouble())))
                .isEqualTo("SPECTRUM");
        assertThat(kindsOfRows(
                        "time,lat,lon", i -> i / 4.0 + "," + random.nextGaussian() + "," + random.nextGaussian()))
                .isEqualTo("SOURCES");
        byte[] samples = new byte[9000];
        random.nextBytes(samples);
        assertThat(kinds(Files.write(folder.resolve("hour"), samples))).isEqualTo("RECORDING");
    }

    private String kindsOfRows(String header, IntFunction<String> row) throws IOException {
        return kindsOfText(
                header + IntStream.range(0, 1000).mapToObj(row).collect(Collectors.joining("\n", "\n", "\n")));
    }
}
