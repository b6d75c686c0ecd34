package org.schumannlab.study;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.study.fit.StudyFit;

/** Names the step from one study to another, for Undo and Redo. A new part of the study needs one line here. */
@Internal
public final class StepNames {
    /**
     * A part of the study.
     *
     * @param path the names of the records' components that lead to it, joined by dots
     */
    record Part(String path, String name) {}

    /** The first part that differs names the step, so a part stands before those that change as its side effect. */
    static final List<Part> PARTS = List.of(
            new Part("recording.spectra", "recording"),
            new Part("recording.name", "recording"),
            new Part("recording.origin", "recording"),
            new Part("recording.welch", "recording"),
            new Part("recording.synthetic", "recording"),
            new Part("recording.request", "recording’s files"),
            new Part("recording.place", "recording’s place"),
            new Part("recording.fits", "fits of the intervals"),
            new Part("recording.tracking", "tracks’ settings"),
            new Part("recording.view.channel", "channel on show"),
            new Part("recording.view.mode", "mode on show"),
            new Part("recording.view.folded", "mean day"),
            new Part("recording.view.model", "model on show"),
            new Part("recording.view.reversed", "coil’s sign"),
            new Part("recording.view.selected", "selected intervals"),
            new Part("observation.measurement", "measurement"),
            new Part("observation.channels", "measurement"),
            new Part("pins", "pinned profiles"),
            new Part("kind", "cavity"),
            new Part("otherCavities", "cavity"),
            new Part("profile.profile", "profile"),
            new Part("profile.parametric", "profile’s formula"),
            new Part("profile.name", "profile’s name"),
            new Part("profile.source", "profile’s source"),
            new Part("dayNight.night", "night profile"),
            new Part("dayNight.terminator", "terminator"),
            new Part("dayNight.time", "time"),
            new Part("dayNight.placedSun", "Sun’s place"),
            new Part("dayNight.side", "side"),
            new Part("dayNight.runsOnSide", "side"),
            new Part("setup.band", "frequencies"),
            new Part("setup.radiusKm", "radius"),
            new Part("setup.storms.sources.regions", "sources"),
            new Part("setup.storms.sources.map", "lightning grid"),
            new Part("setup.storms.sources.mapIntensity", "grid’s intensity"),
            new Part("setup.storms.sources.station", "station"),
            new Part("setup.storms.ratePerSecond", "stroke rate"),
            new Part("setup.storms.moment", "stroke moment"),
            new Part("setup.storms.exclusionKm", "excluded distance"),
            new Part("setup.storms.decayMs", "decay time"),
            new Part("setup.storms.uniform", "uniform lightning"),
            new Part("setup.integration", "method"),
            new Part("display.units", "units"),
            new Part("display.logScale", "logarithmic scale"),
            new Part("display.sensitivityMode", "resonance for the sensitivity"),
            new Part("display.distanceKm", "stroke’s distance"),
            new Part("display.models", "models on show"),
            new Part("display.day.stepMinutes", "day’s time step"),
            new Part("display.day.modes", "number of fitted modes"),
            new Part("display.day.shownMode", "mode on show"),
            new Part("display.day.beside", "uniform cavity on show"),
            new Part("display.stroke.place", "stroke’s place"),
            new Part("display.stroke.frequencyHz", "map’s frequency"),
            new Part("display.magnetic.circularity", "magnetic chart"),
            new Part("display.magnetic.heightsHz", "heights’ frequency"),
            new Part("comparison", "runs to compare"),
            new Part("observation.selection.band", "fit’s band"),
            new Part("observation.selection.masks", "masks"),
            new Part("observation.selection.spared", "masks"),
            new Part("observation.selection.maskLines", "masking of lines"),
            new Part("observation.settings", "fit’s options"),
            new Part("observation.matchLevel", "level matching"),
            new Part("observation.overSpectra", "measurement over the spectra"),
            new Part("observation.fit", "fit"),
            new Part("charts", "chart’s axes or curves"));

    private StepNames() {}

    /** Words that follow "Undo" or "Redo", such as "change of the radius". Empty if the studies are equal. */
    public static String of(Study before, Study after) {
        if (after.isFitted() && differ(before, after, "observation.fit")) {
            return "the fit";
        }
        if (StudyFit.exists(before) && after.equals(StudyFit.withResultAsStart(before))) {
            return "the new start";
        }
        if (differ(before, after, "comparison")
                && after.equals(before.withComparison(before.comparison().withNewStrokes()))) {
            return "the new strokes";
        }
        if (before.kind().key().equals(after.kind().key()) && differ(before, after, "kind")) {
            return "change of the dipole";
        }
        return PARTS.stream()
                .filter(part -> differ(before, after, part.path()))
                .map(part -> "change of the " + part.name())
                .findFirst()
                .orElse("");
    }

    private static boolean differ(Study before, Study after, String path) {
        return !Objects.equals(valueAt(before, path), valueAt(after, path));
    }

    /** The part's value, or null if the part or one that holds it is absent. */
    private static @Nullable Object valueAt(Study study, String path) {
        Object value = study;
        for (String component : path.split("\\.", -1)) {
            try {
                value = value == null
                        ? null
                        : value.getClass().getMethod(component).invoke(value);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("The study has no part " + path, e);
            }
        }
        return value;
    }
}
