package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After each of a user's random actions, all that is on show equals a fresh computation or is marked as out of date. For a
 * longer search, give other seeds and lengths: {@code -Dactions.seeds=1-200 -Dactions.count=40}.
 */
class RandomActionsTest extends WindowDriver {
    private static final String SEEDS = System.getProperty("actions.seeds", "2,1357");
    private static final int COUNT = Integer.getInteger("actions.count", 10);

    static LongStream seeds() {
        return Stream.of(SEEDS.split(","))
                .map(range -> range.split("-"))
                .flatMapToLong(
                        ends -> LongStream.rangeClosed(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1])));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void nothingOnShowIsStaleWithoutAMark(long seed) throws IOException {
        RandomActions user = new RandomActions(this, ExampleFiles.writeTo(folder), seed);
        FreshnessCheck check = new FreshnessCheck(this);
        List<String> done = new ArrayList<>();
        try {
            for (int step = 0; step < COUNT; step++) {
                RandomActions.Action action = step == 0 ? user.openStudy() : step == 1 ? user.chooseTab() : user.next();
                done.add(action.name());
                action.steps().run();
                user.finish();
                assertThat(check.faults()).isEmpty();
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    "Seed " + seed + ", after\n  " + String.join("\n  ", done) + "\n" + e.getMessage(), e);
        }
        assertThat(check.compared())
                .anyMatch(name -> name.startsWith("chart "))
                .anyMatch(name -> name.startsWith("table "));
    }
}
