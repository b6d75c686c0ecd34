/** Reads measured spectra, spectra over time, and calibrations. */
@NullMarked
package org.schumannlab.io.spectrum;

import org.jspecify.annotations.NullMarked;
