/** The one grammar of dates, times, zones and numbered times, for files, flags and the window. */
@NullMarked
package org.schumannlab.io.time;

import org.jspecify.annotations.NullMarked;
