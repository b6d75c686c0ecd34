package org.schumannlab.fit;

/** A fitted value with its standard error, both in the unit of the quantity that holds it. */
public record Estimate(double value, double sd) {}
