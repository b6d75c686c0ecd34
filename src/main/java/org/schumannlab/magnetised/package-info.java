/** The cavity in the Earth's magnetic field: the telegraph equation with a tensor for the magnetic height. */
@NullMarked
package org.schumannlab.magnetised;

import org.jspecify.annotations.NullMarked;
