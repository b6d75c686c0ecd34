package org.schumannlab.ui.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ui.state.Workspace;

/** Logs each error that nothing else has handled, on any thread, and shows it in the window's one error dialog. */
public final class ErrorReporter implements Thread.UncaughtExceptionHandler {
    private static final Logger LOG = Logger.getLogger("org.schumannlab");

    /** An error that comes again within this time of its last occurrence is a repeat, and opens no dialog. */
    private static final long REPEAT_NANOS = 60_000_000_000L;

    /** At most this many kinds of error are told apart, which limits the dialog's text and the log. */
    private static final int MOST_KINDS = 20;

    private final Map<String, Streak> streaks = new HashMap<>();
    private final List<Report> unseen = new ArrayList<>();
    private boolean scheduled;
    private @Nullable Workspace workspace;
    private @Nullable ErrorDialog dialog;

    private record Streak(long count, long lastNanos) {}

    private record Report(String summary, String details) {}

    /** From now on errors are shown in this window, and so are those that came before it. */
    public synchronized void showIn(Workspace window) {
        workspace = window;
        if (!unseen.isEmpty()) {
            schedule();
        }
    }

    @Override
    public synchronized void uncaughtException(Thread thread, Throwable error) {
        long count = count(error);
        if (count == 1) {
            String heading =
                    "Unexpected error in the thread \"" + thread.getName() + "\" (" + ErrorLog.platform() + ")";
            LOG.log(Level.SEVERE, heading, error);
            unseen.add(new Report(error.toString(), heading + "\n" + ErrorLog.trace(error)));
        } else if (Math.log10((double) count) % 1 == 0) {
            LOG.severe(count + " times so far: " + error);
        }
        schedule();
    }

    /** How often in a row this kind of error has come. The message is no part of the kind, as it may hold a number. */
    private long count(Throwable error) {
        long now = System.nanoTime();
        streaks.values().removeIf(streak -> now - streak.lastNanos > REPEAT_NANOS);
        String kind = error.getClass().getName()
                + Arrays.stream(error.getStackTrace()).limit(6).toList();
        return streaks.merge(
                        streaks.size() < MOST_KINDS || streaks.containsKey(kind) ? kind : "any other",
                        new Streak(1, now),
                        (before, next) -> new Streak(before.count + 1, now))
                .count;
    }

    private void schedule() {
        Workspace window = workspace;
        if (window != null && !scheduled) {
            scheduled = true;
            Platform.runLater(() -> present(window));
        }
    }

    private synchronized List<Report> takeUnseen() {
        List<Report> reports = List.copyOf(unseen);
        unseen.clear();
        scheduled = false;
        return reports;
    }

    private void present(Workspace window) {
        List<Report> reports = takeUnseen();
        if (!window.stage().isShowing()) {
            return;
        }
        // An error here must not come back to this handler, or it would go round for ever.
        try {
            for (Report report : reports) {
                if (dialog == null || !dialog.isShowing()) {
                    dialog = new ErrorDialog(window, report.summary);
                    dialog.show();
                }
                dialog.add(report.details);
            }
            if (dialog == null || !dialog.isShowing()) {
                window.tell("The unexpected error has occurred again. Help › About says where the log is.");
            }
            // The error may have cut a drag short. A modal dialog ends its own gesture as it closes.
            if (Window.getWindows().stream().noneMatch(ErrorReporter::isModal)) {
                window.session().endGesture();
            }
        } catch (RuntimeException | Error e) {
            LOG.log(Level.SEVERE, "The error could not be shown", e);
        }
    }

    private static boolean isModal(Window window) {
        return window instanceof Stage stage && stage.getModality() != Modality.NONE;
    }
}
