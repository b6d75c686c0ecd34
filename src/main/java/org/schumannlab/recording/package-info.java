/** Spectra over time. */
@NullMarked
package org.schumannlab.recording;

import org.jspecify.annotations.NullMarked;
