package org.schumannlab.ui.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.schumannlab.BadInputException;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class LaneTest {
    private final Queue<Runnable> started = new ArrayDeque<>();
    private final List<String> shown = new ArrayList<>();

    @BeforeAll
    static void startJavaFx() throws Exception {
        FxToolkit.registerPrimaryStage();
    }

    @Test
    void aCallbackThatThrowsFailsTheLaneAndIsReported() {
        IllegalStateException bug = new IllegalStateException();
        List<Throwable> reported = new ArrayList<>();
        Lane<String, String> lane = lane(result -> {
            throw bug;
        });
        onFx(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> reported.add(error));
            lane.request("a");
        });
        finishWork();
        onFx(() -> Thread.currentThread().setUncaughtExceptionHandler(null));
        assertThat(lane.state()).isEqualTo(Lane.State.FAILED);
        assertThat(reported).containsExactly(bug);
    }

    @Test
    void aRefusedResultGivesItsReasonAndTheNextRequestWorks() {
        Lane<String, String> lane = lane(result -> {
            if (result.equals("a")) {
                throw new BadInputException("Not this one.");
            }
        });
        onFx(() -> lane.request("a"));
        finishWork();
        assertThat(lane.state()).isEqualTo(Lane.State.FAILED);
        assertThat(lane.failure()).isEqualTo("Not this one.");
        onFx(() -> lane.request("b"));
        finishWork();
        assertThat(lane.state()).isEqualTo(Lane.State.CURRENT);
    }

    @Test
    void cancelledWorkStaysCancelledUntilItsKeyChanges() {
        Lane<String, String> lane = lane(shown::add);
        onFx(() -> {
            lane.request("linear", "run");
            lane.cancel();
            lane.request("log", "run");
        });
        finishWork();
        assertThat(lane.state()).isEqualTo(Lane.State.CANCELLED);
        onFx(lane::retry);
        finishWork();
        assertThat(shown).containsExactly("part of linear", "linear");
    }

    @Test
    void theNewestRequestIsShownLast() {
        Lane<String, String> lane = lane(shown::add);
        onFx(() -> {
            lane.request("linear");
            lane.request("log");
        });
        finishWork();
        assertThat(shown).endsWith("log");
        assertThat(lane.state()).isEqualTo(Lane.State.CURRENT);
    }

    @Test
    void aSlowDraftOutlastsTheNextDraftButNotTheFullRequest() throws InterruptedException {
        Lane<String, String> lane = new Lane<>(
                "a test",
                started::add,
                (input, progress, partial) -> {
                    progress.checkCancelled();
                    return input;
                },
                shown::add);
        for (boolean released : List.of(false, true)) {
            onFx(() -> {
                lane.requestDraft("first", "first");
                lane.requestDraft("second", "second");
                if (released) {
                    lane.request("full");
                }
            });
            // Superseded work may go on for 200 ms in any case.
            Thread.sleep(250);
            finishWork();
        }

        assertThat(shown).containsExactly("first", "second", "full");
    }

    private Lane<String, String> lane(Consumer<String> show) {
        return new Lane<>(
                "a test",
                started::add,
                (input, progress, partial) -> {
                    partial.accept("part of " + input);
                    return input;
                },
                show);
    }

    private void finishWork() {
        while (!started.isEmpty()) {
            started.remove().run();
            WaitForAsyncUtils.waitForFxEvents();
        }
    }

    private static void onFx(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, action);
    }
}
