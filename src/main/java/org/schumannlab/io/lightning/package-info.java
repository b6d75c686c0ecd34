/** Reads lists of storms and strokes, and maps of lightning. */
@NullMarked
package org.schumannlab.io.lightning;

import org.jspecify.annotations.NullMarked;
