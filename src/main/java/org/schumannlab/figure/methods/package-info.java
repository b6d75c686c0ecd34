/** Figures that compare the methods of integration. */
@NullMarked
package org.schumannlab.figure.methods;

import org.jspecify.annotations.NullMarked;
