package org.schumannlab.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.study.Study;

/** A study's band and masks belong to its own data, so {@code fit --start} does not take them. This says so. */
final class StudyMasksWarning {
    private StudyMasksWarning() {}

    /**
     * Returns sentences that name the flags which would choose the rows as the study does. There are none if those
     * flags are given.
     */
    static List<String> notTaken(Study study, TrackSettings given, boolean overTime) {
        if (overTime && study.recording() != null) {
            return missing(study.recorded().tracking(), given);
        }
        if (study.observation() == null) {
            return List.of();
        }
        Selection own = study.observed().selection();
        boolean usualBand = own.band()
                .equals(Selection.standard(study.observed().measurement()).band());
        List<String> sentences = new ArrayList<>(
                missing(new TrackSettings(null, usualBand ? null : own.band(), own.masks(), own.maskLines()), given));
        if (!own.spared().isEmpty() && own.maskLines() && given.maskLines()) {
            sentences.add("Interference lines that were unmasked in the study are masked here.");
        }
        return sentences;
    }

    private static List<String> missing(TrackSettings own, TrackSettings given) {
        List<String> flags = new ArrayList<>();
        Interval band = own.band();
        if (band != null && given.band() == null) {
            flags.add("--band " + ends(band));
        }
        own.masks().stream()
                .filter(mask -> !given.masks().contains(mask))
                .forEach(mask -> flags.add("--mask " + ends(mask)));
        if (!own.maskLines() && given.maskLines()) {
            flags.add("--keep-lines");
        }
        return flags.isEmpty()
                ? List.of()
                : List.of("The study's band and masks are not taken. To use them, add " + String.join(" ", flags));
    }

    private static String ends(Interval interval) {
        return Numbers.plain(interval.fromHz()) + ":" + Numbers.plain(interval.toHz());
    }
}
