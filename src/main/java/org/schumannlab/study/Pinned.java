package org.schumannlab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.profile.Profile;

/** A result for one pinned profile. */
public record Pinned<T>(Pin pin, T result) {

    /**
     * The result for each pin that has one. A pin that forms no cavity must not hide the others, so its failure becomes a
     * warning.
     */
    public static <T> List<Pinned<T>> each(
            Study study, Progress progress, BiFunction<Profile, Progress, T> compute, Consumer<String> warn) {
        return each(study.pins(), progress, compute, warn);
    }

    /** The result for each of these pins that has one. */
    @Internal
    public static <T> List<Pinned<T>> each(
            List<Pin> pins, Progress progress, BiFunction<Profile, Progress, T> compute, Consumer<String> warn) {
        List<Pinned<T>> results = new ArrayList<>();
        double count = pins.size();
        for (int i = 0; i < count; i++) {
            Pin pin = pins.get(i);
            try {
                results.add(new Pinned<>(
                        pin, compute.apply(pin.profile().profile(), progress.part(i / count, (i + 1) / count))));
            } catch (ComputationException e) {
                warn.accept("The pinned profile “" + pin.profile().name() + "” is left out. " + e.getMessage());
            }
        }
        return List.copyOf(results);
    }
}
