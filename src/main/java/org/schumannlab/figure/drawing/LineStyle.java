package org.schumannlab.figure.drawing;

import java.util.List;

/**
 * How a line is drawn. Its ends are cut square and its joints are round.
 *
 * @param dashes the lengths of dash and gap in turn; empty for a solid line
 */
public record LineStyle(Colour colour, double width, List<Double> dashes) {}
