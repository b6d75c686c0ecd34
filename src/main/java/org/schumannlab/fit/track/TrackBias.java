package org.schumannlab.fit.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.peaks.UsualModes;
import org.schumannlab.fit.statistics.RobustStatistics;
import org.schumannlab.recording.Spectrogram;

/** The two biases of Q that its error leaves out: short segments lower it, and much noise raises its mean. */
final class TrackBias {
    private static final double USUAL_Q = 5;

    /**
     * Hann's kernel has a variance of 1/(3T²) for segments of length T. It widens a fitted Lorentzian by this many times
     * that variance over the square of the half width. That is good to about a tenth, for T from 1 to 10 s.
     */
    private static final double WIDENING = 1.6;

    /** Segments that widen a peak by more than this share are refused. On the Earth, those of 5 s are just accepted. */
    private static final double MOST_WIDENING = 0.04;

    /** A widening above this share gets a warning. On the Earth, segments of 10 s get none. */
    private static final double UNMENTIONED_WIDENING = 0.012;

    /** When the relative error of Q is this large, the mean Q is about 5% too high. */
    private static final double LARGE_ERROR = 0.2;

    /** In a mean of fewer values, the bias is well within the error. */
    private static final int LEAST_VALUES = 4;

    private TrackBias() {}

    /** Throws {@link BadInputException} if the segments are too short for the width of the first mode */
    static void checkSegments(double resolutionHz, double radiusKm) {
        if (widening(resolutionHz, radiusKm) > MOST_WIDENING) {
            throw new BadInputException(
                    segments(resolutionHz) + " widen the peaks, so Q and the levels would be too low."
                            + " A finer step does not help. " + advice(radiusKm));
        }
    }

    /**
     * One over the length of a segment, or 0 if nothing tells. A table's counts of segments give it as for an overlap by
     * half. With less overlap, or with pauses, the segments are shorter than that.
     */
    static double resolutionHz(Spectrogram spectra) {
        List<Spectrogram.Slice> slices = spectra.slices();
        int most = slices.stream().mapToInt(Spectrogram.Slice::segments).max().orElse(0);
        boolean stepKnown = slices.size() > spectra.channels().size();
        return spectra.resolutionHz() > 0 || most == 0 || !stepKnown
                ? spectra.resolutionHz()
                : (most + 1) / (2e-3 * spectra.step().toMillis());
    }

    static List<String> warnings(Spectrogram spectra, Tracks tracks, double radiusKm) {
        List<String> warnings = new ArrayList<>();
        double resolutionHz = resolutionHz(spectra);
        double widening = widening(resolutionHz, radiusKm);
        if (widening > UNMENTIONED_WIDENING) {
            warnings.add(segments(resolutionHz) + " lower the Q of mode 1 by about " + Math.round(100 * widening)
                    + "%. " + advice(radiusKm));
        }
        List<String> noisy = new ArrayList<>();
        for (String channel : spectra.channels()) {
            List<String> modes = tracks.points().stream()
                    .map(Tracks.Point::mode)
                    .distinct()
                    .filter(mode -> isNoisy(tracks.of(channel, mode)))
                    .map(String::valueOf)
                    .toList();
            if (!modes.isEmpty()) {
                noisy.add("channel " + channel + (modes.size() == 1 ? " (mode " : " (modes ") + String.join(", ", modes)
                        + ")");
            }
        }
        if (!noisy.isEmpty()) {
            warnings.add("Noise makes the mean Q too high, and can shift f and the level, in "
                    + String.join(" and ", noisy) + ". Longer intervals lessen that.");
        }
        return List.copyOf(warnings);
    }

    /** If most intervals give no value, the others are those in which the noise happens to sharpen the peak. */
    private static boolean isNoisy(List<Tracks.Point> track) {
        List<Estimate> q = track.stream()
                .map(Tracks.Point::peak)
                .filter(Objects::nonNull)
                .map(Peaks.Peak::q)
                .toList();
        long fitted = track.stream()
                .filter(point -> !point.status().equals(Tracks.NO_SPECTRUM))
                .count();
        return q.size() >= LEAST_VALUES
                && (2L * q.size() < fitted
                        || RobustStatistics.median(q.stream().mapToDouble(one -> one.sd() / one.value()))
                                > LARGE_ERROR);
    }

    private static double widening(double resolutionHz, double radiusKm) {
        double halfWidthHz = UsualModes.frequencyHz(1, radiusKm) / (2 * USUAL_Q);
        return WIDENING * Math.pow(resolutionHz / halfWidthHz, 2) / 3;
    }

    private static String segments(double resolutionHz) {
        return "Segments of " + Numbers.rounded(1 / resolutionHz, 2) + " s";
    }

    private static String advice(double radiusKm) {
        return "Take segments of " + Numbers.rounded(10 * radiusKm / Cavity.EARTH_RADIUS_KM, 2) + " s or more.";
    }
}
