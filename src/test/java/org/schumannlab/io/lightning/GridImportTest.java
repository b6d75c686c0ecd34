package org.schumannlab.io.lightning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.FileQuestion.Topic;
import org.schumannlab.io.GridImport;
import org.schumannlab.noise.FlashMap;

class GridImportTest {
    private static final String ROWS = "0,10,0\n0,40,2\n0,70,3\n60,10,4\n60,40,5\n60,70,6\n";
    private static final String ESRI = "ncols 3\nnrows 2\nxllcorner -5\nyllcorner -30\ndx 30\ndy 60\n";
    private static final FlashMap CLEAN = new FlashMap(
            "grid", new FlashMap.Axis(0, 60, 2), new FlashMap.Axis(10, 30, 3), new double[] {0, 2, 3, 4, 5, 6});

    @TempDir
    Path folder;

    static void assertAsks(ThrowingCallable reading, Topic topic, String... options) {
        assertThatThrownBy(reading).isInstanceOfSatisfying(FileQuestion.class, question -> {
            assertThat(question.topic()).isEqualTo(topic);
            assertThat(question.options()).contains(options);
        });
    }

    private GridImport read(String text) throws IOException {
        return read(text, Topic.MAP, null);
    }

    private GridImport read(String text, Topic topic, String answer) throws IOException {
        return GridImport.read(
                Files.writeString(folder.resolve("grid.txt"), text), FileAnswers.NONE.with(topic, answer));
    }

    private static String withFirstValue(String value) {
        return "lat,lon,density\n" + ROWS.replace("0,10,0", "0,10," + value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat,lon,value\n" + ROWS,
                "lat,lon,flash count per km2\n" + ROWS,
                "lat/lon,10,40,70\n60,4,5,6\n0,0,2,3\n",
                "lon/lat,0,60\n10,0,4\n40,2,5\n70,3,6\n",
                "Longitude \\ Latitude;60;0\n10;4;0\n40;5;2\n70;6;3\n",
                "# rows: longitude, columns: latitude\n,0,60\n10,0,4\n40,2,5\n70,3,6\n",
                "# missing value: 7\nlat/lon,10,40,70\n60,4,5,6\n0,7,2,3\n",
                "index,lat,lon,rate\n0,0,40,2\n1,0,70,3\n2,60,10,4\n3,60,40,5\n4,60,70,6\n",
                ESRI + "4 5 6\n0 2 3\n",
                ESRI + "NODATA_value 1\r\n 4,000 5\r\n6 1 2 3",
                ESRI + "NODATA_value nan\n4 5 6\nnan 2 3\n",
                ESRI + "4 5 6\n-9999 2 3\n",
                "NCOLS 3\nNROWS 2\nXLLCENTER 10\nYLLCENTER 0\nDX 30\nDY 60\n4 5 6\n0 2 3\n"
            })
    void everyLayoutGivesTheSameMap(String text) throws IOException {
        assertThat(read(text).map()).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9.96921e+36", "1e20", "-999", "-9999.9", "-32768", "-3.4028235e38"})
    void aSureFillValueIsMissingWithANote(String mark) throws IOException {
        GridImport grid = read(withFirstValue(mark));
        assertThat(grid.map()).isEqualTo(CLEAN);
        assertThat(grid.assumptions()).anyMatch(note -> note.contains("mark of a missing value"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"99", "999.9", "9999", "32767", "1e10"})
    void aValueThatDwarfsTheRestIsAskedAbout(String mark) throws IOException {
        String text = withFirstValue(mark);
        assertAsks(() -> read(text), Topic.FILL, "none");
        assertThat(read(text, Topic.FILL, mark).map()).isEqualTo(CLEAN);
        assertThat(read(text, Topic.FILL, "none").map().density(0, 0)).isEqualTo(Double.parseDouble(mark));
    }

    @Test
    void oneNegativeValueThatIsRepeatedIsAskedAbout() throws IOException {
        String text = withFirstValue("-1").replace("60,70,6", "60,70,-1");
        assertAsks(() -> read(text), Topic.FILL, "-1");
        assertThat(read(text, Topic.FILL, "-1").map().density(1, 2)).isZero();
    }

    @Test
    void anEsriGridStartsInTheNorthWest() throws IOException {
        FlashMap map = read("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n1 2\n3 4\n")
                .map();
        assertThat(map.densityAt(15, 5)).isEqualTo(1);
        assertThat(map.densityAt(5, 15)).isEqualTo(4);
    }

    @Test
    void aStrongCellIsLightningAndANegativeOneIsRefused() throws IOException {
        assertThat(read(withFirstValue("850")).map().density(0, 0)).isEqualTo(850);
        assertThat(read(withFirstValue("850")).assumptions()).anyMatch(note -> note.contains("far above the rest"));
        assertThatThrownBy(() -> read(withFirstValue("-3"))).hasMessageContainingAll("Line 2", "-3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lat,lon,count", "lat,lon,n_flashes", "# flashes per grid cell\nlat,lon,value"})
    void countsAreDividedByTheCellsAreas(String header) throws IOException {
        FlashMap map = read(header + "\n" + ROWS).map();
        assertThat(map.density(1, 0) / map.density(0, 1)).isCloseTo(4, within(1e-12));
        assertThat(read(header + "\n" + ROWS, Topic.VALUES, "density").map()).isEqualTo(CLEAN);
    }

    @Test
    void theCellsOwnIntensitiesSetTheTotal() throws IOException {
        assertThat(read("lat,lon,intensity_c2_km2_per_s\n" + ROWS).intensity()).hasValue(20);
    }

    @Test
    void theSideOfAMatrixIsSettledByItsRangeOrAskedAbout() throws IOException {
        assertThat(read(",0,60\n100,0,4\n130,2,5\n").map().densityAt(60, 100)).isEqualTo(4);
        String text = "lon,0,60\n10,0,4\n40,2,5\n70,3,6\n";
        assertAsks(() -> read(text), Topic.ROWS, "latitude", "longitude");
        assertThat(read(text, Topic.ROWS, "longitude").map()).isEqualTo(CLEAN);
    }

    @Test
    void severalColumnsOrTimesAreAskedAbout() throws IOException {
        String columns = "lat,lon,june,july\n" + ROWS.replace("\n", ",1\n");
        assertAsks(() -> read(columns), Topic.MAP, "june", "july");
        assertThat(read(columns, Topic.MAP, "june").map()).isEqualTo(CLEAN);
        String months = "lat,lon,rate,month\n" + ROWS.replace("\n", ",6\n") + "0,10,8,7\n";
        assertAsks(() -> read(months), Topic.LAYER, "mean", "2");
        assertThat(read(months, Topic.LAYER, "1").map()).isEqualTo(CLEAN);
        assertThat(read(months, Topic.LAYER, "mean").map().density(0, 0)).isEqualTo(4);
    }

    @Test
    void aQuarterDegreeMatrixIsRead() throws IOException {
        String top = IntStream.range(0, 1440)
                .mapToObj(i -> "," + (0.25 * i - 179.875))
                .collect(Collectors.joining());
        String ones = ",1".repeat(1440);
        assertThat(read("lat/lon" + top + "\n-0.125" + ones + "\n0.125" + ones)
                        .map()
                        .longitudes())
                .isEqualTo(new FlashMap.Axis(-179.875, 0.25, 1440));
    }

    @Test
    void refusalsNameTheCause() {
        assertThatThrownBy(() -> read("lat,lon,log10_density\n" + ROWS)).hasMessageContaining("logarithm");
        assertThatThrownBy(() -> read(ROWS + "0,10,1\n")).hasMessageContainingAll("Line 7", "twice");
        assertThatThrownBy(() -> read(ESRI + "4 5 6\n0 2\n")).hasMessageContaining("has 5");
        assertThatThrownBy(() -> read(ESRI + "4 5 6\n0 2 x\n")).hasMessageContaining("Line 8");
        assertThatThrownBy(() -> read(ESRI.replace("-5", "500000") + "4 5 6\n0 2 3\n"))
                .hasMessageContaining("projected");
        assertThatThrownBy(() -> read(ESRI.replace("ncols 3", "ncols 3000000"))).hasMessageContaining("1 100 000");
    }

    @Test
    void anotherUnitOfIntensityIsNotTakenForOurs() {
        assertThatThrownBy(() -> read("lat,lon,intensity (C²m²/s)\n" + ROWS)).hasMessageContaining("another unit");
    }
}
