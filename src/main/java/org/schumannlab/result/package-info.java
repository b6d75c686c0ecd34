/** Computations as values, and the memory of their results. */
@NullMarked
package org.schumannlab.result;

import org.jspecify.annotations.NullMarked;
