/** The Spectra tab. */
@NullMarked
package org.schumannlab.ui.spectra;

import org.jspecify.annotations.NullMarked;
