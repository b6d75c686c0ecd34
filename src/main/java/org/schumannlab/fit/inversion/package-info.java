/** From measured spectra to the profile and the lightning that explain them, with their errors. */
@NullMarked
package org.schumannlab.fit.inversion;

import org.jspecify.annotations.NullMarked;
