/** Complex special functions, Legendre functions and interpolation. */
@NullMarked
package org.schumannlab.math;

import org.jspecify.annotations.NullMarked;
