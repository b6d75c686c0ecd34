package org.schumannlab.study.recording;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.daynight.Sun;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.ShapedNoise;
import org.schumannlab.recording.Stretch;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.StationDay;

/**
 * A recording that no station made: a day of Gaussian noise with the spectra of a day–night model at its station, in E, NS
 * and EW. No file is written, and the same model always gives the same samples.
 *
 * <p>The model's spectra are computed by the exact method every 30 minutes, and every 0.25 Hz from 3 to 50 Hz, each when its
 * samples are first read. They are interpolated linearly in time, and by a cubic spline in frequency. Beyond that band the
 * density keeps the value at its edge. The channels are independent, and there are no single strokes and no local noise.
 */
@Internal
public final class SyntheticDay {
    public static final String NAME = "Synthetic day";
    public static final long SEED = 1952;
    public static final double RATE_HZ = 128;

    private static final double LOWEST_HZ = 3;
    private static final double HIGHEST_HZ = 50;

    /** The band in which the spectra are the model's, and intervals long enough for its daily change to show in the tracks. */
    public static final WelchSettings WELCH =
            WelchSettings.DEFAULT.withBand(LOWEST_HZ, HIGHEST_HZ).withIntervalMinutes(30);

    /** A recording's spectra are one-sided, and the model's are not. */
    static final double ONE_SIDED = 2;

    private static final Duration STEP = Duration.ofMinutes(30);
    private static final int STEPS = 48;
    private static final double STEP_HZ = 0.25;
    private static final double[] HZ = IntStream.rangeClosed(0, (int) ((HIGHEST_HZ - LOWEST_HZ) / STEP_HZ))
            .mapToDouble(i -> LOWEST_HZ + STEP_HZ * i)
            .toArray();

    private final Instant start;
    private final List<FutureTask<Spectrum>> spectra;

    private SyntheticDay(Study study, Memory memory) {
        start = study.dayAndNight().date().atStartOfDay(ZoneOffset.UTC).toInstant();
        CavityModel cavity = CavityKinds.model(study);
        Function<Instant, Spectrum> model = time -> cavity.under(Sun.at(time))
                .spectrum(HZ, Integration.STANDARD, study.lightning().at(time), memory, Progress.NONE);
        spectra = IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> new FutureTask<>(() -> model.apply(start.plus(STEP.multipliedBy(i)))))
                .toList();
    }

    /** The day of the model's date, from 00:00 UTC. Nothing is computed yet. */
    static Recording of(SyntheticModel model, Memory memory) {
        SyntheticDay day = new SyntheticDay(model.study(), memory);
        return new Recording(
                RATE_HZ,
                StationDay.COMPONENTS.stream().map(day::channel).toList(),
                List.of(
                        "This recording is synthetic, not measured: Gaussian noise with the day–night model’s spectra, from"
                                + " the seed " + SEED + "."),
                List.of());
    }

    private Channel channel(Component component) {
        ShapedNoise noise = new ShapedNoise(
                RATE_HZ,
                STEP.toSeconds(),
                STEPS,
                step -> density(spectrum(step).powerLike(component)),
                SEED + StationDay.COMPONENTS.indexOf(component));
        long length = Math.round(STEPS * STEP.toSeconds() * RATE_HZ);
        return new Channel(
                StationDay.channel(component),
                component == Component.E ? "mV/m" : "pT",
                Double.POSITIVE_INFINITY,
                List.of(new Stretch(start, length, noise)));
    }

    /** Each spectrum is computed once. A thread that finds it in another's hands computes the next one meanwhile. */
    private Spectrum spectrum(int step) {
        FutureTask<Spectrum> task = spectra.get(step);
        task.run();
        for (int next = step + 1; next <= STEPS && !task.isDone(); next++) {
            spectra.get(next).run();
        }
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static DoubleUnaryOperator density(double[] powers) {
        UnivariateFunction spline = new SplineInterpolator().interpolate(HZ, powers);
        return hz -> ONE_SIDED * Math.max(0, spline.value(Math.max(LOWEST_HZ, Math.min(HIGHEST_HZ, hz))));
    }
}
