package org.schumannlab.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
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
 * goes on until its inputs change.
 */
public final class LiveResult<R> {
    private static final Duration CALM_PAUSE = Duration.millis(160);

    /** The subject is the study that the inputs were taken from. */
    private record Request<R>(Computation<R> inputs, Study subject) {}

    private record Answer<R>(Request<R> request, R value) {}

    private final Session session;
    private final Result<R> result;
    private final ObservableValue<Boolean> shown;
    private final Lane<Request<R>, Answer<R>> lane;
    private final List<BiConsumer<Study, R>> viewers = new ArrayList<>();
    private final PauseTransition pause = new PauseTransition(CALM_PAUSE);
    private final boolean calm;

    /** The study that the viewers were last given, without the choices on its charts. */
    private @Nullable Study drawn;

    private LiveResult(Workspace workspace, Result<R> result, ObservableValue<Boolean> shown, boolean calm) {
        this.result = result;
        this.shown = shown;
        this.calm = calm;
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
                                                request.inputs,
                                                progress,
                                                part -> partial.accept(new Answer<>(request, part)))),
                        this::deliver);
        pause.setOnFinished(event -> update(false));
        shown.addListener((property, before, now) -> update(false));
        session.onGestureEnd(() -> update(false));
        session.watch(study -> update(session.inGesture()));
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
    @SuppressWarnings("unchecked") // The two results are the same object, so their types are equal.
    public LiveResult<R> draw(ChartPane chart, BiFunction<Study, Figure, Figure> change) {
        if (!chart.figureId().plan().result().equals(result)) {
            throw new IllegalArgumentException(chart.figureId() + " is no figure of " + result.name() + ".");
        }
        FigurePlan<R> plan = (FigurePlan<R>) chart.figureId().plan();
        return show((study, value) -> chart.show(change.apply(study, plan.draw(study, value))));
    }

    public LiveResult<R> draw(ChartPane chart) {
        return draw(chart, (study, figure) -> figure);
    }

    /** Wraps what shows this result, so that it is marked while it is out of date. */
    public ResultPane marking(Node content) {
        return new ResultPane(content, lane);
    }

    public Lane<?, ?> lane() {
        return lane;
    }

    private void update(boolean dragging) {
        Study study = session.study();
        if (!result.appliesTo(study)) {
            lane.clear();
        } else if (!shown.getValue()) {
            if (lane.state() != Lane.State.CURRENT
                    && lane.state() != Lane.State.IDLE
                    && !lane.isAskedFor(result.inputs(study))) {
                lane.rest();
            }
        } else {
            Study subject = result.subject(study);
            Computation<R> inputs = result.take().apply(subject);
            if (lane.isAskedFor(inputs)) {
                if (!subject.withoutCharts().equals(drawn)) {
                    lane.showAgain();
                }
            } else if (calm && dragging) {
                pause.play();
            } else {
                lane.request(new Request<>(inputs, subject), inputs);
            }
        }
    }

    /** A result that the present study no longer has is drawn with the study that asked for it. */
    private void deliver(Answer<R> answer) {
        Study now = session.study();
        boolean holds = result.appliesTo(now) && result.inputs(now).equals(answer.request.inputs);
        Study subject = holds ? result.subject(now) : answer.request.subject;
        drawn = subject.withoutCharts();
        viewers.forEach(viewer -> viewer.accept(subject, answer.value));
    }
}
