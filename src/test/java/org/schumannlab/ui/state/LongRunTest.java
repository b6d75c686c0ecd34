package org.schumannlab.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.ComputationService;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The job writes its results into the profile's name, and its input is the radius. The test decides when it takes each step. */
@Timeout(120)
class LongRunTest {
    private static final long SHOW_ALL = 0;
    private static final long SHOW_ONLY_THE_FIRST = TimeUnit.DAYS.toMillis(1);
    private static final Study START = Study.of(Samples.load("earth-mean"));

    private final Session session = new Session(START);
    private final ComputationService service = new ComputationService();
    private final List<String> failures = new CopyOnWriteArrayList<>();
    private final List<SteppedJob> jobs = new CopyOnWriteArrayList<>();

    private static final class SteppedJob implements LongRun.Job<String> {
        private final Semaphore mayStep = new Semaphore(0);
        private final Semaphore stepped = new Semaphore(0);
        private volatile String next = "whole";

        @Override
        public String compute(Progress progress, Consumer<Supplier<String>> offer) {
            while (true) {
                mayStep.acquireUninterruptibly();
                String result = next;
                if (result.equals("fail")) {
                    throw new ComputationException("No root.");
                }
                if (result.equals("whole")) {
                    return result;
                }
                offer.accept(() -> result + "…");
                stepped.release();
            }
        }

        @Override
        public Study put(Study study, String result, String last) {
            return study.withProfile(study.profile().withName(result));
        }

        @Override
        public boolean holds(Study study, String result) {
            return result == null || study.profile().name().equals(result);
        }

        @Override
        public boolean hasInputs(Study study) {
            return study.setup().radiusKm() == START.setup().radiusKm();
        }

        @Override
        public String ended(String result) {
            return result.replace("…", "");
        }
    }

    @BeforeAll
    static void startJavaFx() throws Exception {
        FxToolkit.registerPrimaryStage();
    }

    @AfterEach
    void endJobs() {
        onFx(service::shutDown);
        jobs.forEach(job -> release(job, "whole"));
    }

    private static <T> T read(Callable<T> value) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, value);
    }

    /** Runs the action, and then whatever it has left for the JavaFX thread. */
    private static void onFx(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, action);
        read(() -> true);
    }

    private LongRun<String> start(long pauseMillis) {
        LongRun<String> run = new LongRun<>(
                session,
                service,
                "the job",
                pauseMillis,
                study -> {
                    jobs.add(new SteppedJob());
                    return newestJob();
                },
                failures::add);
        onFx(run::start);
        return run;
    }

    private SteppedJob newestJob() {
        return jobs.get(jobs.size() - 1);
    }

    private static void release(SteppedJob job, String next) {
        job.next = next;
        job.mayStep.release();
    }

    private void offer(String... results) {
        for (String result : results) {
            release(newestJob(), result);
            newestJob().stepped.acquireUninterruptibly();
        }
    }

    private void end(LongRun<String> run, String how) throws Exception {
        release(newestJob(), how);
        WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> !isRunning(run));
    }

    private static boolean isRunning(LongRun<String> run) {
        return read(run.runningProperty()::get);
    }

    private String result() {
        return read(() -> session.study().profile().name());
    }

    private void change(UnaryOperator<Study> change) {
        onFx(() -> session.change(change));
    }

    private void assertOneUndoStep() {
        onFx(session::undo);
        assertThat(read(session::study)).isEqualTo(START);
        assertThat(read(session.canUndoProperty()::get)).isFalse();
    }

    @Test
    void showsEachPartAndMakesOneUndoStep() throws Exception {
        LongRun<String> run = start(SHOW_ALL);
        offer("a");
        assertThat(result()).isEqualTo("a…");
        offer("b");
        assertThat(result()).isEqualTo("b…");
        end(run, "whole");
        assertThat(result()).isEqualTo("whole");
        assertOneUndoStep();
    }

    @Test
    void stopKeepsWhatWasNotYetShownAndNothingLater() {
        LongRun<String> run = start(SHOW_ONLY_THE_FIRST);
        offer("a", "b");
        assertThat(result()).isEqualTo("a…");
        onFx(run::stop);
        assertThat(isRunning(run)).isFalse();
        offer("c");
        assertThat(result()).isEqualTo("b");
        assertOneUndoStep();
    }

    @Test
    void aStopBeforeAnyResultLeavesNoUndoStep() {
        onFx(start(SHOW_ALL)::stop);
        assertThat(read(session::study)).isEqualTo(START);
        assertThat(read(session.canUndoProperty()::get)).isFalse();
    }

    @Test
    void aFailureKeepsWhatWasComputedAndGivesItsCause() throws Exception {
        LongRun<String> run = start(SHOW_ONLY_THE_FIRST);
        offer("a", "b");
        end(run, "fail");
        assertThat(result()).isEqualTo("b");
        assertThat(failures).containsExactly("No root.");
    }

    @Test
    void aChangeOfAnInputStopsTheRunAndLosesNothing() {
        LongRun<String> run = start(SHOW_ONLY_THE_FIRST);
        offer("a", "b");
        change(study -> study.withSetup(study.setup().withRadiusKm(6000)));
        assertThat(isRunning(run)).isFalse();
        assertThat(result()).isEqualTo("b");
        onFx(session::undo);
        assertThat(result()).isEqualTo("b");
        assertOneUndoStep();
    }

    @Test
    void anotherChangeIsKeptAndItsUndoKeepsTheWholeResult() throws Exception {
        LongRun<String> run = start(SHOW_ALL);
        offer("a");
        change(study -> study.withBand(study.setup().band().withStopHz(33)));
        end(run, "whole");
        assertThat(read(session::study).setup().band().stopHz()).isEqualTo(33);
        onFx(session::undo);
        assertThat(result()).isEqualTo("whole");
        assertOneUndoStep();
    }

    @Test
    void undoStopsTheRunAndRedoBringsAnEndedResult() {
        LongRun<String> run = start(SHOW_ALL);
        offer("a");
        assertOneUndoStep();
        assertThat(isRunning(run)).isFalse();
        onFx(session::redo);
        assertThat(result()).isEqualTo("a");
    }

    @Test
    void aRunStopsAnEarlierOneOfTheSameName() {
        LongRun<String> first = start(SHOW_ALL);
        offer("a");
        LongRun<String> second = start(SHOW_ALL);
        assertThat(List.of(isRunning(first), isRunning(second))).containsExactly(false, true);
        assertThat(result()).isEqualTo("a");
    }
}
