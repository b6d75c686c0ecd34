package org.schumannlab.study.recording;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.MeasuredChannel;

/**
 * A recording in a study: where it is, its spectra, and the user's choices for it. All that is shown, except the trace,
 * follows from the spectra, so it needs no file.
 *
 * @param request the files; none for a synthetic day
 * @param welch the settings that gave the spectra; they have no meaning for a table
 * @param synthetic what a synthetic day was made from; else null
 * @param fits of its intervals, or null
 * @param place where it was made; null for one that takes the study's station, as those of older studies do
 */
@Internal
public record Recorded(
        String name,
        Origin origin,
        RecordingRequest request,
        WelchSettings welch,
        KeptSpectra spectra,
        TrackSettings tracking,
        RecordingView view,
        @Nullable SyntheticModel synthetic,
        @Nullable FitsOverTime fits,
        @Nullable Place place) {

    /** Where the spectra come from. */
    public enum Origin {
        SAMPLES,
        /** A table of spectra with a time column. */
        TABLE,
        /** Samples that are generated from the model. */
        SYNTHETIC
    }

    /** A recording with no model behind it. */
    public Recorded(
            String name,
            Origin origin,
            RecordingRequest request,
            WelchSettings welch,
            KeptSpectra spectra,
            TrackSettings tracking,
            RecordingView view) {
        this(name, origin, request, welch, spectra, tracking, view, null, null, null);
    }

    public List<String> channels() {
        return spectra.channels();
    }

    /** The chosen channel, or the first if the recording has none of that name. */
    public String shownChannel() {
        return channels().contains(view.channel()) ? view.channel() : channels().get(0);
    }

    /** The channels that can share an axis of power with the chosen one: those of its field and unit. */
    public List<String> channelsLikeShown() {
        String shown = shownChannel();
        return channels().stream()
                .filter(channel -> channel.equals("E") == shown.equals("E")
                        && spectra.all().unit(channel).equals(spectra.all().unit(shown)))
                .toList();
    }

    /** Whether the powers are those of samples, and not yet those of a field. */
    public boolean lacksCalibration() {
        return origin == Origin.SAMPLES
                && channels().stream()
                        .anyMatch(channel -> welch.calibration(channel) == null && !isCalibrated(channel));
    }

    /** Says why there is no polarisation, and what to do. Empty if there is one. */
    public String noPolarisation() {
        if (spectra.hasPolarisation() || !spectra.noPolarisation().isEmpty()) {
            return spectra.noPolarisation();
        }
        if (origin == Origin.TABLE) {
            return "The polarisation needs the samples of the two coils. A table of powers has no phases.";
        }
        if (spectra.isFilling()) {
            return "No interval with both coils has been computed yet.";
        }
        String missing = Polarisation.missingCoil(channels());
        return missing.isEmpty() ? "The polarisation needs the spectra to be computed again." : missing;
    }

    /** Whether the days are shown as one mean day. */
    public boolean isFolded() {
        return view.folded() && spectra.canFold();
    }

    public ShownSpectra shown() {
        return new ShownSpectra(spectra, isFolded(), toMiddle());
    }

    /** From a spectrum's time to the middle of its interval. The times of a table other than that of psd are taken as middles. */
    public Duration toMiddle() {
        return isFromWelch() ? spectra.all().step().dividedBy(2) : Duration.ZERO;
    }

    /** Whether the spectra are known to be one-sided, and timed by the starts of their intervals. */
    public boolean isFromWelch() {
        return origin != Origin.TABLE || spectra.all().countsSegments();
    }

    /** The mean spectrum of the selected intervals, for each channel that has one. */
    private List<Measurement> selectedSpectra() {
        RecordingView.Span span = view.selected();
        if (span == null) {
            return List.of();
        }
        Spectrogram shown = shown().spectrogram();
        return channels().stream()
                .filter(channel -> hasValues(shown, channel, span))
                .map(channel -> forFit(MeanSpectrum.of(shown, channel, span.first(), span.last()), label(channel)))
                .toList();
    }

    public static boolean hasValues(Spectrogram spectra, String channel, RecordingView.Span span) {
        return spectra.of(channel).stream()
                .anyMatch(slice -> span.contains(slice.time())
                        && Arrays.stream(slice.powers()).anyMatch(Double::isFinite));
    }

    /** Rows that come from padding stay, as in the fits of all intervals. A fit allows for the likeness of neighbouring rows. */
    private Measurement forFit(Measurement mean, String label) {
        Measurement named =
                new Measurement(label, mean.component(), mean.frequenciesHz(), mean.powers(), new double[0]);
        return isFromWelch() ? MeanSpectrum.halved(named) : named;
    }

    private String label(String channel) {
        return channel + ", " + (origin == Origin.SYNTHETIC ? "synthetic, " : "")
                + describe(Objects.requireNonNull(view.selected())) + (isFromWelch() ? ", halved" : "");
    }

    /** Intervals in words, such as "2015-03-01 04:49–05:19 UTC". */
    public String describe(RecordingView.Span span) {
        LocalDateTime from = LocalDateTime.ofInstant(span.first(), ZoneOffset.UTC);
        LocalDateTime to = LocalDateTime.ofInstant(span.last().plus(toMiddle().multipliedBy(2)), ZoneOffset.UTC);
        DateTimeFormatter clock =
                DateTimeFormatter.ofPattern(spectra.all().step().toMinutes() < 1 ? "HH:mm:ss" : "HH:mm", Locale.ROOT);
        String day = isFolded() ? "mean day, " : spectra.isDated() ? from.toLocalDate() + ", " : "";
        String end = isFolded() || to.toLocalDate().equals(from.toLocalDate()) ? "–" : " to " + to.toLocalDate() + ", ";
        return day
                + clock.format(from)
                + (to.equals(from) ? "" : end + clock.format(to))
                + (spectra.isDated() ? " UTC" : "");
    }

    /** The selected spectra for the Fit tab, with all channels. Those that a joint fit can take are in use. */
    public Observation selectedObservation() {
        List<MeasuredChannel> all = new ArrayList<>();
        for (Measurement spectrum : selectedSpectra()) {
            String channel = channels().stream()
                    .filter(one -> label(one).equals(spectrum.name()))
                    .findFirst()
                    .orElseThrow();
            boolean electric = spectrum.component() == Component.E;
            long alike = all.stream()
                    .filter(other -> (other.measurement().component() == Component.E) == electric)
                    .count();
            all.add(new MeasuredChannel(channel, spectrum, isCalibrated(channel), alike < (electric ? 1 : 2)));
        }
        if (all.isEmpty()) {
            throw new BadInputException("No segment of the selected intervals could be used.");
        }
        Observation usual = Observation.ofChannels(all);
        return usual.withSelection(new Selection(
                Objects.requireNonNullElse(tracking.band(), usual.selection().band()),
                tracking.masks(),
                tracking.maskLines(),
                List.of()));
    }

    /** Whether the channel's powers are known to be in the unit of its field. */
    public boolean isCalibrated(String channel) {
        return spectra.all().isCalibrated(channel);
    }

    /** A name for a table of results, which tells a mean day and a synthetic one. */
    public String fileName(String what) {
        return (origin == Origin.SYNTHETIC ? "synthetic-" : "") + (isFolded() ? "mean-day-" : "") + what;
    }

    public Recorded withSpectra(KeptSpectra value) {
        return new Recorded(
                name,
                origin,
                request,
                welch,
                value,
                tracking,
                view,
                synthetic,
                value.equals(spectra) ? fits : null,
                place);
    }

    public Recorded withPlace(Place value) {
        return new Recorded(name, origin, request, welch, spectra, tracking, view, synthetic, fits, value);
    }

    /** Where the study's recording was made. */
    public static Place placeIn(Study study) {
        return Objects.requireNonNullElse(
                study.recorded().place, study.sources().station());
    }

    /** Whether the model is shown with the study's recording. That needs the recording's start. */
    public static boolean showsModel(Study study) {
        Recorded recorded = study.recording();
        return recorded != null && recorded.view.model() && recorded.spectra.isDated();
    }

    /** The study's lightning, as seen from where its recording was made. */
    public static Storms stormsIn(Study study) {
        return study.setup().storms().withSources(study.sources().withStation(placeIn(study)));
    }

    public Recorded withFits(@Nullable FitsOverTime value) {
        return new Recorded(name, origin, request, welch, spectra, tracking, view, synthetic, value, place);
    }

    public Recorded withSynthetic(@Nullable SyntheticModel value) {
        return new Recorded(name, origin, request, welch, spectra, tracking, view, value, fits, place);
    }

    /** Whether there are samples to show on the time axis. A table and a mean day have none. */
    public boolean hasTrace() {
        return (origin == Origin.SAMPLES || synthetic != null) && !isFolded();
    }

    public Recorded withPaths(UnaryOperator<Path> change) {
        return new Recorded(
                name, origin, request.withPaths(change), welch, spectra, tracking, view, synthetic, fits, place);
    }

    public Recorded withTracking(UnaryOperator<TrackSettings> change) {
        return new Recorded(
                name, origin, request, welch, spectra, change.apply(tracking), view, synthetic, fits, place);
    }

    public Recorded withView(UnaryOperator<RecordingView> change) {
        return new Recorded(
                name, origin, request, welch, spectra, tracking, change.apply(view), synthetic, fits, place);
    }
}
