package org.schumannlab.ui.recording;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.figure.recording.RecordingFigures;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.io.recording.Recordings;
import org.schumannlab.io.spectrum.CalibrationFinder;
import org.schumannlab.recording.Calibration;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Stretch;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.recording.KeptSpectra;

/**
 * What the user's choices make of a recording's files.
 *
 * @param welch the settings that will be used
 * @param recording null if the files cannot be read
 * @param spectrum the spectrum of the first minutes; null if there is a refusal
 * @param calibrations the files beside the samples that may be their calibration
 */
record RecordingPreview(
        RecordingRequest request,
        WelchSettings welch,
        @Nullable Recording recording,
        @Nullable Figure spectrum,
        List<String> notes,
        List<Path> calibrations,
        @Nullable BadInputException refusal) {
    /** The band of the first seven modes, below the mains. */
    static final double USUAL_FROM_HZ = 3;

    static final double USUAL_TO_HZ = 45;

    /** The preview reads no more of a channel than this, unless a segment is longer. */
    private static final double MOST_SAMPLES = 4e6;

    private static final int MOST_NOTES = 100;

    /** Computes the preview. The files are opened again only if their request differs from that of the last preview. */
    static RecordingPreview of(RecordingFields.Choices choices, @Nullable RecordingPreview last, Progress progress) {
        RecordingRequest request = choices.request();
        Recording recording = last != null && last.request.equals(request) ? last.recording : null;
        List<Path> calibrations = last != null ? last.calibrations : CalibrationFinder.beside(request.paths());
        List<String> notes = new ArrayList<>();
        try {
            if (recording == null) {
                recording = withoutFolders(Recordings.open(request, progress.part(0, 0.9)), request);
            }
            recording.problems().stream().skip(1).limit(MOST_NOTES).forEach(notes::add);
            recording.notes().stream().limit(MOST_NOTES).forEach(notes::add);
            WelchSettings settings = withUsualBand(choices.welch(), recording.rateHz());
            Welch welch = new Welch(recording, settings);
            notes.addAll(welch.notes());
            KeptSpectra.checkSize(welch.count(), welch.spectrogram(List.of()).frequenciesHz().length);
            return new RecordingPreview(
                    request,
                    settings,
                    recording,
                    start(recording, settings, progress.part(0.9, 1)),
                    notes,
                    calibrations,
                    null);
        } catch (BadInputException e) {
            return new RecordingPreview(request, choices.welch(), recording, null, notes, calibrations, e);
        }
    }

    /** The settings with the usual band, unless the user, a calibration table or a low sample rate already limits the band. */
    static WelchSettings withUsualBand(WelchSettings settings, double rateHz) {
        boolean free = settings.fromHz() == null
                && rateHz > 2 * USUAL_TO_HZ
                && settings.calibrations().values().stream().noneMatch(Calibration::isTable);
        return free ? settings.withBand(USUAL_FROM_HZ, USUAL_TO_HZ) : settings;
    }

    /** The recording with the chosen folders left out of its notes, since a study keeps the notes and the files may move. */
    private static Recording withoutFolders(Recording recording, RecordingRequest request) {
        List<String> folders = request.paths().stream()
                .flatMap(path -> Stream.ofNullable(Files.isDirectory(path) ? path : path.getParent()))
                .distinct()
                .map(folder -> folder + File.separator)
                .toList();
        UnaryOperator<List<String>> shortened = all -> all.stream()
                .map(text -> folders.size() == 1 ? text.replace(folders.get(0), "") : text)
                .toList();
        return new Recording(
                recording.rateHz(),
                recording.channels(),
                shortened.apply(recording.notes()),
                shortened.apply(recording.problems()),
                recording.where());
    }

    private static Figure start(Recording recording, WelchSettings settings, Progress progress) {
        double rate = recording.rateHz();
        double segment = settings.segmentSeconds() * rate;
        long samples = (long) Math.max(segment + 2, Math.min(MOST_SAMPLES, 60 * settings.intervalMinutes() * rate));
        List<Channel> starts = recording.channels().stream()
                .map(channel -> {
                    Stretch first = channel.stretches().stream()
                            .filter(stretch -> stretch.length() >= segment)
                            .findFirst()
                            .orElse(channel.stretches().get(0));
                    Stretch cut = new Stretch(recording.start(), Math.min(samples, first.length()), first.source());
                    return channel.withStretches(List.of(cut));
                })
                .toList();
        return RecordingFigures.preview(new Welch(new Recording(rate, starts, List.of(), List.of()), settings)
                .compute(progress)
                .spectrogram());
    }
}
