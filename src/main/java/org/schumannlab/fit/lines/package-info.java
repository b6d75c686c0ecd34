/** Finding the interference lines of a spectrum. */
@NullMarked
package org.schumannlab.fit.lines;

import org.jspecify.annotations.NullMarked;
