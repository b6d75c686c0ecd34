package org.schumannlab.study;

/** One of the two profiles of a day–night cavity. */
public enum Side {
    /** The side that faces the Sun. */
    DAY("day", "Day side"),
    /** The side that faces away from the Sun. */
    NIGHT("night", "Night side");

    private final String key;
    private final String label;

    Side(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The name in files. */
    public String key() {
        return key;
    }

    /** The name that is shown to the user. */
    public String label() {
        return label;
    }
}
