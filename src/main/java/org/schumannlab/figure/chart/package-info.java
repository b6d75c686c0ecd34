/** Draws the description of a figure as a ChartFX chart, on screen and in PNG files. */
@NullMarked
package org.schumannlab.figure.chart;

import org.jspecify.annotations.NullMarked;
