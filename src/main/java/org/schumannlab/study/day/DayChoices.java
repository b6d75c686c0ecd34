package org.schumannlab.study.day;

import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.fit.Peaks;

/**
 * What the user has chosen for a day at the station.
 *
 * @param modes how many Lorentzians are fitted
 * @param shownMode the one whose curves are drawn
 * @param beside the uniform cavity whose curves stand beside those of a day–night cavity
 */
@Internal
public record DayChoices(int stepMinutes, int modes, int shownMode, Beside beside) {
    public static final Limit STEP = new Limit("time step", 1, 1440, "minutes");
    public static final DayChoices STANDARD = new DayChoices(30, 3, 1, Beside.NONE);

    /** A uniform cavity that is made from a day–night one. */
    public enum Beside {
        NONE("none", "No uniform cavity"),
        /** Its two heights are the means of the day–night cavity's over the globe. */
        MEAN("mean", "Uniform, mean heights"),
        DAY("day", "Uniform, day side"),
        NIGHT("night", "Uniform, night side");

        private final String key;
        private final String label;

        Beside(String key, String label) {
            this.key = key;
            this.label = label;
        }

        /** The name in files. */
        public String key() {
            return key;
        }

        public String label() {
            return label;
        }

        /** The words that follow "The uniform cavity has". */
        public String description() {
            return this == MEAN ? "the mean heights" : "the " + key + " side's profile";
        }
    }

    public DayChoices {
        STEP.check(stepMinutes);
        Peaks.MODE_COUNT.check(modes);
        shownModeLimit(modes).check(shownMode);
    }

    /** The mode on show must be among the fitted ones. */
    public static Limit shownModeLimit(int modes) {
        return new Limit("mode on show", 1, modes, "");
    }

    public DayChoices withStepMinutes(double value) {
        return new DayChoices((int) STEP.checkWhole(value), modes, shownMode, beside);
    }

    /** If the mode on show is no longer fitted, the highest takes its place. */
    public DayChoices withModes(double value) {
        int count = (int) Peaks.MODE_COUNT.checkWhole(value);
        return new DayChoices(stepMinutes, count, Math.min(shownMode, count), beside);
    }

    public DayChoices withShownMode(int value) {
        return new DayChoices(stepMinutes, modes, value, beside);
    }

    public DayChoices withBeside(Beside value) {
        return new DayChoices(stepMinutes, modes, shownMode, value);
    }
}
