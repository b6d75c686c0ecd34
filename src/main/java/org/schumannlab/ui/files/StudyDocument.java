package org.schumannlab.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Session;

/** Which file the study belongs to, and whether it differs from what that file holds. */
final class StudyDocument {
    private static final String UNTITLED = "Untitled";

    private final Session session;
    private final List<Runnable> listeners = new ArrayList<>();
    private String name = UNTITLED;
    private @Nullable Path file;

    /** The study as last saved or opened; null for recovered work, which no file holds. */
    private @Nullable Study saved;

    StudyDocument(Session session) {
        this.session = session;
        saved = session.study();
        session.watch(study -> announce());
    }

    /** Runs the listener now, and whenever the study or its file changes. */
    void watch(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    /** The file's name, without the extension of a study. */
    String name() {
        return name;
    }

    /** Where Save writes. */
    @Nullable
    Path file() {
        return file;
    }

    boolean isChanged() {
        return !session.study().equals(saved);
    }

    /** Starts again from a study that was opened from the file, or from a new one. */
    void begin(Study study, @Nullable Path source) {
        session.reset(study);
        savedAs(study, source);
    }

    /** Starts again from the study in a figure. It takes the figure's name but not its file, so Save asks for one. */
    void beginFromFigure(Study study, Path figure) {
        begin(study, null);
        name = String.valueOf(figure.getFileName()).replaceFirst("(?i)(?<=.)\\.(png|pdf|svg)$", "");
        announce();
    }

    /** Starts again from recovered work. It gets no file, since the one that it came from may have changed in the meantime. */
    void recover(Study study, String formerName) {
        file = null;
        saved = null;
        name = formerName.isBlank() ? UNTITLED : formerName;
        session.reset(study);
        announce();
    }

    void savedAs(Study study, @Nullable Path target) {
        saved = study;
        file = target;
        name = target == null
                ? UNTITLED
                : String.valueOf(target.getFileName()).replaceFirst("(?<=.)\\." + StudyJson.EXTENSION + "$", "");
        announce();
    }

    private void announce() {
        listeners.forEach(Runnable::run);
    }
}
