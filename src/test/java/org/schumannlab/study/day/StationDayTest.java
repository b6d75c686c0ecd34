package org.schumannlab.study.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;

class StationDayTest {
    private static final Source STORM = new Source(new Place(-30, -140), 1e5, 0, new DailyCycle(0.8, 16));
    private static final Study STUDY = Study.of(Samples.load("earth-mean"))
            .withBand(new Band(7, 9, 1))
            .withSources(Sources.NONE.withRegions(List.of(STORM)))
            .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
            .withDay(day -> day.withStepMinutes(360));
    private static final Analyses ANALYSES = new Analyses();

    private static DayComparison day(Study study) {
        return DayComparison.RESULT.get(study, ANALYSES, Progress.NONE);
    }

    private static double[] numbers(Tracks tracks) {
        return tracks.points().stream()
                .flatMap(point -> Stream.ofNullable(point.peak()))
                .flatMap(peak -> Stream.of(peak.frequencyHz(), peak.q(), peak.level()))
                .mapToDouble(Estimate::value)
                .toArray();
    }

    @Test
    void eachColumnIsTheSpectrumAtItsTime() {
        for (Component component : StationDay.COMPONENTS) {
            List<Spectrogram.Slice> slices = day(STUDY).own().spectra().of(StationDay.channel(component));
            assertThat(slices)
                    .extracting(slice -> slice.time().toString())
                    .containsExactly(
                            "2025-03-20T00:00:00Z",
                            "2025-03-20T06:00:00Z",
                            "2025-03-20T12:00:00Z",
                            "2025-03-20T18:00:00Z");
            for (Spectrogram.Slice slice : slices) {
                double[] live = ANALYSES.run(STUDY.withDayNight(old -> old.withTime(slice.time())), Progress.NONE)
                        .spectrum()
                        .power(component);
                for (int i = 0; i < live.length; i++) {
                    assertThat(slice.powers()[i]).isCloseTo(live[i], withinPercentage(1e-4));
                }
            }
        }
    }

    @Test
    void inAUniformCavityOneStormChangesOnlyTheLevel() {
        List<Tracks.Point> track = day(STUDY.withDay(day -> day.withBeside(DayChoices.Beside.MEAN)))
                .uniform()
                .tracks()
                .of("E", 1);
        Tracks.Point first = track.get(0);
        for (Tracks.Point point : track) {
            assertThat(point.peak().frequencyHz().value())
                    .isCloseTo(first.peak().frequencyHz().value(), within(1e-7));
            assertThat(point.peak().level().value() / first.peak().level().value())
                    .isCloseTo(cycle(point.time()) / cycle(first.time()), within(1e-7));
        }
    }

    private static double cycle(Instant time) {
        double localHours = time.atOffset(ZoneOffset.UTC).getHour() - 140 / 15.0;
        return 1 + 0.8 * Math.cos(2 * Math.PI * (localHours - 16) / 24);
    }

    @Test
    void equalProfilesGiveTheCurvesOfTheUniformCavity() {
        DayComparison day = day(
                STUDY.withDay(old -> old.withBeside(DayChoices.Beside.MEAN)).withProfile(Side.NIGHT, STUDY.profile()));
        double[] own = numbers(day.own().tracks());
        assertThat(own)
                .hasSizeGreaterThan(50)
                .containsExactly(numbers(day.uniform().tracks()), within(1e-4));
    }

    @Test
    void theMeanHeightsWeighEachSideByItsArea() {
        // Beyond 120° from the Sun lies a quarter of the globe.
        Study study = STUDY.withDayNight(old -> old.withTerminator(new Terminator(120, 0)));
        Mode mean = CavityKinds.model(study)
                .mean()
                .modes(new double[] {8}, ANALYSES, Progress.NONE)
                .get(0);
        Mode day = study.cavity().mode(8);
        Mode night = new Cavity(study.profile(Side.NIGHT).profile()).mode(8);
        for (Function<Mode, Complex> height :
                List.<Function<Mode, Complex>>of(Mode::heightMetres, Mode::magneticHeightMetres)) {
            Complex expected =
                    height.apply(day).multiply(0.75).add(height.apply(night).multiply(0.25));
            assertThat(Reference.error(expected, height.apply(mean))).isLessThan(1e-7);
        }
    }

    @Test
    void theDayIsRememberedThroughTheTimeOfDayAndTheChoicesOfWhatIsShown() {
        StationDay first = day(STUDY).own();
        Study later = STUDY.withDayNight(
                old -> old.withTime(old.time().plusSeconds(40_000)).withPlacedSun(new Place(1, 2)));
        assertThat(DayComparison.RESULT.inputs(later)).isEqualTo(DayComparison.RESULT.inputs(STUDY));
        assertThat(day(later.withDay(day -> day.withShownMode(2).withBeside(DayChoices.Beside.NIGHT)))
                        .own())
                .isSameAs(first);
        assertThat(DayComparison.RESULT.inputs(
                        STUDY.withDayNight(old -> old.withTime(old.time().plusSeconds(43_200)))))
                .isNotEqualTo(DayComparison.RESULT.inputs(STUDY));
    }

    @Test
    void aCancelledDayStops() {
        AtomicInteger reports = new AtomicInteger();
        Progress stopping = new Progress() {
            @Override
            public void report(double fraction) {
                reports.incrementAndGet();
            }

            @Override
            public boolean isCancelled() {
                return reports.get() > 0;
            }
        };
        assertThatThrownBy(() ->
                        DayComparison.RESULT.get(STUDY.withDay(day -> day.withStepMinutes(1)), ANALYSES, stopping))
                .isInstanceOf(CancellationException.class);
        assertThat(reports).hasValue(1);
    }
}
