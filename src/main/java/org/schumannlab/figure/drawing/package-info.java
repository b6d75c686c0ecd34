/** Shapes, colours and text, and the surface that they are drawn on. Nothing here knows what a figure or an axis is. */
@NullMarked
package org.schumannlab.figure.drawing;

import org.jspecify.annotations.NullMarked;
