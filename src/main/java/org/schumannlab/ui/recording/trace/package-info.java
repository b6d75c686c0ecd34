/** A recording's samples against time, drawn by ChartFX. */
@NullMarked
package org.schumannlab.ui.recording.trace;

import org.jspecify.annotations.NullMarked;
