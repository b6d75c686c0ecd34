package org.schumannlab;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private final List<Long> ranAtMillis = new ArrayList<>();
    private long nowMillis = -70;

    private Throttle throttle(long firstPauseMillis) {
        return new Throttle(firstPauseMillis, 100, () -> nowMillis * 1_000_000);
    }

    private void offerUntil(long endMillis, Throttle throttle, long actionMillis) {
        for (; nowMillis < endMillis; nowMillis += 10) {
            throttle.run(() -> {
                ranAtMillis.add(nowMillis);
                nowMillis += actionMillis;
            });
        }
    }

    @Test
    void runsOneActionAfterEachPause() {
        offerUntil(300, throttle(100), 0);
        assertEquals(List.of(30L, 130L, 230L), ranAtMillis);
    }

    @Test
    void countsThePauseFromTheEndOfTheAction() {
        offerUntil(700, throttle(0), 250);
        assertEquals(List.of(-70L, 280L, 630L), ranAtMillis);
    }

    @Test
    void dropsTheActionOfAnotherThreadWhileOneRuns() {
        Throttle throttle = throttle(0);
        List<String> ran = new ArrayList<>();
        throttle.run(() -> {
            ran.add("first");
            CompletableFuture.runAsync(() -> throttle.run(() -> ran.add("second")))
                    .join();
        });
        assertEquals(List.of("first"), ran);
    }
}
