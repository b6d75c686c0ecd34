/** The Recording tab: from a station's samples to its day of resonances. */
@NullMarked
package org.schumannlab.ui.recording;

import org.jspecify.annotations.NullMarked;
