package org.schumannlab.fit.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.schumannlab.BadInputException;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Peaks;
import org.schumannlab.noise.Component;
import org.schumannlab.recording.Spectrogram;

class MeanDayTest {
    private static final Duration STEP = Duration.ofMinutes(10);
    private static final LocalDate DATE = LocalDate.of(2025, 3, 2);
    private static final Spectrogram SPECTRA = new Spectrogram(
            new double[] {1, 2, 3, 4, 5, 6, 7, 8},
            STEP,
            List.of(
                    slice("01T12:01", 1, 30),
                    slice("01T23:58", 7, 10),
                    slice("02T11:59", 5, 10),
                    slice("03T12:00", Double.NaN, 0)),
            1,
            Map.of("NS", "pT²/Hz"));

    private static Instant time(String dayAndTime) {
        return Instant.parse("2025-03-" + dayAndTime + ":00Z");
    }

    private static Spectrogram.Slice slice(String time, double power, int segments) {
        double[] powers = new double[8];
        Arrays.fill(powers, power);
        return new Spectrogram.Slice(time(time), "NS", powers, segments, 0);
    }

    private static Tracks.Point point(String time, double hz) {
        Estimate same = new Estimate(4, 0.2);
        return new Tracks.Point(time(time), "NS", 1, new Peaks.Peak(1, new Estimate(hz, 0.01), same, same), Tracks.OK);
    }

    @Test
    void spectraGoToTheNearestSlotAndCountByTheirSegments() {
        Spectrogram day = MeanDay.of(SPECTRA, DATE);
        assertThat(day.slices())
                .extracting(Spectrogram.Slice::time)
                .containsExactly(time("02T00:00"), time("02T12:00"));
        assertThat(day.slices()).extracting(slice -> slice.power(0)).containsExactly(7.0, 2.0);
        assertThat(day.slices()).extracting(Spectrogram.Slice::segments).containsExactly(10, 40);
        assertThat(day.unit("NS")).isEqualTo("pT²/Hz");
        assertThat(day.resolutionHz()).isEqualTo(1);
    }

    @Test
    void theErrorOfAMeanIsTheDaysScatterOrTheFitsOwn() {
        Tracks tracks = new Tracks(List.of(
                point("01T12:00", 7.7),
                Tracks.empty(time("01T13:00"), "NS", 1, "Why.").get(0),
                point("02T12:00", 7.9),
                Tracks.empty(time("03T12:00"), "NS", 1, "Why.").get(0)));
        List<Tracks.Point> day = MeanDay.of(tracks, STEP, DATE).points();
        assertThat(day).extracting(Tracks.Point::status).containsExactly(Tracks.OK, "Why.");
        assertThat(day.get(0).peak().frequencyHz().value()).isCloseTo(7.8, within(1e-12));
        assertThat(day.get(0).peak().frequencyHz().sd()).isCloseTo(0.1, within(1e-12));
        assertThat(day.get(0).peak().q().sd()).isCloseTo(0.2 / Math.sqrt(2), within(1e-12));
    }

    @Test
    void theMeanSpectrumOfARangeIncludesBothEnds() {
        Measurement mean = MeanSpectrum.of(SPECTRA, "NS", time("01T23:58"), time("03T12:00"));
        assertThat(mean.powers()).containsOnly(6);
        assertThat(mean.component()).isEqualTo(Component.B_NS);
        assertThatThrownBy(() -> MeanSpectrum.of(SPECTRA, "NS", time("03T12:00"), time("03T12:00")))
                .isInstanceOf(BadInputException.class)
                .hasMessage("The channel NS has no spectrum at that time.");
    }
}
