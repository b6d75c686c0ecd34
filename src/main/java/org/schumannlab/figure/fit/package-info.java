/** Figures of a measurement and its fit. */
@NullMarked
package org.schumannlab.figure.fit;

import org.jspecify.annotations.NullMarked;
