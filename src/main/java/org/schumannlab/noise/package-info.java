/** Computes power spectra from modes and lightning, by a choice of integrators. */
@NullMarked
package org.schumannlab.noise;

import org.jspecify.annotations.NullMarked;
