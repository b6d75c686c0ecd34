package org.schumannlab.fit;

/** A fitted value with its standard error. */
public record Estimate(double value, double sd) {}
