/** From modes and lightning to power spectra, by a choice of integrators. */
@NullMarked
package org.schumannlab.noise;

import org.jspecify.annotations.NullMarked;
