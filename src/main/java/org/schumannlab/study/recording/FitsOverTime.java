package org.schumannlab.study.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.fit.track.IntervalFitter;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Side;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.FitBasis;
import org.schumannlab.study.fit.StudyFit;

/**
 * The fits of a recording's intervals, and what they were made with. They stay when the study changes, and are then out of
 * date.
 *
 * @param count the number of intervals in the recording
 * @param fits of the first intervals, or of all
 */
@Internal
public record FitsOverTime(Basis basis, int count, List<IntervalFit> fits) {

    /** This keeps a study's file within what can be opened again. A month of 10-minute intervals fits. */
    public static final int MOST_INTERVALS = 6000;

    /** All that the fits depend on, beside the spectra. What does not act on them is left out. */
    public record Basis(NamedProfile start, double radiusKm, Storms storms, FitSettings settings, TrackSettings rows) {
        public Basis {
            rows = rows.withModes(null);
            storms = settings.rings()
                    ? Storms.STANDARD.withExclusionKm(storms.exclusionKm()).withDecayMs(storms.decayMs())
                    : storms;
        }

        /** The start and the options are those of the study's single fit; the band and the masks are those of the tracks. */
        public static Basis of(Study whole) {
            Study study = whole.uniformSide();
            return new Basis(
                    StudyFit.start(study),
                    study.setup().radiusKm(),
                    Recorded.stormsIn(study),
                    StudyFit.settings(study),
                    study.recorded().tracking());
        }

        public IntervalFitter fitter(Spectrogram spectra) {
            return new IntervalFitter(spectra, rows, start, radiusKm, storms.lightning(), settings);
        }

        /** Words for the parts that differ. The start's name does not count. */
        public List<String> differences(Basis other) {
            boolean sameStart = start.profile().equals(other.start.profile())
                    && Objects.equals(start.parametric(), other.start.parametric());
            boolean sameOptions = settings.equals(other.settings);
            return Stream.of(
                            sameStart ? "" : "the starting profile",
                            radiusKm == other.radiusKm ? "" : "the radius",
                            !sameOptions
                                            || FitBasis.usedLightning(storms, settings)
                                                    .equals(FitBasis.usedLightning(other.storms, settings))
                                    ? ""
                                    : "the lightning",
                            sameOptions ? "" : "the fit’s options",
                            rows.equals(other.rows) ? "" : "the band or the masks")
                    .filter(part -> !part.isEmpty())
                    .toList();
        }
    }

    public FitsOverTime {
        fits = List.copyOf(fits);
    }

    /** What a run goes on from: the study's fits if they were stopped and are up to date, or else none. */
    public static FitsOverTime toContinue(Study study) {
        FitsOverTime old = study.recorded().fits();
        return old != null && !old.isComplete() && old.outOfDate(study).isEmpty()
                ? old
                : new FitsOverTime(
                        Basis.of(study),
                        IntervalFitter.count(study.recorded().spectra().all()),
                        List.of());
    }

    /** Refuses more intervals than a study can keep the fits of. */
    public static void checkSize(int intervals) {
        if (intervals > MOST_INTERVALS) {
            throw new BadInputException("The recording has " + intervals
                    + " intervals, and a study keeps the fits of up to " + MOST_INTERVALS
                    + ". Take longer intervals or fewer files. The command fit writes tables of any length.");
        }
    }

    public FitsOverTime withFits(List<IntervalFit> value) {
        return new FitsOverTime(basis, count, value);
    }

    /** Adds an empty fit for each interval that a stopped run did not reach, so that a table shows the gap. */
    public FitsOverTime withRestEmpty(Spectrogram spectra) {
        return withFits(Stream.concat(
                        fits.stream(),
                        spectra.slices().stream()
                                .map(Spectrogram.Slice::time)
                                .distinct()
                                .skip(fits.size())
                                .map(time -> IntervalFit.empty(time, "The interval has not been fitted yet.")))
                .toList());
    }

    public boolean isComplete() {
        return fits.size() >= count;
    }

    /** A sentence that says what has changed in the study since; empty if nothing has. */
    public String outOfDate(Study study) {
        // Looking at the other side does not change the profile that the fits started from.
        Stream<Study> sides = study.kind().hasTwoSides()
                ? Stream.of(Side.values()).map(side -> study.withDayNight(old -> old.withSide(side)))
                : Stream.of(study);
        List<String> parts = sides.map(side -> basis.differences(Basis.of(side)))
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
        return parts.isEmpty() ? "" : "Out of date: " + String.join(" and ", parts) + " changed after these fits.";
    }

    /** Sentences about the intervals that have no values, or doubtful ones. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        List<IntervalFit> empty = fits.stream().filter(fit -> !fit.hasValues()).toList();
        if (!empty.isEmpty()) {
            remarks.add("No values in " + empty.size() + " of " + fits.size() + " intervals. "
                    + (empty.size() > 1 ? "The first: " : "") + empty.get(0).status());
        }
        List<IntervalFit> doubtful =
                fits.stream().filter(fit -> !fit.warnings().isEmpty()).toList();
        if (!doubtful.isEmpty()) {
            remarks.add("Warnings in " + doubtful.size() + " of " + fits.size() + " intervals. "
                    + (doubtful.size() > 1 ? "The first: " : "")
                    + doubtful.get(0).warnings().get(0));
        }
        return remarks;
    }
}
