package org.schumannlab.bench;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs parallel streams on a chosen number of threads. */
final class Threads {
    private Threads() {}

    static <T> T run(int count, Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(
                count,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                count,
                count,
                1,
                saturated -> true,
                1,
                TimeUnit.MINUTES);
        try {
            return CompletableFuture.supplyAsync(work, pool).join();
        } finally {
            pool.shutdown();
        }
    }
}
