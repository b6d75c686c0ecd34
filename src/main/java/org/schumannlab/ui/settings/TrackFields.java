package org.schumannlab.ui.settings;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.io.TableReader;
import org.schumannlab.study.Study;
import org.schumannlab.ui.widget.Form;
import org.schumannlab.ui.widget.MaskText;

/** The settings of the fits to a recording's spectra. */
final class TrackFields {
    private TrackFields() {}

    static void add(Form<Study> form, Predicate<Study> shown) {
        form.heading("Tracks").onlyIf(shown);
        form.shortText(
                        "track-modes",
                        "Modes fitted",
                        "How many Lorentzians are fitted to each spectrum. If empty, those in the band, or else up to three.",
                        "Automatic",
                        study -> Objects.toString(of(study).modes(), ""),
                        (study, text) -> change(
                                study,
                                old -> old.withModes(
                                        text.isBlank()
                                                ? null
                                                : (int) Peaks.MODE_COUNT.checkWhole(TableReader.number(text)))))
                .onlyIf(shown);
        form.shortText(
                        "track-band",
                        "Band (Hz)",
                        "The frequencies that are fitted, such as 6.35–23.75. If empty, the usual band of the modes.",
                        "Automatic",
                        study -> MaskText.format(
                                Stream.ofNullable(of(study).band()).toList()),
                        (study, text) -> change(study, old -> old.withBand(MaskText.band(text))))
                .onlyIf(shown);
        form.shortText(
                        "track-masks",
                        "Masks (Hz)",
                        "Frequencies to leave out of every fit, such as 14.8–15.4; 16.5–16.9.",
                        "None",
                        study -> MaskText.format(of(study).masks()),
                        (study, text) -> change(study, old -> old.withMasks(MaskText.parse(text))))
                .onlyIf(shown);
        form.check(
                        "track-mask-lines",
                        "Mask interference lines",
                        "Finds interference lines, in each spectrum and in all together, and leaves them out.",
                        study -> of(study).maskLines(),
                        (study, on) -> change(study, old -> old.withMaskLines(on)))
                .onlyIf(shown);
    }

    /** The study's settings of the tracks, or the standard ones if it has no recording. */
    private static TrackSettings of(Study study) {
        return study.recording() == null
                ? TrackSettings.STANDARD
                : study.recorded().tracking();
    }

    private static Study change(Study study, UnaryOperator<TrackSettings> change) {
        return study.withRecorded(recorded -> recorded.withTracking(change));
    }
}
