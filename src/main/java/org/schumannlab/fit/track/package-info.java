/** The peaks and the fitted profiles of many spectra, against time. */
@NullMarked
package org.schumannlab.fit.track;

import org.jspecify.annotations.NullMarked;
