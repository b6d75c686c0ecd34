package org.schumannlab.study.recording;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.daynight.Sun;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.SampleSource;
import org.schumannlab.recording.ShapedNoise;
import org.schumannlab.recording.Stretch;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.StationDay;

/**
 * A recording that no station made: a day of Gaussian noise with the spectra of a model at its station, in E, NS
 * and EW. No file is written, and the same model always gives the same samples.
 *
 * <p>The model's spectra are computed by the exact method every 30 minutes, and every 0.25 Hz from 3 to 50 Hz, each when its
 * samples are first read. They are interpolated linearly in time, and by a cubic spline in frequency. Beyond that band the
 * density keeps the value at its edge. The coils have the model's cross-spectrum, and E is independent of them. There are
 * no single strokes and no local noise.
 *
 * <p>A slow cavity is solved only every two hours. That is done at once, so that its warnings are known.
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

    private static final Duration DAY = Duration.ofDays(1);
    private static final int STEPS = 48;
    private static final int SLOW_STEPS = 12;
    private static final double STEP_HZ = 0.25;
    private static final double[] HZ = IntStream.rangeClosed(0, (int) ((HIGHEST_HZ - LOWEST_HZ) / STEP_HZ))
            .mapToDouble(i -> LOWEST_HZ + STEP_HZ * i)
            .toArray();

    private final Instant start;
    private final boolean slow;
    private final int steps;
    private final List<FutureTask<Spectrum>> spectra;

    private SyntheticDay(Study study, Memory memory) {
        start = study.dayAndNight().date().atStartOfDay(ZoneOffset.UTC).toInstant();
        CavityModel cavity = CavityKinds.model(study);
        slow = cavity.draft().isPresent();
        steps = slow ? SLOW_STEPS : STEPS;
        Function<Instant, Spectrum> model = time -> cavity.under(Sun.at(time))
                .spectrum(HZ, Integration.STANDARD, study.lightning().at(time), memory, Progress.NONE);
        spectra = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> new FutureTask<>(
                        () -> model.apply(start.plus(DAY.dividedBy(steps).multipliedBy(i)))))
                .toList();
    }

    /** The day of the model's date, from 00:00 UTC. */
    static Recording of(SyntheticModel model, Memory memory, Progress progress) {
        SyntheticDay day = new SyntheticDay(model.study(), memory);
        ShapedNoise north = day.noise(Component.B_NS);
        ShapedNoise east = day.noise(Component.B_EW);
        return new Recording(
                RATE_HZ,
                List.of(
                        day.channel(Component.E, day.noise(Component.E)),
                        day.channel(Component.B_NS, north),
                        day.channel(
                                Component.B_EW,
                                model.polarised()
                                        ? east.correlatedWith(
                                                north, day.cross(Complex::getReal), day.cross(Complex::getImaginary))
                                        : east)),
                List.of("This recording is synthetic, not measured: Gaussian noise with the "
                        + model.kind().label().toLowerCase(Locale.ROOT) + " model’s spectra, from the seed " + SEED
                        + "."),
                day.slow ? day.warnings(progress) : List.of());
    }

    /** Computes all steps. */
    private List<String> warnings(Progress progress) {
        Set<String> warnings = new LinkedHashSet<>();
        for (int step = 0; step <= steps; step++) {
            progress.checkCancelled();
            warnings.addAll(spectrum(step).warnings());
            progress.report((step + 1.0) / (steps + 1));
        }
        return List.copyOf(warnings);
    }

    private ShapedNoise noise(Component component) {
        return new ShapedNoise(
                RATE_HZ,
                (double) DAY.toSeconds() / steps,
                steps,
                step -> density(spectrum(step).powerLike(component)).andThen(power -> Math.max(0, power)),
                SEED + StationDay.COMPONENTS.indexOf(component));
    }

    private IntFunction<DoubleUnaryOperator> cross(ToDoubleFunction<Complex> part) {
        return step -> density(spectrum(step).cross().stream().mapToDouble(part).toArray());
    }

    private Channel channel(Component component, SampleSource samples) {
        return new Channel(
                StationDay.channel(component),
                component == Component.E ? "mV/m" : "pT",
                Double.POSITIVE_INFINITY,
                List.of(new Stretch(start, Math.round(DAY.toSeconds() * RATE_HZ), samples)));
    }

    /** Each spectrum is computed once. A thread that finds it in another's hands computes the next one meanwhile. */
    private Spectrum spectrum(int step) {
        FutureTask<Spectrum> task = spectra.get(step);
        task.run();
        for (int next = step + 1; next <= steps && !task.isDone(); next++) {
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
        return hz -> ONE_SIDED * spline.value(Math.max(LOWEST_HZ, Math.min(HIGHEST_HZ, hz)));
    }
}
