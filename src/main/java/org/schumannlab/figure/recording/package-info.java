/** Figures of a recording. */
@NullMarked
package org.schumannlab.figure.recording;

import org.jspecify.annotations.NullMarked;
