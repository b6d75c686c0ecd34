package org.schumannlab.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.result.Computation;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;

/**
 * Keeps one result of the study on show. It is computed again when its inputs change, and drawn again after any other change of
 * the study, so no part of the study can be left out of what is shown. A hidden pane starts nothing, and work that it has begun
 * goes on until its inputs change. During a drag, a slow result gives way to its {@link Computation#duringDrag draft} or waits.
 */
public final class LiveResult<R> {
    private static final Duration CALM_PAUSE = Duration.millis(160);

    /**
     * One request to the lane.
     *
     * @param computed the inputs themselves, or their draft
     * @param subject the study that the inputs were taken from
     */
    private record Request<R>(Computation<R> inputs, Computation<R> computed, Study subject) {
        boolean isDraft() {
            return !computed.equals(inputs);
        }
    }

    private record Answer<R>(Request<R> request, R value) {}

    private final Session session;
    private final Result<R> result;
    private final ObservableValue<Boolean> shown;
    private final Lane<Request<R>, Answer<R>> lane;
    private final List<BiConsumer<Study, R>> viewers = new ArrayList<>();
    private final PauseTransition pause = new PauseTransition(CALM_PAUSE);

    /** The study that the viewers were last given, without the choices on its charts. */
    private @Nullable Study drawn;

    /** Whether the viewers were last given a draft. */
    private boolean draft;

    /** The inputs at the latest move of a drag. */
    private @Nullable Computation<R> dragged;

    private LiveResult(Workspace workspace, Result<R> result, ObservableValue<Boolean> shown, boolean calm) {
        this.result = result;
        this.shown = shown;

        session = workspace.session();
        lane = workspace
                .service()
                .lane(
                        result.name(),
                        (request, progress, partial) -> new Answer<>(
                                request,
                                workspace
                                        .analyses()
                                        .get(
                                                request.computed,
                                                progress,
                                                part -> partial.accept(new Answer<>(request, part)))),
                        this::deliver);
        pause.setOnFinished(event -> update(true));
        shown.addListener((property, before, now) -> update(true));
        session.onGestureEnd(() -> update(true));
        session.watch(study -> update(!calm || !session.inGesture()));
    }

    /** Follows every change at once. */
    public static <R> LiveResult<R> of(Workspace workspace, Result<R> result, ObservableValue<Boolean> shown) {
        return new LiveResult<>(workspace, result, shown, false);
    }

    /** During a drag this starts only six computations a second, which leaves the processor to the spectra. */
    public static <R> LiveResult<R> calm(Workspace workspace, Result<R> result, ObservableValue<Boolean> shown) {
        return new LiveResult<>(workspace, result, shown, true);
    }

    /** Gives the viewer each result, finished or not, with its {@link Result#subject subject}. */
    public LiveResult<R> show(BiConsumer<Study, R> viewer) {
        viewers.add(viewer);
        lane.showAgain();
        return this;
    }

    /** Draws a figure of this result in the chart, after a change that is for the window alone. */
    public LiveResult<R> draw(ChartPane chart, BiFunction<Study, Figure, Figure> change) {
        return draw(chart, change, study -> true);
    }

    /** Draws a chart that is on show only while the window's study meets a condition. */
    public LiveResult<R> drawIf(ChartPane chart, Predicate<Study> onShow) {
        return draw(chart, (study, figure) -> figure, onShow);
    }

    @SuppressWarnings("unchecked") // The two results are the same object, so their types are equal.
    private LiveResult<R> draw(ChartPane chart, BiFunction<Study, Figure, Figure> change, Predicate<Study> onShow) {
        if (!chart.figureId().plan().result().equals(result)) {
            throw new IllegalArgumentException(chart.figureId() + " is no figure of " + result.name() + ".");
        }
        FigurePlan<R> plan = (FigurePlan<R>) chart.figureId().plan();
        return show((study, value) -> {
            if (onShow.test(session.study())) {
                chart.show(change.apply(study, plan.draw(study, value)), plan.warnings(value), draft);
            }
        });
    }

    public LiveResult<R> draw(ChartPane chart) {
        return draw(chart, (study, figure) -> figure);
    }

    /** Wraps what shows this result, so that it is marked while it is out of date. */
    public ResultPane marking(Node content) {
        return new ResultPane(
                content, lane, () -> draft && dragged != null && (session.inGesture() || lane.isAskedFor(dragged)));
    }

    public Lane<?, ?> lane() {
        return lane;
    }

    private void update(boolean atOnce) {
        Study study = session.study();
        if (!result.appliesTo(study)) {
            lane.clear();
        } else if (shown.getValue()) {
            follow(result.subject(study), atOnce);
        } else if (lane.state() != Lane.State.CURRENT && lane.state() != Lane.State.IDLE) {
            Computation<R> inputs = result.inputs(study);
            if (!lane.isAskedFor(inputs) || forNow(inputs).isEmpty()) {
                lane.rest();
            }
        }
    }

    private void follow(Study subject, boolean atOnce) {
        Computation<R> inputs = result.take().apply(subject);
        Computation<R> computed =
                lane.isAskedFor(inputs) ? inputs : forNow(inputs).orElse(null);
        if (computed == null) {
            lane.clear();
        } else if (lane.isAskedFor(computed)) {
            if (!subject.withoutCharts().equals(drawn)) {
                lane.showAgain();
            }
        } else if (!atOnce) {
            pause.play();
        } else if (computed.equals(inputs)) {
            lane.request(new Request<>(inputs, inputs, subject), inputs);
        } else {
            dragged = inputs;
            lane.requestDraft(new Request<>(inputs, computed, subject), computed);
        }
    }

    private Optional<Computation<R>> forNow(Computation<R> inputs) {
        return session.inGesture() ? inputs.duringDrag() : Optional.of(inputs);
    }

    /** A result that the present study no longer has is drawn with the study that asked for it. */
    private void deliver(Answer<R> answer) {
        Study now = session.study();
        boolean holds = result.appliesTo(now) && result.inputs(now).equals(answer.request.inputs);
        Study subject = holds ? result.subject(now) : answer.request.subject;
        drawn = subject.withoutCharts();
        draft = answer.request.isDraft();
        viewers.forEach(viewer -> viewer.accept(subject, answer.value));
    }
}
