/** The surfaces that a figure is painted on (a canvas, PDF and SVG), and the export to files. */
@NullMarked
package org.schumannlab.figure.surface;

import org.jspecify.annotations.NullMarked;
