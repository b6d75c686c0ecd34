package org.schumannlab.study;

/** One of the two profiles of a day–night cavity. */
public enum Side {
    DAY("day", "Day side"),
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

    public String label() {
        return label;
    }
}
