package org.schumannlab.ui.recording;

import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import org.schumannlab.Numbers;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordedTracks;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Workspace;

/** Says in words what a recording is, and how its spectra were made. */
final class RecordingNotes {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private RecordingNotes() {}

    static void show(Workspace workspace) {
        Study study = workspace.study().withRecorded(recorded -> recorded.withView(view -> view.withModel(false)));
        Recorded recorded = study.recorded();
        TextArea text = new TextArea(String.join("\n\n", of(recorded)));
        text.setId("recording-notes-text");
        text.setAccessibleText("What was read and assumed");
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefSize(600, 380);
        Lane<?, ?> lane = BackgroundTasks.start(
                workspace,
                "the tracks’ notes",
                progress -> Objects.requireNonNull(RecordedTracks.SO_FAR
                                .get(study, workspace.analyses(), progress)
                                .fit())
                        .notes(),
                notes -> text.setText(text.getText() + "\n\n" + String.join("\n\n", notes)),
                failure -> text.setText(text.getText() + "\n\n" + failure));
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(text);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.setOnHidden(event -> lane.cancel());
        workspace.dress(dialog, recorded.name()).show();
    }

    /** A summary of the recording in one line, for the tab. */
    static String summary(Recorded recorded) {
        KeptSpectra spectra = recorded.spectra();
        long leftOut = spectra.all().slices().stream()
                .mapToLong(Spectrogram.Slice::leftOut)
                .sum();
        long intervals = spectra.all().slices().stream()
                .map(Spectrogram.Slice::time)
                .distinct()
                .count();
        return recorded.name() + (recorded.origin() == Recorded.Origin.SYNTHETIC ? ", not measured" : "") + " · "
                + counted(intervals, "interval") + " of " + length(spectra.all().step())
                + (leftOut == 0 ? "" : " · " + counted(leftOut, "segment") + " left out");
    }

    /** A summary of the samples, before any spectrum is computed. It never says that none is missing, since not all have been read. */
    static String summary(Recording recording) {
        List<String> lines = new ArrayList<>();
        lines.add(TIME.format(recording.start()) + " to " + TIME.format(recording.end()) + " UTC, at "
                + Numbers.rounded(recording.rateHz(), 7) + " Hz");
        for (Channel channel : recording.channels()) {
            int gaps = channel.stretches().size() - 1;
            lines.add(channel.name() + ": "
                    + length(channel.length(), recording)
                    + (channel.unit().isEmpty() ? "" : " in " + channel.unit())
                    + (channel.missing() == 0 ? "" : ", " + length(channel.missing(), recording) + " of it missing")
                    + (gaps == 0 ? "" : ", " + counted(gaps, "gap")));
        }
        return lines.get(0) + "\n" + String.join(" · ", lines.subList(1, lines.size()));
    }

    static String counted(long count, String noun) {
        return NumberText.count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    private static List<String> of(Recorded recorded) {
        List<String> all = new ArrayList<>(List.of(summary(recorded)));
        all.addAll(recorded.spectra().problems());
        if (recorded.origin() != Recorded.Origin.TABLE) {
            WelchSettings welch = recorded.welch();
            Double ratio = welch.transientRatio();
            all.add("One-sided spectra by Welch’s method: Hann segments of " + Numbers.plain(welch.segmentSeconds())
                    + " s that overlap by half. Segments with a clipped or missing sample are left out"
                    + (ratio == null
                            ? "."
                            : ", and so are those with more than " + Numbers.plain(ratio)
                                    + " times the median power."));
        }
        if (recorded.origin() == Recorded.Origin.TABLE) {
            all.add(
                    recorded.isFromWelch()
                            ? "The table counts segments, as that of psd does. So its times are taken as the intervals’ starts, and its powers as one-sided."
                            : "The table’s times are taken as the intervals’ middles. If its powers are one-sided, a fitted intensity is twice the lightning’s.");
        }
        all.addAll(recorded.spectra().notes());
        recorded.request().paths().stream()
                .limit(1)
                .forEach(path ->
                        all.add("From " + path + (recorded.request().paths().size() > 1 ? " and others." : "")));
        return all;
    }

    private static String length(long samples, Recording recording) {
        return length(Duration.ofNanos(Math.round(1e9 * (samples / recording.rateHz()))));
    }

    private static String length(Duration duration) {
        double seconds = duration.toNanos() / 1e9;
        return seconds < 60
                ? Numbers.rounded(seconds, 3) + " s"
                : seconds < 3599
                        ? Numbers.rounded(seconds / 60, 3) + " min"
                        : seconds < 3 * 86_400
                                ? Numbers.rounded(seconds / 3600, 3) + " h"
                                : Numbers.rounded(seconds / 86_400, 3) + " days";
    }
}
