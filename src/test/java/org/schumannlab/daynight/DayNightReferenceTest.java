package org.schumannlab.daynight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schumannlab.daynight.Examples.EARTH;
import static org.schumannlab.daynight.Examples.SUN;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;

/** The solver against the tables from an independent program. */
class DayNightReferenceTest {
    @Test
    void theFieldOfOneStrokeIsThatOfTheReference() {
        List<Reference.Row> rows = Reference.rows("day-night-field");
        assertThat(rows).hasSize(72);
        for (Reference.Row row : rows) {
            DayNightCavity cavity = Examples.earth(row.get("terminator_deg"), row.get("width_deg"));
            Place station = new Place(row.get("station_lat"), row.get("station_lon"));
            Place stroke = new Place(row.get("source_lat"), row.get("source_lon"));
            double hz = row.get("frequency_hz");
            StationField truth = new StationField(
                    row.complex("e_re_v_s_per_m", "e_im_v_s_per_m"),
                    row.complex("h_north_re_a_s_per_m", "h_north_im_a_s_per_m"),
                    row.complex("h_east_re_a_s_per_m", "h_east_im_a_s_per_m"));
            assertThat(Examples.error(Examples.field(cavity, hz, SUN, station, stroke), truth))
                    .as("%s", row)
                    .isLessThan(1e-6);
            double onMap = cavity.electricField(hz, SUN, stroke, 1e5, List.of(station), Progress.NONE)[0];
            assertThat(Reference.error(onMap, truth.electric().abs()))
                    .as("%s", row)
                    .isLessThan(1e-6);
        }
    }

    @Test
    void theSpectraAreThoseOfTheReference() {
        List<Reference.Row> rows = Reference.rows("day-night-spectra");
        assertThat(rows).hasSize(18);
        double[] band = Reference.band();
        for (Reference.Row row : rows) {
            String kind = row.cells().get("lightning");
            Lightning lightning =
                    kind.equals("uniform") ? Lightning.STANDARD : Examples.tropics(kind.equals("discs") ? 1000 : 0);
            Place sun = new Place(row.get("sun_lat"), row.get("sun_lon"));
            for (double[] hz : List.of(band, new double[] {row.get("frequency_hz")})) {
                Spectrum spectrum = Examples.exact(EARTH, hz, sun, lightning);
                int at = Arrays.binarySearch(hz, row.get("frequency_hz"));
                assertThat(List.of(
                                Reference.error(spectrum.power(Component.E)[at], row.get("e_mv2_per_m2_hz")),
                                Reference.error(spectrum.power(Component.B_NS)[at], row.get("b_ns_pt2_per_hz")),
                                Reference.error(spectrum.power(Component.B_EW)[at], row.get("b_ew_pt2_per_hz"))))
                        .as("%s at %d frequencies", row, hz.length)
                        .allMatch(error -> error < (kind.equals("points") ? 1e-6 : 1e-4));
            }
        }
    }
}
