package org.schumannlab.ui.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.study.StepNames;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.recording.KeptSpectra;

/**
 * The study being edited, and its history. Every change goes through here, one undo step per gesture. A change of
 * nothing but zooms is no step, and Undo and Redo leave it in place.
 */
public final class Session {
    private static final int MOST_STEPS = 1000;

    /** The history holds at most this many knots, which limits its memory when profiles are huge. */
    private static final long MOST_KNOTS = 1_000_000;

    /**
     * One step of the history.
     *
     * @param study the study to which it leads
     * @param from the charts at its other end when it was made, before any later zoom
     */
    private record Step(Study study, Map<String, ChartSettings> from) {

        /** The study to which the step leads, with the present zoom on each axis that the step does not change. */
        Study takenFrom(Study now) {
            Study next = study;
            for (String key : Stream.concat(from.keySet().stream(), now.charts().keySet().stream())
                    .toList()) {
                ChartSettings start = from.getOrDefault(key, ChartSettings.NONE);
                if (!start.equals(now.chart(key))) {
                    next = next.withChart(key, chart -> study.chart(key).withZoomsSince(start, now.chart(key)));
                }
            }
            return next;
        }
    }

    private final ReadOnlyObjectWrapper<Study> study;
    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
    private final List<Runnable> gestureListeners = new ArrayList<>();
    private @Nullable Study beforeGesture;

    public Session(Study first) {
        study = new ReadOnlyObjectWrapper<>(first);
        study.addListener((property, before, now) -> {
            if (!inGesture()) {
                updateFlags();
            }
        });
    }

    public Study study() {
        return study.get();
    }

    public ReadOnlyObjectProperty<Study> studyProperty() {
        return study.getReadOnlyProperty();
    }

    /** Runs the listener now and after every change. */
    public void watch(Consumer<Study> listener) {
        study.addListener((property, before, now) -> listener.accept(study.get()));
        listener.accept(study.get());
    }

    /** Runs the listener now and whenever this part of the study changes. */
    public <T> void watch(Function<Study, T> part, Consumer<T> listener) {
        study.map(part).addListener((property, before, now) -> listener.accept(now));
        listener.accept(part.apply(study.get()));
    }

    /** Makes one undo step, or a part of one while a gesture lasts. */
    public void set(Study next) {
        if (!next.equals(study.get())) {
            if (beforeGesture == null) {
                remember(study.get(), next);
            }
            study.set(next);
        }
    }

    /** Continues the last undo step, for work that improves its result bit by bit. */
    public void amend(Study next) {
        study.set(next);
    }

    /**
     * Continues an earlier undo step, which the user may have followed with other steps. The neighbouring steps that
     * hold the old result get the new one too, so that no undo stops at an unfinished result.
     */
    public void amendSteps(Predicate<Study> holdsOldResult, UnaryOperator<Study> change) {
        for (Deque<Step> steps : List.of(past, future)) {
            Deque<Step> amended = new ArrayDeque<>();
            while (!steps.isEmpty() && holdsOldResult.test(steps.getFirst().study())) {
                Step step = steps.pop();
                amended.push(new Step(change.apply(step.study()), step.from()));
            }
            amended.forEach(steps::push);
        }
        study.set(change.apply(study.get()));
    }

    public void change(UnaryOperator<Study> change) {
        set(change.apply(study.get()));
    }

    /**
     * Makes a change, and returns what takes it back with no trace in Undo or Redo. That does nothing once the study has
     * changed again.
     */
    public Runnable retractable(Runnable change) {
        Study before = study.get();
        List<Step> earlier = List.copyOf(past);
        List<Step> later = List.copyOf(future);
        change.run();
        Study after = study.get();
        return () -> {
            if (study.get().equals(after)) {
                past.clear();
                past.addAll(earlier);
                future.clear();
                future.addAll(later);
                study.set(before);
            }
        };
    }

    /** Starts again from another study, with no history. */
    public void reset(Study first) {
        beforeGesture = null;
        past.clear();
        future.clear();
        study.set(first);
        updateFlags();
    }

    /** From now until {@link #endGesture}, all changes make one undo step. Does nothing inside a gesture. */
    public void beginGesture() {
        if (beforeGesture == null) {
            beforeGesture = study.get();
        }
    }

    public void endGesture() {
        Study before = beforeGesture;
        beforeGesture = null;
        if (before != null) {
            remember(before, study.get());
            gestureListeners.forEach(Runnable::run);
        }
    }

    /** Makes one undo step of each drag of the slider, and of each key that is held on it. */
    public void makeGesturesOf(Slider slider) {
        AtomicBoolean held = new AtomicBoolean();
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> beginGesture());
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> endGesture());
        slider.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isArrowKey()) {
                held.set(true);
                beginGesture();
            }
        });
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode().isArrowKey() && held.getAndSet(false)) {
                endGesture();
            }
        });
        // The release of a key goes elsewhere once the focus has left.
        slider.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && held.getAndSet(false)) {
                endGesture();
            }
        });
    }

    /** Runs the listener after each gesture, whether it was kept or taken back. */
    public void onGestureEnd(Runnable listener) {
        gestureListeners.add(listener);
    }

    /** Takes back the gesture so far. */
    public void cancelGesture() {
        if (beforeGesture != null) {
            study.set(beforeGesture);
            endGesture();
        }
    }

    public boolean inGesture() {
        return beforeGesture != null;
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    public ReadOnlyBooleanProperty canUndoProperty() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedoProperty() {
        return canRedo.getReadOnlyProperty();
    }

    /** The step that Undo takes back, in the words of {@link StepNames}; empty if there is none. */
    public ReadOnlyStringProperty undoNameProperty() {
        return undoName.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoNameProperty() {
        return redoName.getReadOnlyProperty();
    }

    private void travel(Deque<Step> from, Deque<Step> to) {
        endGesture();
        if (!from.isEmpty()) {
            Study next = from.pop().takenFrom(study.get());
            to.push(new Step(study.get(), next.charts()));
            study.set(next);
            updateFlags();
        }
    }

    private void remember(Study before, Study after) {
        if (withoutZooms(before).equals(withoutZooms(after))) {
            return;
        }
        past.push(new Step(before, after.charts()));
        future.clear();
        while (past.size() > MOST_STEPS
                || past.stream()
                                .mapToLong(old ->
                                        old.study().chosenProfile().profile().size())
                                .sum()
                        > MOST_KNOTS
                || (past.size() > 1 && keptPowers() > 2 * KeptSpectra.MOST_VALUES)) {
            past.removeLast();
        }
        updateFlags();
    }

    private static Study withoutZooms(Study study) {
        return study.charts().isEmpty() ? study : study.withEachChart(ChartSettings::withoutZoom);
    }

    /** The number of powers in all the recordings of the past steps. A recording that several steps share counts once. */
    private long keptPowers() {
        Set<KeptSpectra> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        past.stream()
                .map(Step::study)
                .filter(old -> old.recording() != null)
                .forEach(old -> kept.add(old.recorded().spectra()));
        return kept.stream().mapToLong(KeptSpectra::values).sum();
    }

    private void updateFlags() {
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
        undoName.set(past.isEmpty() ? "" : StepNames.of(past.getFirst().takenFrom(study.get()), study.get()));
        redoName.set(
                future.isEmpty()
                        ? ""
                        : StepNames.of(study.get(), future.getFirst().takenFrom(study.get())));
    }
}
