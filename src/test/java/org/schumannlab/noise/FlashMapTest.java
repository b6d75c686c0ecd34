package org.schumannlab.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;

class FlashMapTest {
    /** The cells cover 10° to 50° north, and 150° east across the date line to 120° west. */
    private static final FlashMap.Axis LATITUDES = new FlashMap.Axis(20, 20, 2);

    private static final FlashMap.Axis LONGITUDES = new FlashMap.Axis(165, 30, 3);
    private static final double[] VALUES = {1, 2, 3, 4, 5, 6};
    private static final FlashMap MAP = new FlashMap("Pacific", LATITUDES, LONGITUDES, VALUES);

    @ParameterizedTest
    @CsvSource({
        "10,150,1",
        "29,179,1",
        "29,-179,2",
        "31,-179,5",
        "49,-121,6",
        "49,239,6",
        "9,160,0",
        "50,160,0",
        "20,149,0",
        "20,-120,0"
    })
    void aPlaceHasTheValueOfItsCellOrZero(double latitude, double longitude, double value) {
        assertThat(MAP.densityAt(latitude, longitude)).isEqualTo(value);
    }

    /** Results are cached by their map, so two different maps must never be equal. */
    @Test
    void mapsAreEqualOnlyIfEveryPartIs() {
        FlashMap other = new FlashMap("Pacific", LATITUDES, LONGITUDES, new double[] {1, 2, 3, 4, 5, 7});
        assertThat(MAP)
                .isEqualTo(new FlashMap(MAP.name(), MAP.latitudes(), MAP.longitudes(), VALUES))
                .hasSameHashCodeAs(new FlashMap("Pacific", LATITUDES, LONGITUDES, VALUES))
                .doesNotHaveSameHashCodeAs(other)
                .isNotEqualTo(other)
                .isNotEqualTo(new FlashMap("Ocean", LATITUDES, LONGITUDES, VALUES))
                .isNotEqualTo(new FlashMap("Pacific", new FlashMap.Axis(0, 20, 2), LONGITUDES, VALUES))
                .isNotEqualTo(new FlashMap("Pacific", LATITUDES, new FlashMap.Axis(0, 30, 3), VALUES));
    }

    @Test
    void aGridThatOverlapsItselfOrIsEmptyIsRefused() {
        assertThat(new FlashMap("", LATITUDES, new FlashMap.Axis(0, 120.3, 3), VALUES).total())
                .isPositive();
        assertThatThrownBy(() -> new FlashMap("", LATITUDES, new FlashMap.Axis(0, 120.5, 3), VALUES))
                .hasMessageContaining("more than 360°");
        assertThatThrownBy(() -> new FlashMap("", LATITUDES, LONGITUDES, new double[6]))
                .hasMessageContaining("is zero");
        assertThatThrownBy(() -> new FlashMap("", LATITUDES, LONGITUDES, new double[5]))
                .hasMessageContaining("2 × 3 cells and 5 values");
    }

    /** The sum over a map is kept for the next spectrum. A map with a new name is always summed afresh. */
    @Test
    void aKeptSumIsNotUsedForAnotherStationCapOrBand() {
        Cavity cavity = new Cavity(Reference.profile("knee"));
        Place inside = new Place(30, 170);
        List<Function<FlashMap, Spectrum>> runs = List.of(
                map -> spectrum(map, Sources.NONE.station(), 200, cavity.mode(8)),
                map -> spectrum(map, inside, 200, cavity.mode(8)),
                map -> spectrum(map, inside, 900, cavity.mode(8)),
                map -> spectrum(map, inside, 900, cavity.mode(200)));
        List<Spectrum> inTurn = runs.stream().map(run -> run.apply(MAP)).toList();
        assertThat(inTurn)
                .extracting(spectrum -> spectrum.power(Component.E)[0])
                .doesNotHaveDuplicates();
        for (int i = 0; i < runs.size(); i++) {
            Spectrum fresh = runs.get(i).apply(new FlashMap("Copy " + i, LATITUDES, LONGITUDES, VALUES));
            assertThat(inTurn.get(i).largestDeviationFrom(fresh)).isZero();
        }
    }

    private static Spectrum spectrum(FlashMap map, Place station, double exclusionKm, Mode mode) {
        Lightning lightning = new Lightning(0, exclusionKm, 0, new Sources(station, List.of(), map, 1e5));
        return Integration.STANDARD.spectrum(List.of(mode), lightning, Progress.NONE);
    }
}
