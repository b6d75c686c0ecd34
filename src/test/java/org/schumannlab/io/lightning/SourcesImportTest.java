package org.schumannlab.io.lightning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.cli.Call;
import org.schumannlab.io.SourcesImport;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.Workbooks;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;

/** In the tables, a bar stands for a line's end. */
class SourcesImportTest {
    private static final List<Place> PLACES = List.of(new Place(5.5, 20.25), new Place(-8.5, -60.75));

    @TempDir
    Path folder;

    private static SourcesImport read(String text) {
        return SourcesImport.of(TableReader.parse(text.replace('|', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat,NS,lon,EW,intensity|5.5,N,20.25,E,6|8.5,S,60.75,W,5",
                "lat,lon,intensity,lat_hem,lon_hem|5.5,20.25,6,north,east|8.5,60.75,5,south,west",
                "lat,lon,hemisphere,intensity|5.5,20.25,NE,6|8.5,60.75,SW,5",
                "lat,,lon,,intensity|5.5,N,20.25,E,6|-8.5,S,-60.75,W,5",
                "lat,lon,intensity|5.5°N,20.25°E,6|8.5° S,60.75W,5",
                "lat;lon;intensity|N 5,5;E 20,25;6|S 8,5;W 60,75;5",
                "lat,lon,intensity|5°30′00″N,20°15'E,6|8°30'0\"S,60d45m00sW,5",
                "name,lat,lon,intensity|a,5 30 N,20 15 E,6|b,8 30 00 S,60 45 00 W,5",
                "lat,lon,intensity|5:30:00,20:15,6|-8:30:00,-60:45,5",
                "lat_deg,lat_min,lat_sec,lon_deg,lon_min,intensity|5,30,0,20,15,6|-8,30,0,-60,45,5",
                "lat lon intensity|5.5 N 20.25 E 6|8.5 S 60.75 W 5",
                "20 15 E 5 30 N 6|60 45 W 8 30 S 5",
                "20.25E 5.5N 6|60.75W 8.5S 5",
                "# column 1: longitude|# column 2: latitude|# column 3: intensity|20.25 5.5 6|-60.75 -8.5 5",
                "lat,lon,intensity,drift|5.5,20.25,6,S|-8.5,-60.75,5,N",
                "# units: deg, deg, C2 km2/s|lat,lon,intensity|5.5,20.25,6|-8.5,-60.75,5",
                "# units: degrees|lat,lon,intensity|5.5,20.25,6|-8.5,-60.75,5",
                "# Data in the public domain|lat,lon,intensity|5.5,20.25,6|-8.5,-60.75,5",
                "# columns: lon lat intensity|20.25 5.5 6|-60.75 -8.5 5",
                "# lon and lat of the storms, with their intensity|20.25 5.5 6|299.25 -8.5 5",
                "lat,lon (°W),intensity|5.5,339.75,6|-8.5,60.75,5",
                "# Longitudes are positive west|lat,lon,intensity|5.5,-20.25,6|-8.5,60.75,5",
                "# east positive, west negative|lat (+N/-S),lon (west negative),intensity|5.5,20.25,6|-8.5,-60.75,5",
                "# West Africa and South America|lat,lon,intensity,latency|5.5,20.25,6,1|-8.5,-60.75,5,1",
                "lat,lon,intensity|-,-,C2 km2/s|5.5,20.25,6|-8.5,-60.75,5",
                "lat,lon,intensity|deg N,deg E,C2 km2/s|5.5,20.25,6|-8.5,-60.75,5"
            })
    void placesAreReadHoweverTheyAreWritten(String text) {
        assertThat(read(text).regions())
                .containsExactly(new Source(PLACES.get(0), 6, 0), new Source(PLACES.get(1), 5, 0));
    }

    @Test
    void radiansAndAMinusBeforeZeroDegreesAreUnderstood() {
        assertThat(read("lat (rad),lon (rad),intensity|0.5,1,6")
                        .regions()
                        .get(0)
                        .place())
                .isEqualTo(new Place(Math.toDegrees(0.5), Math.toDegrees(1)));
        assertThat(read("# units: rad rad -|lat,lon,intensity|0.5,1,6").regions())
                .containsExactly(new Source(new Place(Math.toDegrees(0.5), Math.toDegrees(1)), 6, 0));
        assertThat(read("lat,lon,intensity|-0°30',0°30'W,6").regions().get(0).place())
                .isEqualTo(new Place(-0.5, -0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "lat,lon,intensity (1e4 C2 km2/s),radius (m) > 6e4 > 0.002",
                "lat,lon,Intensity [×10⁴ C² km² s⁻¹],radius_Mm > 6e4 > 2000",
                "lat,lon,intensity_1e4_c2_km2_per_s,diameter_km > 6e4 > 1",
                "lat,lon,S (10^4 C^2 km^2/s),r (miles) > 6e4 > 3.218688",
                "lat,lon,intensity/1000,radius (1000 km) > 6e3 > 2000",
                "lat,lon,intensity (C2 m2/s),radius (nmi) > 6e-6 > 3.704",
                "lat,lon,intensity ((kC km)^2/min),radius > 1e5 > 2",
                "lat,lon,intensity,radius|deg,deg,1e4 C2 km2/s,m > 6e4 > 0.002",
                "% intensity in units of 1e4 C2 km2/s, radius in m|lat,lon,intensity,radius > 6e4 > 0.002",
                "% units: deg, deg, 1e4 C2 km2/s, m|lat,lon,intensity,radius > 6e4 > 0.002",
                "latitude_deg,longitude_deg,intensity_c2_km2_per_s,radius_km|-,-,C2 km2/s,km > 6 > 2",
                "lat_deg,lon_deg,intensity_c2_km2_per_s,radius_m|[deg],[deg],[C² km² s⁻¹],[m] > 6 > 0.002",
                "% all values x 1000|lat,lon,intensity,radius_km > 6e3 > 2",
                "% Intensities (10^3 C2 km2/s); radii in Mm > 6e3 > 2000",
                "% Total intensity 1e4 C2 km2/s; Earth radius in m|lat,lon,mean_intensity_2019,radius_km > 6 > 2"
            })
    void unitsAreConverted(String header, double intensity, double radiusKm) {
        Source source = read(header + "|5,20,6,2|7,30,6,2").regions().get(0);
        assertThat(source.intensity()).isCloseTo(intensity, withinPercentage(1e-12));
        assertThat(source.radiusKm()).isCloseTo(radiusKm, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "lat,lon,intensity_kA|5,20,30 > kA",
                "lat,lon,intensity|deg,deg,kA|5,20,30 > kA",
                "% intensity: peak current in kA|lat,lon,intensity|5,20,30 > kA",
                "lat,lon,intensity,unit|5,20,30,kA > kA",
                "lat,lon,intensity (flashes/s)|5,20,30 > flashes/s",
                "lat,lon,intensity (furlongs)|5,20,30 > furlongs",
                "lat,lon,log10_intensity|5,20,4 > scale",
                "lat,lon,intensity x 1e-4|5,20,6 > scale",
                "lat,lon,intensity (104 C2 km2/s)|5,20,6 > scale",
                "lat,lon,intensity (C2 km2/s/km2)|5,20,6 > scale",
                "% intensity in 1e4 C2 km2/s|lat,lon,intensity_c2_km2_per_s|5,20,6 > contradicts",
                "lat,lon,intensity,radius_deg|5,20,6,3 > km",
                "lat,lon,intensity|5°E,20°N,6 > marked E",
                "lat,lon,intensity|5°70′N,20°E,6 > Line 2",
                "lat,NS,lon,intensity|-5,N,20,6 > contradicts",
                "lat,NS,lon,intensity|5,N,20,6|5,X,20,6 > Line 3",
                "lat,lon_W,intensity|5,-60,6 > ambiguous",
                "co-latitude,lon,intensity|5,20,6 > geographic",
                "lat (mrad),lon (mrad),intensity|5,20,6 > geographic",
                "% units: mrad, mrad, C2 km2/s|lat,lon,intensity|5,20,6 > geographic",
                "% coordinates in milliradians|lat,lon,intensity|0.5,1,6 > geographic",
                "% values are log10|lat,lon,intensity (C2 km2/s)|5,20,4 > values are log10",
                "lat*100,lon*100,intensity|5,20,6 > geographic",
                "% the lon and the lat of some storms|20 5 6|30 7 6 > either may come first",
                "% units: deg, deg, kA|lat,lon,intensity|5,20,30 > kA",
                "lat,lon,intensity,radius_km|deg,deg,C2 km2/s,m|5,20,6,2 > radius_km m",
                "% Values in kA|lat,lon,intensity|5,20,30 > kA",
                "20 5 6|30 7 6|% columns: lon lat intensity > either may come first",
                "lat,lon,intensity,dir1,dir2|5,20,6,N,E|8,60,5,S,W > hemispheres of the latitudes",
                "lat,lon,strength|5,20,6 > strength"
            })
    void whatCouldChangeTheMeaningIsRefused(String text, String cause) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,latitude,longitude,type|2001-02-03 04:05:06,5.5,20.25,G|2001-02-03 04:05:06,-8.5,-60.75,G",
                "2001/02/03,04:05:06.123456,  5.5,  20.25, 12.3, 5|2001/02/03,04:05:07.5, -8.5, -60.75, 9.1, 7",
                "flash_time,flash_lon,flash_lat,flash_energy|1.5,20.25,5.5,1e-15|2.5,-60.75,-8.5,3e-15",
                "lat,lon,peak_current_kA|5.5,20.25,-30|-8.5,-60.75,12",
                "5.5 20.25|-8.5 -60.75"
            })
    void strokesShareATotalEqually(String text) {
        SourcesImport list = read(text);
        assertThat(list.regions())
                .containsExactly(new Source(PLACES.get(0), 1e5, 0), new Source(PLACES.get(1), 1e5, 0));
        assertThat(list.assumptions()).anyMatch(note -> note.contains("equal shares of a total of"));
    }

    @Test
    void countsShareTheTotalAndUnusedNumbersAreReported() {
        SourcesImport list = read("#ZDAY,CENTERLON,CENTERLAT,TOTAL_COUNT|20010203,20.25,5.5,3|20010203,-60.75,-8.5,1");
        assertThat(list.regions())
                .containsExactly(new Source(PLACES.get(0), 1.5e5, 0), new Source(PLACES.get(1), 5e4, 0));
        assertThat(list.assumptions()).anyMatch(note -> note.contains("No use") && note.contains("ZDAY"));
    }

    @Test
    void neighboursAreMergedOnlyInAListThatIsTooLong() {
        SourcesImport list = read("lat,lon,intensity|5,20,3|5.5,20.5,1|5,-179.5,2|5,179.5,2");
        assertThat(list.mergedTo(4)).isSameAs(list);
        assertThat(list.mergedTo(3).regions())
                .containsExactly(
                        new Source(new Place(5.125, 20.125), 4, 0),
                        list.regions().get(2),
                        list.regions().get(3));
        assertThat(list.mergedTo(3).assumptions()).last().asString().contains("4 points", "into 3", "1°");
        SourcesImport discs = read("lat,lon,intensity,radius|5,20,3,100|5,20,1,100");
        assertThat(discs.mergedTo(1)).isSameAs(discs);
    }

    private static Call spectrum(Object... flags) {
        return Call.of(Stream.concat(
                        Stream.of("spectrum", "knee", "--freq", 8, "--station", "47,16", "--sources"), Stream.of(flags))
                .toArray());
    }

    @Test
    void flagsAnswerTheQuestions() throws IOException {
        Call twin = spectrum(Files.writeString(folder.resolve("twin"), "lat,lon,intensity\n5,20,50\n7,30,50\n"));
        assertThat(twin.code()).isZero();
        Path book = Workbooks.write(folder.resolve("a.xlsx"), "Old", "1,2\n3,4", "New", "x,y,q\n20,5,1\n30,7,9");
        assertThat(spectrum(book).err()).contains("--sources-sheet");
        assertThat(spectrum(book, "--sources-sheet", "New").err()).contains("--sources-columns");
        assertThat(spectrum(book, "--sources-sheet", 2, "--sources-columns", "lon,lat", "--sources-intensity", 100)
                        .out())
                .isEqualTo(twin.out());
    }
}
