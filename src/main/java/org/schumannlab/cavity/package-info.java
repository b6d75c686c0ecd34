/** Computes, for a profile, the propagation constant ν, the height N⁰, the resonances, and the field of one stroke. */
@NullMarked
package org.schumannlab.cavity;

import org.jspecify.annotations.NullMarked;
