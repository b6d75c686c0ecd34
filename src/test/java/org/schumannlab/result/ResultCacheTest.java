package org.schumannlab.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ResultCacheTest {
    /** Each value is its own size. */
    private final ResultCache<String, Integer> cache = new ResultCache<>(size -> size);

    @Test
    void keepsItsNewestResultEvenAboveTheBudget() {
        cache.get("small", () -> 1);
        cache.get("huge", () -> 1_000_000);
        assertThat(cache.get("huge", () -> 0)).isEqualTo(1_000_000);
        assertThat(cache.get("small", () -> 2)).isEqualTo(2);
    }

    @Test
    void dropsTheResultThatWasUsedLongestAgo() {
        cache.get("first", () -> 120_000);
        cache.get("second", () -> 120_000);
        cache.get("first", () -> 0);
        cache.get("third", () -> 120_000);
        assertThat(cache.get("first", () -> 0)).isEqualTo(120_000);
        assertThat(cache.get("second", () -> 0)).isZero();
    }
}
