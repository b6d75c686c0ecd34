/** Lays out the description of a figure, and paints it on a surface. It knows no toolkit and no file format. */
@NullMarked
package org.schumannlab.figure.layout;

import org.jspecify.annotations.NullMarked;
