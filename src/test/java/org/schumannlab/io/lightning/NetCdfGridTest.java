package org.schumannlab.io.lightning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.schumannlab.io.lightning.GridImportTest.assertAsks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion.Topic;
import org.schumannlab.io.GridImport;
import org.schumannlab.noise.FlashMap;

/** The files were written by the NetCDF library, through make.py beside them. */
class NetCdfGridTest {
    private static final Path FILES = Path.of("src/test/resources/org/schumannlab/io/grids");

    private static GridImport read(String file, String variable, String layer) {
        return GridImport.read(
                FILES.resolve(file), FileAnswers.NONE.with(Topic.MAP, variable).with(Topic.LAYER, layer));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain",
                "swapped",
                "big_endian",
                "chunked",
                "checksum",
                "fill",
                "default_fill",
                "missing",
                "packed",
                "valid",
                "unsigned",
                "one_time",
                "unwritten",
                "group/inner"
            })
    void everyWayToStoreAMapGivesTheSameOne(String variable) {
        FlashMap map = read("storage.nc", variable, null).map();
        assertThat(map.latitudes()).isEqualTo(new FlashMap.Axis(-10, 20, 4));
        for (int cell = 0; cell < 20; cell++) {
            int row = cell / 5;
            assertThat(map.densityAt(-10 + 20 * row, -170 + 20 * (cell % 5))).isEqualTo(cell % 7);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "latest.h5,density",
        "area-sum.nc,count",
        "per-cell.nc,count",
        "bounds.nc,density",
        "past-360.nc,density"
    })
    void aMapEqualsItsTwinInText(String name, String values) {
        FlashMap twin = GridImport.read(FILES.resolve("twin-grid.csv"), FileAnswers.NONE.with(Topic.VALUES, values))
                .map();
        FlashMap map = read("grid-" + name, null, null).map();
        assertThat(map.latitudes()).isEqualTo(twin.latitudes());
        for (int latitude = -88; latitude < 90; latitude += 5) {
            for (int longitude = -178; longitude < 180; longitude += 5) {
                assertThat(map.densityAt(latitude, longitude))
                        .isCloseTo(twin.densityAt(latitude, longitude), within(1e-5 * twin.total()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"in_time,per unit area", "by_axes,counts in each cell", "pixel,counts in each cell"})
    void boundsPlaceTheCellsAndOnlyASumOverTheirAreaIsACount(String variable, String reading) {
        GridImport grid = read("cells.nc", variable, null);
        assertThat(grid.map().latitudes()).isEqualTo(new FlashMap.Axis(-90, 60, 4));
        assertThat(grid.map().longitudes()).isEqualTo(new FlashMap.Axis(180, 20, 5));
        assertThat(grid.assumptions()).anyMatch(note -> note.contains(reading));
    }

    @Test
    void aDensityThatIsSummedOverTheAreaIsAskedAbout() {
        assertAsks(() -> read("cells.nc", "both", null), Topic.VALUES, "density", "count");
    }

    @Test
    void asksAmongMapsAndLayers() {
        assertThatThrownBy(() -> read("storage.nc", null, null)).hasMessageContaining("maps: plain (");
        assertAsks(() -> read("storage.nc", null, null), Topic.MAP, "packed", "group/inner");
        assertAsks(() -> read("storage.nc", "lat", null), Topic.MAP, "packed");
        assertAsks(() -> read("months.nc", null, null), Topic.LAYER, "mean", "1", "4");
        assertAsks(() -> read("months.nc", null, "5"), Topic.LAYER, "4");
    }

    @Test
    void takesOneMonthOrTheMeanOfThoseWithAValue() {
        assertThat(read("months.nc", null, "2").map().density(1, 0)).isEqualTo(10);
        GridImport mean = read("months.nc", null, "mean");
        assertThat(mean.map().density(1, 0)).isEqualTo(15);
        assertThat(mean.map().density(0, 1)).isEqualTo(2);
        assertThat(String.join(" ", mean.assumptions())).contains("\"Month\"", "count/km^2/day", "some layers");
    }

    @Test
    void countsAreDividedByTheAreaAndAUnitWithNoAreaIsAskedAbout() {
        FlashMap map = read("storage.nc", "counts", null).map();
        assertThat(map.density(3, 0) / map.density(0, 1))
                .isCloseTo(Math.cos(Math.toRadians(10)) / Math.cos(Math.toRadians(50)), within(1e-12));
        assertAsks(() -> read("storage.nc", "doubtful", null), Topic.VALUES, "density", "count");
    }

    @Test
    void theUnpackedSizeIsLimited() {
        assertThat(read("huge.nc", "days", "2").map().densityAt(0, 0)).isEqualTo(1);
        assertThatThrownBy(() -> read("huge.nc", "days", "1")).hasMessageContaining("is missing");
        assertThatThrownBy(() -> read("huge.nc", "days", "mean")).hasMessageContaining("limit of 400 MB");
        assertThatThrownBy(() -> read("huge.nc", "one_chunk", "1")).hasMessageContaining("32 MB");
        assertThatThrownBy(() -> read("overlong-chunk.nc", null, null)).hasMessageContaining("its stated size");
    }

    @Test
    void aFileThatIsCutShortIsRefused(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(FILES.resolve("months.nc"));
        for (int length : new int[] {9, 500, whole.length / 2, whole.length - 1}) {
            Path file = Files.write(folder.resolve(length + ".nc"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> GridImport.read(file, FileAnswers.NONE.with(Topic.LAYER, "mean")))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("damaged");
        }
    }
}
