package org.schumannlab;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** Keeps the reports of a computation and counts its checks for cancellation. It can cancel at a chosen check. */
public final class WatchedProgress implements Progress {
    private final List<Double> reports = new CopyOnWriteArrayList<>();
    private final AtomicLong checks = new AtomicLong();
    private final long allowedChecks;

    public WatchedProgress() {
        this(Long.MAX_VALUE);
    }

    private WatchedProgress(long allowedChecks) {
        this.allowedChecks = allowedChecks;
    }

    public static WatchedProgress cancelledAfter(long checks) {
        return new WatchedProgress(checks);
    }

    public List<Double> reports() {
        return List.copyOf(reports);
    }

    public long checks() {
        return checks.get();
    }

    @Override
    public void report(double fraction) {
        reports.add(fraction);
    }

    @Override
    public boolean isCancelled() {
        return checks.incrementAndGet() > allowedChecks;
    }
}
