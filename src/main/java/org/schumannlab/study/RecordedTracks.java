package org.schumannlab.study;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.MeanDay;
import org.schumannlab.fit.track.Tracker;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.noise.Integration;

/**
 * The tracks of a study's recording, and the model's day beside them.
 *
 * @param measured as they are shown: those of the mean day if the days are folded
 * @param fit what was chosen for the fits; null while intervals are missing
 * @param model the study's cavity at its station on the recording's middle date, or null
 * @param noModel why the model that is asked for is missing; or empty
 */
@Internal
public record RecordedTracks(
        Study study,
        Tracks measured,
        Tracker.@Nullable Result fit,
        @Nullable Tracks model,
        String noModel) {
    private static final int MODEL_STEP_MINUTES = 30;

    /** Hands over the first intervals from time to time, and all of them before the model is computed. */
    public static RecordedTracks of(
            Study study, Analyses analyses, Progress progress, Consumer<RecordedTracks> partial) {
        Recorded recorded = study.recorded();
        double share = recorded.view().model() ? 0.7 : 1;
        Tracker.Result fit = analyses.tracks(
                study,
                progress.part(0, share),
                part -> partial.accept(new RecordedTracks(study, shown(recorded, part), null, null, "")));
        RecordedTracks alone = new RecordedTracks(study, shown(recorded, fit.tracks()), fit, null, "");
        if (!recorded.view().model() || !recorded.spectra().isDated()) {
            return alone;
        }
        int modes = (int) Peaks.MODE_COUNT.clamp(
                alone.modes().stream().mapToInt(n -> n).max().orElse(1));
        Study exact = study.withIntegration(Integration.STANDARD)
                .withDay(day -> new DayChoices(MODEL_STEP_MINUTES, modes, 1, DayChoices.Beside.NONE));
        LocalDate date = recorded.spectra().middleDate();
        try {
            Tracks model = analyses.modelTracks(exact, date, () -> {
                partial.accept(alone);
                return StationDay.tracks(exact, date, analyses, progress.part(share, 1));
            });
            return new RecordedTracks(study, alone.measured, fit, model, "");
        } catch (ComputationException | BadInputException e) {
            return new RecordedTracks(study, alone.measured, fit, null, String.valueOf(e.getMessage()));
        }
    }

    /** These tracks with another choice of the channel and the mode. */
    public RecordedTracks withChoicesOf(RecordingView other) {
        return new RecordedTracks(
                study.withRecorded(old ->
                        old.withView(view -> view.withChannel(other.channel()).withMode(other.mode()))),
                measured,
                fit,
                model,
                noModel);
    }

    /** The numbers of the fitted modes, rising. */
    public List<Integer> modes() {
        return measured.points().stream()
                .map(Tracks.Point::mode)
                .distinct()
                .sorted()
                .toList();
    }

    /** The chosen mode, or the lowest if that one is not fitted. */
    public int shownMode() {
        List<Integer> modes = modes();
        int chosen = study.recorded().view().mode();
        return modes.isEmpty() || modes.contains(chosen) ? chosen : modes.get(0);
    }

    private static Tracks shown(Recorded recorded, Tracks tracks) {
        KeptSpectra spectra = recorded.spectra();
        return recorded.isFolded() ? MeanDay.of(tracks, spectra.all().step(), spectra.middleDate()) : tracks;
    }
}
