/** From a profile to the propagation constant ν and the height N⁰, the resonances, and the field of one stroke. */
@NullMarked
package org.schumannlab.cavity;

import org.jspecify.annotations.NullMarked;
