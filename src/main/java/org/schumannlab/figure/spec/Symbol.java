package org.schumannlab.figure.spec;

/** The mark at each point of a series. */
public enum Symbol {
    NONE,
    CIRCLE,
    RING,
    SQUARE,
    DIAMOND,
    TRIANGLE,
    CROSS
}
