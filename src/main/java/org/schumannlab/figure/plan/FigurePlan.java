package org.schumannlab.figure.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;

/**
 * Declares one figure. Its chart in the window, its entry in the export list and in {@code --only}, the settings on show beside
 * it and its contract tests all follow from this.
 *
 * @param <R> the result that it draws
 */
public final class FigurePlan<R> {
    /** The keys of the figures that keep the user's choices for this one's two axes and for its hidden curves. */
    public record Owners(String x, String y, String curves) {}

    private final String key;
    private final String label;
    private final View view;
    private final Result<R> result;
    private final BiFunction<Study, R, Figure> draw;
    private Function<Study, Set<Setting>> settings = study -> Set.of();
    private Predicate<Study> applies = study -> true;
    private BiFunction<Study, Figure, String> caption = (study, figure) -> "";
    private Function<R, List<String>> warnings = value -> List.of();
    private @Nullable BiFunction<Study, Figure, List<String>> profileWarnings;
    private @Nullable Result<R> refined;
    private Owners owners;

    /**
     * Declares a figure of any study that has the result, with no settings and with axes of its own.
     *
     * @param key the name of its file, without the extension
     * @param label its name in lists: that of its view or chart in the window
     * @param draw is given the result's {@link Result#subject subject}. It may read any part of that, since it is called again
     *     after every change; all slow work belongs in the result.
     */
    public FigurePlan(String key, String label, View view, Result<R> result, BiFunction<Study, R, Figure> draw) {
        this.key = key;
        this.label = label;
        this.view = view;
        this.result = result;
        this.draw = draw;
        owners = new Owners(key, key, key);
    }

    /** Names the settings that change the figure's numbers or scales. A factor that cancels in a ratio is not among them. */
    public FigurePlan<R> withSettings(Setting... acting) {
        return withSettingsIf(study -> true, acting);
    }

    /** Adds settings that act only in some studies. */
    public FigurePlan<R> withSettingsIf(Predicate<Study> condition, Setting... acting) {
        return changed(next -> next.settings = study -> {
            Set<Setting> all = new HashSet<>(settings.apply(study));
            all.addAll(condition.test(study) ? List.of(acting) : List.of());
            return all;
        });
    }

    /** The figure is offered only for a study that has its result and meets this condition. */
    public FigurePlan<R> onlyIf(Predicate<Study> condition) {
        return changed(next -> next.applies = condition);
    }

    /** Gives the sentences that a file needs, since it has no window around it. */
    public FigurePlan<R> withCaption(BiFunction<Study, Figure, String> sentences) {
        return changed(next -> next.caption = sentences);
    }

    /** Gives what the user must know about the result's accuracy. */
    public FigurePlan<R> withWarnings(Function<R, List<String>> sentences) {
        return changed(next -> next.warnings = sentences);
    }

    /** Gives the {@link #profileWarnings} of a figure that reads other profiles than those of its result's cavity and its pins. */
    public FigurePlan<R> withProfileWarnings(BiFunction<Study, Figure, List<String>> sentences) {
        return changed(next -> next.profileWarnings = sentences);
    }

    /** Says that the curves of this result are smooth functions over the band, so that a zoom may add frequencies to them. */
    public FigurePlan<R> refinedBy(Result<R> smooth) {
        return changed(next -> next.refined = smooth);
    }

    public FigurePlan<R> sharingXWith(FigurePlan<?> owner) {
        return changed(next -> next.owners = new Owners(owner.key, owners.y, owners.curves));
    }

    public FigurePlan<R> sharingYWith(FigurePlan<?> owner) {
        return changed(next -> next.owners = new Owners(owners.x, owner.key, owners.curves));
    }

    /** One legend serves both figures, so a curve is hidden in both at once. */
    public FigurePlan<R> sharingLegendWith(FigurePlan<?> owner) {
        return changed(next -> next.owners = new Owners(owners.x, owners.y, owner.key));
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public View view() {
        return view;
    }

    public Result<R> result() {
        return result;
    }

    public Owners owners() {
        return owners;
    }

    /** The result to which a zoom adds frequencies, or null if it adds none. */
    public @Nullable Result<R> refined() {
        return refined;
    }

    public boolean appliesTo(Study study) {
        return result.appliesTo(study) && applies.test(study);
    }

    /** Whether the setting acts on this figure of the study, or would do so in another kind of cavity. */
    public boolean names(Setting setting, Study study) {
        return settings.apply(study).contains(setting);
    }

    /** The settings that act in the cavity that the figure shows. The station comes with the sources and with the terminator. */
    public Set<Setting> settings(Study study) {
        CavityKind kind = result.takesSide(study) ? CavityKinds.UNIFORM : study.kind();
        Set<Setting> acting = settings.apply(study).stream()
                .filter(setting -> setting.actsIn(kind))
                .collect(Collectors.toCollection(HashSet::new));
        boolean placed = (acting.contains(Setting.LIGHTNING) && !study.sources().isEmpty())
                || (acting.contains(Setting.TERMINATOR) && !acting.contains(Setting.STROKE));
        // A recording has a place of its own, and its figures name the station where they take the study's.
        if (placed && view.tab() != FigureTab.RECORDING) {
            acting.add(Setting.STATION);
        }
        return acting;
    }

    public String caption(Study study, Figure figure) {
        return caption.apply(study, figure);
    }

    /** The warnings of the figure's result. This is quick once the memory has that result. */
    public List<String> warnings(Study study, Memory memory, Progress progress) {
        return warnings.apply(result.get(study, memory, progress));
    }

    /** The warnings of the profiles that the figure reads in a cavity that they were not made for. A recording's reads none, unless it has a model. */
    public List<String> profileWarnings(Study study, Figure figure) {
        if (profileWarnings != null) {
            return profileWarnings.apply(study, figure);
        }
        return view.tab() == FigureTab.RECORDING && !names(Setting.TERMINATOR, study)
                ? List.of()
                : ProfileWarnings.withPins(ProfileWarnings.of(result.subject(study)), study, figure);
    }

    public List<String> warnings(R value) {
        return warnings.apply(value);
    }

    /** The figure of a result and its subject, before the user's choices on the chart. */
    public Figure draw(Study subject, R value) {
        return draw.apply(subject, value).withId(key);
    }

    /** Computes the result for the study, and draws it. */
    public Figure compute(Study study, Memory memory, Progress progress) {
        return draw(result.subject(study), result.get(study, memory, progress));
    }

    private FigurePlan<R> changed(Consumer<FigurePlan<R>> change) {
        FigurePlan<R> next = new FigurePlan<>(key, label, view, result, draw);
        next.settings = settings;
        next.applies = applies;
        next.caption = caption;
        next.profileWarnings = profileWarnings;
        next.warnings = warnings;
        next.refined = refined;
        next.owners = owners;
        change.accept(next);
        return next;
    }
}
