/** Figures of a day at the station. */
@NullMarked
package org.schumannlab.figure.day;

import org.jspecify.annotations.NullMarked;
