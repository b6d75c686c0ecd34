package org.schumannlab.study.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.fit.track.Tracker;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Result;
import org.schumannlab.study.day.StationDay;

/**
 * The tracks of a study's recording, and the model's day beside them.
 *
 * @param measured as they are shown: those of the mean day if the days are folded
 * @param fit what was chosen for the fits; null while intervals are missing
 * @param model the study's cavity at the recording's place on its middle date, or null
 * @param noModel why the model that is asked for is missing; or empty
 * @param warnings about the model's accuracy
 */
@Internal
public record RecordedTracks(
        Tracks measured,
        Tracker.@Nullable Result fit,
        @Nullable Tracks model,
        String noModel,
        List<String> warnings) {

    /** Tracks with no warning. */
    public RecordedTracks(Tracks measured, Tracker.@Nullable Result fit, @Nullable Tracks model, String noModel) {
        this(measured, fit, model, noModel, List.of());
    }
    /** The tracks of the spectra that there are so far. */
    public static final Result<RecordedTracks> SO_FAR = result(false);

    /** Persistent lines are found from all intervals together, so these tracks stay empty until the last spectrum is there. */
    public static final Result<RecordedTracks> RESULT = result(true);

    private static final int MODEL_STEP_MINUTES = 30;

    /** The choices for the fits are null while intervals are missing. */
    private record Tracked(Tracks tracks, Tracker.@Nullable Result fit) {}

    private record Tracking(KeptSpectra spectra, TrackSettings settings, double radiusKm)
            implements Computation<Tracked> {
        @Override
        public Tracked compute(Memory memory, Progress progress, Consumer<Tracked> partial) {
            Tracker.Result fit = Tracker.run(
                    spectra.all(), settings, radiusKm, progress, part -> partial.accept(new Tracked(part, null)));
            return new Tracked(fit.tracks(), fit);
        }

        @Override
        public int cost(Tracked result) {
            return 10 * result.tracks().points().size();
        }
    }

    /** The cavity and the lightning of the model's day. */
    private record Model(CavityModel cavity, Lightning lightning) {}

    private record Inputs(
            ShownSpectra shown,
            TrackSettings settings,
            double radiusKm,
            @Nullable Model model,
            boolean waits) implements Computation<RecordedTracks> {
        /** Hands over the first intervals from time to time, and all of them before the model is computed. */
        @Override
        public RecordedTracks compute(Memory memory, Progress progress, Consumer<RecordedTracks> partial) {
            if (waits) {
                return new RecordedTracks(new Tracks(List.of()), null, null, "");
            }
            double share = model == null ? 1 : 0.7;
            Tracked found = memory.get(
                    new Tracking(shown.kept(), settings, radiusKm),
                    progress.part(0, share),
                    part -> partial.accept(new RecordedTracks(shown.folding(part.tracks()), null, null, "")));
            RecordedTracks alone = new RecordedTracks(shown.folding(found.tracks), found.fit, null, "");
            if (model == null) {
                return alone;
            }
            int modes = (int) Peaks.MODE_COUNT.clamp(
                    alone.modes().stream().mapToInt(n -> n).max().orElse(1));
            partial.accept(alone);
            try {
                StationDay day = memory.get(
                        new StationDay.Inputs(
                                model.cavity,
                                shown.kept().middleDate(),
                                MODEL_STEP_MINUTES,
                                modes,
                                model.lightning,
                                Integration.STANDARD,
                                null),
                        progress.part(share, 1));
                return new RecordedTracks(alone.measured, found.fit, day.tracks(), "", day.warnings());
            } catch (ComputationException | BadInputException e) {
                return new RecordedTracks(alone.measured, found.fit, null, String.valueOf(e.getMessage()));
            }
        }

        @Override
        public Optional<Computation<RecordedTracks>> duringDrag() {
            return model != null && model.cavity.isSlow() ? Optional.empty() : Optional.of(this);
        }

        @Override
        public int cost(RecordedTracks result) {
            return shown.cost();
        }
    }

    private static Result<RecordedTracks> result(boolean waitsForAll) {
        return Result.of("the tracks", study -> {
                    Recorded recorded = study.recorded();
                    Model model = recorded.view().model() && recorded.spectra().isDated()
                            ? new Model(
                                    CavityKinds.model(study).under(new Place(0, 0)),
                                    Recorded.stormsIn(study).lightning())
                            : null;
                    return new Inputs(
                            recorded.shown(),
                            recorded.tracking(),
                            study.setup().radiusKm(),
                            model,
                            waitsForAll && recorded.spectra().isFilling());
                })
                .onlyIf(study -> study.recording() != null);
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
    public int shownMode(RecordingView view) {
        List<Integer> modes = modes();
        int chosen = view.mode();
        return modes.isEmpty() || modes.contains(chosen) ? chosen : modes.get(0);
    }
}
