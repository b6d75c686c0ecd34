package org.schumannlab.ui;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.schumannlab.Compilers;

/** Settings of Java and JavaFX that make a drag quick. They are made here because "java -jar" reads no options from a jar. */
public final class RuntimeSettings {
    private static final String PULSE_RATE = "javafx.animation.pulse";

    /** The rasteriser, com.sun.marlin, and all computation are left to the optimising compiler. */
    private static final List<String> WINDOW_CODE = List.of(
            "javafx/*.*",
            "com/sun/javafx/*.*",
            "com/sun/glass/*.*",
            "com/sun/scenario/*.*",
            "com/sun/prism/*.*",
            "org/schumannlab/ui/*.*",
            "org/schumannlab/figure/drawing/*.*",
            "org/schumannlab/figure/layout/*.*",
            "org/schumannlab/figure/view/*.*",
            "org/schumannlab/figure/surface/*.*",
            "io/fair_acc/*.*");

    private RuntimeSettings() {}

    /**
     * Starts JavaFX, which is to look for changes 120 times a second, not 60. That halves the time that a result waits for
     * its frame.
     */
    public static void startJavaFx(Runnable then) {
        boolean ours = System.getProperties().putIfAbsent(PULSE_RATE, "120") == null;
        Platform.startup(() -> {
            // The rate has been read by now. The first animation would print a line about it, if it were still set.
            if (ours) {
                System.clearProperty(PULSE_RATE);
            }
            then.run();
        });
    }

    /**
     * Leaves the window's code to Java's quick compiler. The optimising one would take most of a core for the first half
     * minute of dragging. On a Java that cannot do this, the window works as before.
     */
    static void compileWindowCodeQuickly() {
        if (!Compilers.keepFromOptimising(WINDOW_CODE)) {
            Logger.getLogger("org.schumannlab").log(Level.INFO, "Java's compiler keeps its usual settings.");
        }
    }
}
