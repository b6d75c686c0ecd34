/** Fitting Lorentzians to the resonances of one spectrum. */
@NullMarked
package org.schumannlab.fit.peaks;

import org.jspecify.annotations.NullMarked;
