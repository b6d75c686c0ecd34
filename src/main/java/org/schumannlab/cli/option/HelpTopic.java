package org.schumannlab.cli.option;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts a flag, or all flags that a class declares, under a heading of the help. A flag's own mark counts first. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface HelpTopic {
    Heading value();

    /** The headings, in the order of the help. A flag with no mark stands under the first. */
    enum Heading {
        GENERAL("Options"),
        CAVITY("The cavity"),
        DAY_NIGHT("Day and night"),
        MAGNETIC_FIELD("The magnetic field"),
        PLACE_AND_TIME("Place and time"),
        LIGHTNING("Lightning"),
        METHOD("Summing the lightning"),
        WELCH("Spectra of a recording"),
        READING_RECORDING("Reading a recording"),
        READING_TABLE("Reading a table"),
        READING_LIGHTNING("Reading a file of lightning");

        private final String text;

        Heading(String text) {
            this.text = text;
        }

        public String text() {
            return text;
        }
    }
}
