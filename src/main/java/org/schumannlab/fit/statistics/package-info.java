/** Estimates of the noise of a spectrum's rows, and means of rows. */
@NullMarked
package org.schumannlab.fit.statistics;

import org.jspecify.annotations.NullMarked;
