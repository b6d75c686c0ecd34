package org.schumannlab.cli.command;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/**
 * What Ctrl+C and SIGTERM do to a command. Java runs its shutdown hooks on them, and then exits with 128 plus the signal's
 * number. The hook cancels the work, and waits only for a command that has something to write.
 */
final class Interruption {
    /** The exit code after Ctrl+C. */
    static final int EXIT_CODE = 130;

    /** This ends the wait for an output that takes nothing more, such as a full pipe. */
    private static final int MOST_SECONDS = 20;

    private final ReentrantLock writing = new ReentrantLock();
    private final List<String> outcomes = new CopyOnWriteArrayList<>();
    private volatile boolean requested;

    boolean isRequested() {
        return requested;
    }

    /** Runs work that writes, and that must end before the program does. After an interruption, none begins outside other such work. */
    void protect(Runnable work) {
        writing.lock();
        try {
            if (requested && writing.getHoldCount() == 1) {
                throw new CancellationException();
            }
            work.run();
        } finally {
            writing.unlock();
        }
    }

    /** Keeps a sentence about an output, for the message after an interruption. */
    void record(String outcome) {
        outcomes.add(outcome);
    }

    /** Cancels the work, waits for its outputs, and returns the message for the user. */
    String stop() {
        requested = true;
        if (!awaitOutputs()) {
            record("An output could not be closed in time. No earlier file is harmed.");
        }
        return "Interrupted. "
                + (outcomes.isEmpty() ? "Nothing was finished, so nothing was written." : String.join(" ", outcomes));
    }

    private boolean awaitOutputs() {
        try {
            if (writing.tryLock(MOST_SECONDS, TimeUnit.SECONDS)) {
                writing.unlock();
                return true;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }
}
